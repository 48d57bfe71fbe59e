# The design loads of beams on a masonry wall go on down, to the walls below it and to the footing.
title: Take-down of concentrated loads
entity: masonry_wall

exports: [N_own_beams, M_own_beams, N_beams_above, N_beams, M_beams]

values:
  N_Edc:
    entity: concentrated_load
    title: Design concentrated load
    unit: kN
    axial: true
    may_be_given: true
    range: [-1e4 kN, 1e4 kN]
    when: from_plan and G_known and Q_known and S_known and design_known
    formula: >-
      gamma_G_sup * at(path.bearing_G, seat.number) + gamma_Q * (at(path.bearing_Q, seat.number) + at(path.bearing_S, seat.number))
      + at(path.bearing_design, seat.number)
  situation:
    entity: concentrated_load
    title: Design situation
    refines: true
    words: [persistent, transient, accidental, seismic]
    may_be_given: true
    when: from_plan
    formula: persistent
  N_onward:
    entity: concentrated_load
    title: Design load that goes on down
    unit: kN
    formula: 0 if from_plan or in_wall_loads else max(0, N_Edc)
  N_own_beams:
    title: Design loads of the beams on the wall
    unit: kN
    formula: sum(c.N_onward for c in concentrated_loads)
  N_repeated_beams:
    title: Design loads of the same beams in the storeys in which the wall repeats
    unit: kN
    formula: N_own_beams * count(storey.all_above) if N_own_beams > 0 and taken_down and repeats_above else 0
  N_beams_above:
    title: Design loads of the beams on the walls above
    unit: kN
    cases:
      - when: by_plan
        formula: design_path
      - formula: N_repeated_beams + sum(w.N_own_beams + w.N_repeated_beams for w in walls_above)
  M_own_beams:
    title: Design moment of the beams' loads about the middle of the wall, with those that repeat
    unit: kNm
    cases:
      - {when: N_own_beams == 0, formula: "0[kNm]"}
      - formula: abs(sum(c.N_onward * (c.a_1 + c.l_b / 2 - l / 2) for c in concentrated_loads)) * (1 + N_repeated_beams / N_own_beams)

  N_beams:
    entity: footing
    title: Design loads of the beams on the walls that the footing carries
    unit: kN
    formula: sum(w.N_own_beams + w.N_beams_above for w in walls_on_top)
  M_beams:
    entity: footing
    title: Design moment of those loads along the length, each storey's on the worse side
    unit: kNm
    formula: sum(w.M_own_beams + (abs(w.path.M_design) if w.by_plan else sum(a.M_own_beams for a in w.walls_above)) for w in walls_on_top)

examples:
  - model:
      storeys: &storeys [{id: ground}, {id: first}, {id: second}]
      masonry_walls:
        - {id: low, storey: ground, footing: F, l: 4 m, concentrated_loads: [{N_Edc: 40 kN, a_1: 0.4 m, l_b: 0.2 m}]}
        - {id: mid, storey: first, rests_on: low}
        - id: top
          storey: second
          rests_on: mid
          l: 2 m
          concentrated_loads:
            - {N_Edc: 300 kN, a_1: 1.0 m, l_b: 0.4 m}
            - {N_Edc: 70 kN, a_1: 0.1 m, l_b: 0.2 m, in_wall_loads: true}
            - {N_Edc: -9 kN, a_1: 0.5 m, l_b: 0.2 m}
      footings: [{id: F}]
    expect:
      - {at: [top], N_beams_above: 0.000 kN}
      - {at: [mid], N_beams_above: 300.0 kN}
      - {at: [low], N_beams_above: 300.0 kN}
      - {at: [F], N_beams: 340.0 kN, M_beams: 120.0 kNm}
  - title: A wall that repeats up to the roof repeats its beams
    model:
      storeys: *storeys
      masonry_walls:
        - {id: low, storey: ground, footing: F, l: 4 m, A_trib: 1 m2}
        - {id: w, storey: first, rests_on: low, l: 4 m, concentrated_loads: [{N_Edc: 40 kN, a_1: 0.4 m, l_b: 0.2 m}]}
      footings: [{id: F}]
    expect:
      - {at: [w], N_beams_above: 40.00 kN}
      - {at: [low], N_beams_above: 80.00 kN}
      - {at: [F], N_beams: 80.00 kN, M_beams: 120.0 kNm}
  - title: 1.35 G + 1.5 (Q + S), and the design loads from above
    entity: concentrated_load
    given:
      <<: &seated {from_plan: true, G_known: true, Q_known: true, S_known: true, design_known: true}
      seat: {number: 1}
      path: &bearing {bearing_G: [100 kN], bearing_Q: [40 kN], bearing_S: [10 kN], bearing_design: [7 kN]}
    expect: {N_Edc: 217.0 kN, N_onward: 0.0000 kN}
  - {entity: concentrated_load, given: {<<: *seated, seat: {number: 1}, path: *bearing, G_known: false}, expect: {N_Edc: unknown}}
  - {given: {N_own_beams: 0 kN}, expect: {N_repeated_beams: 0.0000 kN}}
  - model:
      storeys: [{id: 1}, {id: 2}, {id: 3}]
      footings: [{id: F}]
      masonry_walls:
        - {id: A, storey: 1, N_own_beams: 40 kN, taken_down: true, repeats_above: true, carried_elsewhere: true}
        - {id: C, storey: 1, footing: F, by_plan: true, M_own_beams: 5 kNm, path: {M_design: -20 kNm}}
        - {id: B, storey: 1, N_own_beams: 40 kN, taken_down: false, repeats_above: true, carried_elsewhere: true}
    expect: [{at: [A], N_repeated_beams: 80.0 kN}, {at: [B], N_repeated_beams: 0.0 kN}, {at: [F], M_beams: 25.0 kNm}]
  - {entity: concentrated_load, given: {from_plan: false, N_Edc: -9 kN}, expect: {N_onward: 0.0000 kN, W_bearing: 0.0000 kN}}
