# How a gearbox's oil is applied and cooled, and what its film and losses mean.

- id: gears-dip
  when: {kind: gearbox}
  then: {advise: {method: dip}}
  because: Dipping needs no pump, and serves up to about 15 m/s.
  source: {ref: goang-chyan}
  priority: 10
  examples: {fires: [{kind: gearbox}], unless: [{kind: engine}]}

- id: gear-oil-is-kept-under-80
  when: {kind: gearbox}
  then: {advise: {max_oil_temperature_c: 80, cooled_temperature_c: 80, hottest_estimate_c: 90}}
  because: Above 80 °C a gear oil's life halves with every 10 K, and makers rate their units for 90 °C at most on mineral oil.
  source: {ref: flender-ba7300, evidence: derived}
  priority: 10
  examples: {fires: [{kind: gearbox}], unless: [{kind: engine}]}

- id: fast-gears-need-spray
  when: {kind: gearbox, fastest_speed_m_s: {above: 12}}
  then: {advise: {method: spray}}
  because: Forced lubrication starts at 13 m/s and dipping ends at 15 m/s, so 12 m/s is on the safe side.
  source: {ref: goang-chyan, evidence: estimate}
  priority: 30
  examples: {fires: [{fastest_speed_m_s: 12.1}], unless: [{fastest_speed_m_s: 12}]}

- id: fast-worm-needs-spray
  when: {kind: gearbox, sliding_speed_m_s: {above: 10}}
  then: {advise: {method: spray}}
  because: A worm may dip up to 10 m/s of sliding, and needs forced lubrication beyond.
  source: {ref: goang-chyan, at: worm table}
  priority: 30
  examples: {fires: [{sliding_speed_m_s: 10.1}], unless: [{sliding_speed_m_s: 10}]}

- id: gearbox-keeps-its-method
  when: {kind: gearbox, method: {given: true}}
  then: {advise: {method: {from: method}}}
  because: The way that the oil is applied is built in, and changed only if it cannot work.
  source: {ref: practice}
  priority: 40
  examples: {fires: [{method: spray}], unless: [{method: null}]}

- id: too-fast-to-dip
  when: {kind: gearbox, method: dip, fastest_speed_m_s: {above: 15}}
  then:
    finding: warning
    say: At {fastest_speed_m_s} m/s the teeth fling the oil off. Unless its maker has made it to dip so fast, it needs a spray.
  because: Dipping works up to 15 m/s at most.
  source: {ref: goang-chyan, at: spur and bevel table}
  priority: 60
  examples: {fires: [{method: dip, fastest_speed_m_s: 16}], unless: [{fastest_speed_m_s: 15}, {method: spray}]}

- id: sprayed-oil-is-kept-cool
  when: {kind: gearbox, advice.method: spray}
  then: {advise: {cooled_temperature_c: 60}}
  because: A circulating system's cooler is usually set well under the oil's limit.
  source: {ref: practice}
  examples: {fires: [{method: spray}], unless: [{method: dip}]}

- id: spray-flow
  when: {kind: gearbox, advice.method: spray, oil_flow_l_min: {above: 0}}
  then: {say: "Spray about {oil_flow_l_min} L/min to carry the heat away."}
  because: Sprayed oil cools as well as lubricates, and the cooling sets the flow.
  source: {ref: practice}
  examples: {fires: [{method: spray, oil_flow_l_min: 20}], unless: [{method: dip}]}

- id: very-fast-gears-spray-the-outlet
  when: {kind: gearbox, fastest_speed_m_s: {above: 25}}
  then: {say: "Aim the jets where the teeth leave the mesh."}
  because: At this speed, oil sprayed into the mesh is trapped and heated.
  source: {ref: practice}
  examples: {fires: [{fastest_speed_m_s: 26}], unless: [{fastest_speed_m_s: 25}]}

- id: needs-a-fan
  when: {kind: gearbox, cooling_needed: fan, advice.cooling_in_place: false}
  then:
    finding: info
    code: cooling-needed
    say: >-
      Without a fan its oil may pass {advice.max_oil_temperature_c} °C at full power on the hottest day: measure it. A
      fan would hold about {fan_temperature_c} °C, and the oil would then last {fan_interval_h} h.
  because: Oil that runs too hot loses its film and ages fast.
  source: {ref: iso-14179-1, evidence: estimate}
  examples: {fires: [{cooling_needed: fan}], unless: [{cooling_needed: natural}, {cooling: fan}]}

- id: needs-a-cooler
  when: {kind: gearbox, cooling_needed: cooler, advice.cooler_in_place: false}
  then:
    finding: info
    code: cooling-needed
    say: >-
      If it runs at full power for long, the housing alone may not shed its heat. Check its oil temperature and its
      maker's thermal rating; a cooler would have to take about {cooling_w} W.
  because: Oil that runs too hot loses its film and ages fast.
  source: {ref: iso-14179-1, evidence: estimate}
  examples: {fires: [{cooling_needed: cooler}], unless: [{cooling_needed: fan}, {cooling: cooler}]}

- id: stated-cooling-falls-short
  when: {kind: gearbox, cooling: [natural, fan], oil_temperature_c: {given: false}, operating_temperature_c: {above: 90}}
  then:
    finding: warning
    code: cooling-needed
    say: With the cooling that it has, its oil comes to about {operating_temperature_c} °C at full power. Measure it, and add cooling if so.
  because: Gear makers limit mineral oil to 90 °C.
  source: {ref: flender-ba7300, evidence: derived}
  examples: {fires: [{cooling: natural, operating_temperature_c: 91}], unless: [{cooling: cooler}, {operating_temperature_c: 90}]}

- id: has-a-fan
  when: {kind: gearbox, cooling: fan}
  then: {advise: {cooling_in_place: true}}
  because: Cooling that is there need not be asked for.
  source: {ref: practice}
  examples: {fires: [{cooling: fan}], unless: [{cooling: natural}]}

- id: has-a-cooler
  when: {kind: gearbox, cooling: cooler}
  then: {advise: {cooling_in_place: true, cooler_in_place: true}}
  because: Cooling that is there need not be asked for.
  source: {ref: practice}
  examples: {fires: [{cooling: cooler}], unless: [{cooling: fan}]}

- id: measured-oil-is-too-hot
  when: {kind: gearbox, oil_temperature_c: {given: true, above: 80}, advice.family: {not: atf}}
  then:
    finding: warning
    code: cooling-needed
    say: >-
      At {oil_temperature_c} °C the oil ages fast: its life halves with every 10 K above 80 °C, and 100 °C is
      the limit even for a synthetic. Improve the cooling.
  because: The maker's guide limits are 90 °C for mineral oil and 100 °C for PAO and PAG, or 10 K more for a short time.
  source: {ref: flender-ba7300, at: sections 1.1.2 and 1.1.3}
  examples: {fires: [{oil_temperature_c: 81}], unless: [{oil_temperature_c: 80}, {wet_clutch: true}]}

- id: no-gear-oil-stands-this-heat
  when: {kind: gearbox, oil_temperature_c: {given: true, above: 120}}
  then:
    finding: critical
    code: too-hot
    say: "{oil_temperature_c} °C is far beyond what gear oil and seals stand. If that is °F, give it so; if not, cool it now."
  because: Gear makers limit even synthetic oil to 100 °C.
  source: {ref: flender-ba7300, evidence: derived}
  examples: {fires: [{oil_temperature_c: 121}], unless: [{oil_temperature_c: 120}]}

- id: full-film
  when: {kind: gearbox, lambda: {above: 2}}
  then: {say: "The teeth run on a full film."}
  because: Above λ of 1.4 to 2 a full film is highly likely.
  source: {ref: spalek-kwasny, at: eq. 4 and 5}
  examples: {fires: [{lambda: 2.1}], unless: [{lambda: 2}]}

- id: mixed-film-wears-little
  when: {kind: gearbox, lambda: {above: 1, at_most: 2}, film_margin: {at_least: 1}}
  then: {say: "The film nearly parts the teeth: wear is slight, and scuffing unlikely."}
  because: Above λ 1 wear is slight, and the probability of scuffing is under 0.1.
  source: {ref: spalek-kwasny, at: section 4}
  examples: {fires: [{lambda: 1.1, film_margin: 1}], unless: [{lambda: 1}, {lambda: 2.1}]}

- id: slow-gears-get-no-full-film
  when: {kind: gearbox, lambda: {at_most: 1}, film_margin: {at_least: 1}, slowest_speed_m_s: {below: 10}}
  then:
    say: The teeth touch through the film, as is usual at this speed. Damage from that is unlikely.
  because: A full film is likely only above 10 m/s. Slower gears run in mixed friction.
  source: {ref: spalek-kwasny, at: section 3, evidence: derived}
  examples:
    fires: [{lambda: 0.8, film_margin: 1.2, slowest_speed_m_s: 3}]
    unless: [{film_margin: 0.9}, {slowest_speed_m_s: 10}, {lambda: 1.1}]

- id: film-under-the-damage-curve
  when: {kind: gearbox, film_margin: {below: 1}}
  then: {advise: {film_concern: slight}}
  because: Industrial gears commonly run a little under the 5 % curve, on EP oil.
  source: {ref: damage-curve, evidence: estimate}
  priority: 40
  examples: {fires: [{film_margin: 0.99}], unless: [{film_margin: 1}]}

- id: film-far-under-the-damage-curve
  when: {kind: gearbox, film_margin: {below: 0.7}}
  then: {advise: {film_concern: serious}}
  because: Well under the 5 % curve, surface damage becomes likely.
  source: {ref: damage-curve, evidence: estimate}
  examples: {fires: [{film_margin: 0.69}], unless: [{film_margin: 0.7}]}

- id: creeping-gears-have-no-film
  when: {kind: gearbox, film_margin: {below: 1}, fastest_speed_m_s: {at_most: 0.5}}
  then: {advise: {film_concern: serious}}
  because: So slowly, no workable grade builds a film, and the teeth wear instead.
  source: {ref: spalek-kwasny, at: section 3, evidence: estimate}
  examples: {fires: [{film_margin: 0.9, fastest_speed_m_s: 0.5}], unless: [{fastest_speed_m_s: 0.6}, {film_margin: 1}]}

- id: estimated-film-is-only-a-hint
  when: {kind: gearbox, film_margin: {below: 1}, geometry_estimated: true}
  then: {advise: {film_concern: slight}}
  because: A film between teeth whose size and finish are guessed is no ground for an alarm.
  source: {ref: practice}
  priority: 60
  examples: {fires: [{film_margin: 0.2, geometry_estimated: true}], unless: [{geometry_estimated: false}, {film_margin: 1}]}

- id: somewhat-thin-film
  when: {kind: gearbox, advice.film_concern: slight}
  then:
    finding: info
    code: thin-film
    say: The film is thin, as is usual. The oil's additives make up for that, if it is kept cool and clean.
  because: A full film is likely only above 10 m/s.
  source: {ref: spalek-kwasny, at: section 3, evidence: estimate}
  examples: {fires: [{film_margin: 0.99}], unless: [{film_margin: 1}, {film_margin: 0.69}]}

- id: thin-film
  when: {kind: gearbox, advice.film_concern: serious}
  then:
    finding: warning
    say: The film is thin, so the teeth depend on the oil's additives. Keep it cool and clean, and inspect them for pitting.
  because: >-
    Raising λ from 0.1 to 1 doubles the stress that flanks bear before pitting, but thicker oil also churns more
    and runs hotter.
  source: {ref: spalek-kwasny, at: section 4, evidence: estimate}
  examples: {fires: [{film_margin: 0.69}], unless: [{film_margin: 0.7}]}

- id: film-check-raised-the-grade
  when: {kind: gearbox, iso_vg: {above: classical_iso_vg}, film_iso_vg: {above: classical_iso_vg}, advice.iso_vg: {known: false}}
  then: {say: "Speed and temperature alone ask for VG {classical_iso_vg}; the film check raises that."}
  because: The classical choice is only a first estimate, and is to be checked against the film.
  source: {ref: spalek-kwasny, at: sections 2 and 5}
  examples:
    fires: [{iso_vg: 320, classical_iso_vg: 220, film_iso_vg: 320}]
    unless: [{classical_iso_vg: 320}]

- id: atf-gives-a-thinner-film
  when: {kind: gearbox, advice.family: atf, current_lambda: {above: lambda}, current_family: {not: atf}}
  then:
    finding: info
    code: thinner-film
    say: >-
      ATF gives a thinner film than {current_name}: λ {lambda} against {current_lambda}. The loss at no load
      is {idle_loss_w} W against {current_idle_loss_w} W, and the whole loss {total_loss_w} W against
      {current_total_loss_w} W.
  because: Lower viscosity cuts the no-load loss, at the price of a little more friction under load.
  source: {ref: spalek-2004, at: section 4}
  examples:
    fires: [{wet_clutch: true, lambda: 0.4, current_lambda: 0.6, current_family: engine}]
    unless: [{current_lambda: 0.4}, {wet_clutch: false}]

- id: spray-offsets-thin-oil
  when: {kind: gearbox, advice.family: atf}
  then: {say: "Thin ATF raises mesh friction a little. Spraying the meshes from several sides eases that."}
  because: A spray from several directions eases the slightly higher friction of a thin oil.
  source: {ref: spalek-2004, at: section 4, evidence: estimate}
  examples: {fires: [{wet_clutch: true}], unless: [{wet_clutch: false}]}

- id: squeeze-loss-direction
  when: {kind: gearbox, rotation_w1: true, advice.method: dip}
  then:
    finding: info
    say: >-
      In direction W1 the wheel carries oil straight into the mesh, and squeezing it out costs an estimated
      {squeeze_loss_w} W. Turning the other way avoids that.
  because: The direction of rotation matters, and squeezing is a large share of the loss, above all for W1.
  source: {ref: tribologia-2010, at: conclusions}
  examples: {fires: [{rotation_w1: true}], unless: [{rotation_w1: false}, {method: spray}]}

- id: no-load-loss-dominates
  when: {kind: gearbox, no_load_share: {above: 0.5}, advice.method: dip, fastest_speed_m_s: {above: 5}}
  then:
    say: >-
      Most of the loss stays at no load. Keep the oil level low and the oil no thicker than advised; a spray
      would cut that loss by a factor of 1.2 to 3.
  because: No-load loss in a mesh grows with viscosity and speed, and is 1.2 to 3 times as high dipped as sprayed.
  source: {ref: spalek-2004, at: section 3.1.3, evidence: derived}
  examples:
    fires: [{no_load_share: 0.6, fastest_speed_m_s: 9}]
    unless: [{no_load_share: 0.5}, {method: spray}, {fastest_speed_m_s: 5}]

- id: synthetic-would-save-power
  when: {kind: gearbox, advice.base: mineral, advice.family: industrial_gear, mesh_loss_w: {above: 2000}}
  then:
    say: The meshes lose {mesh_loss_w} W. A PAO would cut that by about 20 %, and a PAG by up to 40 %.
  because: Synthetic oils lower the friction in a mesh by up to 40 %.
  source: {ref: spalek-2004, at: section 3.1.2, evidence: derived}
  examples: {fires: [{mesh_loss_w: 2001}], unless: [{mesh_loss_w: 2000}, {ambient_min_c: -20}]}

- id: losses-exceed-the-power
  when: {kind: gearbox, no_load_share: {above: 0.5}, efficiency: {below: 0.5}}
  then:
    finding: warning
    say: Idling alone takes much of its {drive_power_kw} kW. Check the power, the speed and the sizes.
  because: A gearbox that loses most of its power unloaded is described wrongly, or is far too large.
  source: {ref: practice}
  examples: {fires: [{no_load_share: 0.9, efficiency: 0.4}], unless: [{efficiency: 0.5}]}

- id: teeth-are-overloaded
  when: {kind: gearbox, hertz_pressure_mpa: {above: 2000}}
  then:
    finding: warning
    say: >-
      The flanks bear {hertz_pressure_mpa} MPa, more than hardened steel stands for long. No oil cures that:
      check the torque and the sizes.
  because: Case-hardened flanks pit above about 1500 MPa.
  source: {ref: practice}
  examples: {fires: [{hertz_pressure_mpa: 2001}], unless: [{hertz_pressure_mpa: 2000}]}
