def warned(plan):
    """Each point with the code of each of its warnings and critical findings."""
    return {(point, each.code) for each in plan.findings if each.severity != "info" for point in each.points}
