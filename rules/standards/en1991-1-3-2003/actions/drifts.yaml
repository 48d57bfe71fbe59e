# Snow that drifts against a taller part of the building or a parapet. A wall takes the drift's peak on all the roof that it carries.
standard: en1991-1-3
entity: storey
source: OpenAEC Open-Calculations-Studio for 5.3.6; 6.2 as recalled
confidence: secondary

inputs:
  roof_valleys:
    entity: building
    title: Two slopes of the roof meet in a level valley, as on a multi-span roof
    clause: 5.3.4
    yes_no: true
    judgement: true

values:
  h_step:
    title: Height of the building above this floor
    unit: m
    formula: H_total - z
  catches_snow:
    entity: masonry_wall
    title: The wall's top is free, and no roof is known to cover it
    formula: not left_to_roof and unheld_top
  h_parapet:
    entity: building
    title: Height of the tallest wall with a free top
    unit: m
    may_be_given: true
    range: [0 m, 30 m]
    cases:
      - when: any(w.catches_snow for w in masonry_walls)
        formula: max(h_rc_parapet if given(h_rc_parapet) else 0[m], max(w.h for w in masonry_walls if w.catches_snow))
      - formula: h_rc_parapet if given(h_rc_parapet) else 0[m]

  mu_drift:
    title: Shape coefficient of the drift on the storey's roof
    clause: 5.3.6
    national: true
    may_be_given: true
    range: [0, 12]
    cases:
      - {when: under_attic and above.roofless, formula: mu_parapet}
      - when: exists(above) and pitch_shown > 15[deg]
        out_of_range: snow also slides from the pitched roof onto the lower one; give mu_drift on the storey
      - title: Against the storeys above
        when: exists(above)
        formula: min(snow_depths(h_step), 4)
      - formula: mu_parapet
  mu_parapet:
    entity: building
    title: Shape coefficient of the drift behind a parapet
    clause: "6.2"
    confidence: unconfirmed
    national: true
    may_be_given: true
    range: [0, 12]
    formula: min(snow_depths(h_parapet), 2)

  s_on_wall:
    entity: masonry_wall
    title: Snow load on the roof that the wall carries
    clause: "5.2"
    unit: kN/m2
    cases:
      - when: not drifts_calculated
        formula: s_roof
      - when: n_levels > 1 and exists(storey.above)
        formula: max(s_roof, drifted(storey.mu_drift))
      - formula: s_top_roof
  s_open:
    entity: floor
    title: Snow load on the part of the floor that is open to the sky
    description: A lower roof, a terrace or a balcony takes the drift's peak all over.
    clause: "5.2"
    unit: kN/m2
    cases:
      - {when: "A_open < 0.1[m2] or not snow", formula: "0[kN/m2]"}
      - {when: not drifts_calculated, formula: s_roof}
      - when: any(any(f.roofed for f in s.floors) for s in storey.all_above)
        formula: max(s_roof, drifted(0.8), drifted(mu_drift))
      - formula: s_top_roof
  s_top_roof:
    entity: building
    title: Snow load on the highest roof
    clause: "5.2"
    unit: kN/m2
    cases:
      - when: drifts_calculated and n_levels > 0 and any(s.drift_stated for s in storeys if not exists(s.above))
        formula: max(s_roof, drifted(only(s.mu_drift for s in storeys if not exists(s.above))))
      - when: drifts_calculated and (given(mu_parapet) or h_parapet > 0)
        formula: max(s_roof, drifted(mu_parapet), drifted(mu_valley))
      - {when: drifts_calculated and mu_valley > 0, formula: "max(s_roof, drifted(mu_valley))"}
      - formula: s_roof
  mu_valley:
    entity: building
    title: Shape coefficient of the drift in a valley between two slopes
    clause: 5.3.4
    equation: Table 5.2
    source: An open-source library, and as recalled
    confidence: unconfirmed
    national: true
    may_be_given: true
    range: [0, 8]
    cases:
      - {when: not (given(roof_valleys) or roof_pitched) or not roof_valleys, formula: 0}
      - {when: "roof_pitch < 60[deg]", formula: "min(0.8 + 0.8 * roof_pitch / 30[deg], 1.6)"}
      - out_of_range: the standard gives no drift for a valley with a slope of 60° or more; give mu_valley
  drift_stated: {title: The storey gives its drift, formula: given(mu_drift)}
  drifts_calculated:
    entity: building
    title: The snow load follows from that on the ground
    formula: not given(s_roof) and s_k > 0

functions:
  snow_depths:
    entity: building
    title: Shape coefficient of snow that is heaped to a height
    clause: 5.3.6
    of: {heap: m}
    formula: 2[kN/m3] * heap / s_k
  drifted:
    entity: building
    title: Snow load for a shape coefficient
    clause: "5.2"
    equation: "5.1"
    of: {shape: ""}
    unit: kN/m2
    formula: shape * snow_exposure_table(snow_exposure) * C_t_snow * s_k

refuse:
  - {if: given(s_roof) and given(mu_drift), at: mu_drift, because: &covers a given s_roof has to cover the drifts; give s_k instead}
  - {entity: building, if: given(s_roof) and (given(mu_parapet) or given(h_parapet)), at: s_roof, because: *covers}

exports: [s_open, s_on_wall, s_top_roof, snow_depths, h_step, h_parapet]

examples:
  - {model: {building: {h_rc_parapet: 0.9 m}}, expect: [{at: [], h_parapet: 0.9000 m}]}
  - title: Snow drifts onto a porch, and behind a parapet
    model:
      building: &site {s_k: 1.2 kN/m2, snow_exposure: normal}
      storeys: &storeys [{id: ground, height: 3 m}, {id: first, height: 3 m}]
      masonry_walls: &walls
        - {id: porch, storey: ground, A_trib: 5 m2, repeats_above: false}
        - {id: repeated, storey: ground, A_trib: 5 m2, repeats_above: true}
        - {id: upper, storey: first, A_trib: 5 m2}
        - {id: parapet, storey: first, A_trib: 0 m2, floors: none, h: 0.9 m}
        - {id: kerb, storey: first, A_trib: 0 m2, floors: none, h: 0.3 m}
    expect:
      - {at: [porch], N_S: 24.00 kN}
      - {at: [repeated], N_S: 9.000 kN}
      - {at: [upper], N_S: 9.000 kN}
      - {at: [first], mu_drift: 1.500}
  - title: A drift is no deeper than the step
    model: {building: {s_k: 3 kN/m2, snow_exposure: sheltered}, parameters: {C_t_snow: 0.9}, storeys: *storeys, masonry_walls: *walls}
    expect: [{at: [porch], s_on_wall: 6.480 kN/m2}, {at: [upper], s_on_wall: 2.592 kN/m2}]
  - {model: {building: {<<: *site, mu_snow: 2}, storeys: *storeys, masonry_walls: *walls}, expect: [{at: [porch], s_on_wall: 4.800 kN/m2}, {at: [upper], s_on_wall: 2.400 kN/m2}]}
  - {model: {building: {<<: *site, s_roof: 1 kN/m2}, storeys: *storeys, masonry_walls: *walls}, expect: [{at: [porch], s_on_wall: 1.000 kN/m2}]}
  - {model: {building: {<<: *site, roof_pitch: 16 deg}, storeys: *storeys}, expect: [{at: [ground], mu_drift: out_of_range}, {at: [first], mu_drift: 0.000}]}
  - {model: {building: {<<: *site, roof_pitch: 15 deg}, storeys: *storeys}, expect: [{at: [ground], mu_drift: 4.000}]}
  - {model: {building: *site, storeys: [{id: low}, {id: valley, mu_drift: 1.6}]}, expect: [{at: [], s_top_roof: 1.920 kN/m2}]}
  - {model: {building: *site, storeys: [{id: valley, mu_drift: 0.5}]}, expect: [{at: [], s_top_roof: 0.9600 kN/m2}]}
  - {entity: building, given: {<<: *site, h_parapet: 2 m}, expect: {s_top_roof: 2.400 kN/m2}}
  - {entity: building, given: {<<: *site, mu_parapet: 3}, expect: {s_top_roof: 3.600 kN/m2}}
  - {entity: building, given: {<<: *site, s_k: 0 kN/m2}, expect: {drifts_calculated: false, s_top_roof: 0.000 kN/m2}}
  - {given: {s_roof: 1 kN/m2, mu_drift: 2}, expect: {refused: has to cover the drifts}}
  - {entity: building, given: {s_roof: 1 kN/m2, mu_parapet: 2}, expect: {refused: has to cover the drifts}}
  - {entity: building, given: {s_roof: 1 kN/m2, h_parapet: 1 m}, expect: {refused: has to cover the drifts}}
  - title: A wall that carries only a parapet still carries the roof
    model:
      building: *site
      storeys: [{id: ground, height: 3 m}, {id: roof, height: 1 m}]
      masonry_walls: [{id: wall, storey: ground, A_trib: 5 m2}, {id: parapet, storey: roof, rests_on: wall, A_trib: 0 m2, floors: none, h: 1 m}]
    expect: [{at: [wall], under_roof: true, N_S: 10.00 kN}]
  - {entity: building, given: {<<: *site, roof_pitch: 15 deg}, expect: {s_top_roof: unknown}}
  - {entity: building, given: {<<: *site, roof_pitch: 15 deg, roof_valleys: false}, expect: {s_top_roof: 0.9600 kN/m2}}
  - {entity: building, given: {<<: *site, roof_pitch: 15 deg, roof_valleys: true}, expect: {mu_valley: 1.200, s_top_roof: 1.440 kN/m2}}
  - {entity: building, given: {<<: *site, roof_pitch: 59 deg, roof_valleys: true, h_parapet: 0.1 m}, expect: {s_top_roof: 1.920 kN/m2}}
  - {entity: building, given: {roof_pitch: 60 deg, roof_valleys: true}, expect: {mu_valley: out_of_range}}
  - {entity: building, given: {roof_valleys: true}, expect: {mu_valley: unknown}}
  - model:
      building: {snow: true, s_k: 1 kN/m2, snow_exposure: normal, roof_pitch: 60 deg}
      storeys: [{id: 1, mu_drift: 0.8, floors: [{id: terrace, A_open: 0.105 m2}]}, {id: 2, floors: [{id: a, roofed: true}, {id: b, roofed: false}]}, {id: 3, roofed: false}]
    expect: {at: [1, terrace], s_open: 0.800 kN/m2}
  - {entity: building, given: {drifts_calculated: false, s_roof: 0.5 kN/m2}, expect: {s_top_roof: 0.500 kN/m2}}
  - model:
      building: {snow: true, s_k: 1 kN/m2, snow_exposure: normal, roof_pitch: 0 deg}
      storeys: [{id: 1, mu_drift: 2, floors: [{id: terrace, A_open: 9 m2}]}, {id: 2, roofed: true}]
    expect: {at: [1, terrace], s_open: 2.000 kN/m2}
