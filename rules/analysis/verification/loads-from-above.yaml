# A shorter wall, or a beam on the wall above, loads only a part of a wall. Its place there is not known, so it spreads to one side.
title: Uneven loads from the walls above
entity: masonry_wall
exports: [loaded_unevenly, N_peak_top, N_peak_mid, N_peak_pier, N_repeats, q_beyond_base]

functions:
  beyond:
    title: Design value of the amounts by which these loads exceed those on the wall
    of: {G_most: kN, Q_most: kN, S_most: kN, design_most: kN}
    unit: kN
    formula: max(0, gamma_G_sup * (G_most - G_path) + gamma_Q * (Q_most - Q_path + S_most - S_path) + design_most - design_path)
  q_repeated:
    title: Greatest intensity of the beams in the storeys in which the wall repeats, at this depth below its top
    of: {depth: m}
    unit: kN/m
    cases:
      - {when: N_repeated_beams == 0, formula: "0[kN/m]"}
      - formula: >-
          sum(N_own_beams / min(l, N_own_beams / q_beams + (depth + (s.level - storey.level - 1) * h) / tan(60[deg])) for s in storey.all_above)

values:
  l_at_base:
    entity: concentrated_load
    title: Length over which the load reaches the base of its wall, at 60 degrees
    unit: m
    formula: l_b + min(room_before, h_c / tan(60[deg])) + min(room_after, h_c / tan(60[deg]))
  from_at_base:
    entity: concentrated_load
    title: From the start of the wall to that length
    unit: m
    formula: a_1 - min(room_before, h_c / tan(60[deg]))
  q_at_base:
    entity: concentrated_load
    title: Line load where that length starts, from all the wall's beams
    unit: kN/m
    formula: sum(c.N_onward / c.l_at_base for c in concentrated_loads if c.from_at_base <= from_at_base < c.from_at_base + c.l_at_base)
  N_handed:
    title: Greatest design load that the wall hands down, with its beams
    unit: kN
    formula: max(0, max(c.N_bottom for c in cases)) + N_own_beams
  q_handed:
    title: Greatest intensity of that load
    unit: kN/m
    formula: >-
      (N_handed - N_own_beams - N_repeated_beams - sum(w.N_own_beams + w.N_repeated_beams for w in walls_above)) / l + q_beams + q_repeated(h)
      + sum((w.N_own_beams + w.N_repeated_beams) / min(l, w.N_own_beams / w.q_beams + h / tan(60[deg])) for w in walls_above if w.N_own_beams > 0)
  q_beams:
    title: Greatest intensity of the load of the wall's own beams at its base
    unit: kN/m
    formula: max(c.q_at_base for c in concentrated_loads) if N_own_beams > 0 else 0
  N_beyond_top:
    title: Design load that the top would gain, were it all loaded as its worst metre is
    unit: kN
    formula: beyond(path.peak_top_G, path.peak_top_Q, path.peak_top_S, path.peak_top_design)
  N_beyond_mid:
    title: The same at mid-height, after spreading at 60 degrees
    unit: kN
    formula: beyond(path.peak_mid_G, path.peak_mid_Q, path.peak_mid_S, path.peak_mid_design)
  q_beyond_base:
    title: Design line load under beams at the base of the wall, beyond the average
    unit: kN/m
    cases:
      - {when: count(concentrated_loads) == 0 and N_beams_above == 0, formula: "0[kN/m]"}
      - {when: by_plan, formula: N_beyond_mid / l + q_beams - N_own_beams / l}
      - formula: q_handed - N_handed / l
  loaded_unevenly:
    title: The plan loads the wall unevenly, or a wall that rests on it is shorter or carries beams, as its own likeness may
    cases:
      - when: by_plan
        formula: combine and max(N_beyond_top, N_beyond_mid) > 5[%] * N_heaviest
      - formula: N_repeated_beams > 0 or any(w.N_own_beams > 0 or w.rests_on == masonry_wall and w.l + t < l for w in walls_above)
  N_from_above:
    title: Design load of the walls that rest on this one
    unit: kN
    formula: sum(w.N_handed for w in walls_above if w.rests_on == masonry_wall)
  N_heaviest:
    title: Greatest axial force at the top
    unit: kN
    formula: max(c.N_top for c in cases)
  N_even:
    title: The part of that force which is spread evenly
    unit: kN
    formula: max(0, N_heaviest - N_from_above)
  N_peak_top:
    title: Even load on the whole top that would be as intense as the worst part of it
    unit: kN
    cases:
      - when: by_plan
        formula: N_heaviest + N_beyond_top
      - when: N_repeated_beams > 0
        formula: N_heaviest - N_repeated_beams + l * q_repeated(0[m])
      - formula: N_even + l * max(w.q_handed for w in walls_above if w.rests_on == masonry_wall)
  N_peak_mid:
    title: The same at mid-height, after spreading at 60 degrees to one side
    unit: kN
    cases:
      - when: by_plan
        formula: max(c.N_mid for c in cases) + N_beyond_mid
      - when: N_repeated_beams > 0
        formula: max(c.N_mid for c in cases) - N_repeated_beams + l * q_repeated(h / 2)
      - formula: >-
          N_even + max(c.N_mid for c in cases) - N_heaviest
          + l * max(w.N_handed / min(l, w.N_handed / w.q_handed + h / 2 / tan(60[deg])) if w.N_handed > 0 else 0
                    for w in walls_above if w.rests_on == masonry_wall)
  N_repeats:
    entity: concentrated_load
    title: What the same beams in the storeys above put on the area of the bearing, beyond their average
    unit: kN
    formula: (q_repeated(max(0, h - h_c)) - N_repeated_beams / l) * A_b / t if N_repeated_beams > 0 else 0[kN]
  N_peak_pier:
    entity: pier_case
    title: Axial force in the pier at mid-height, if the most intense load from above stands over it
    unit: kN
    cases:
      - when: N_repeated_beams > 0
        formula: N_pier_mid + min(N_repeated_beams, q_repeated(0[m]) * pier.pier_share * l) - pier.pier_share * N_repeated_beams
      - formula: >-
          N_pier_mid + max(0, max(min(w.N_handed, w.q_handed * pier.pier_share * l) for w in walls_above if w.rests_on == masonry_wall)
          - pier.pier_share * N_from_above)

examples:
  - title: The beams put 100 / 2 + 60 / 3 kN/m on the wall below, beside 80 / 4 kN/m
    model:
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - id: low
          storey: ground
          l: 4 m
          t: 200 mm
          h: 3.464 m
          combine: false
          cases: [{id: c, N_top: 300 kN, N_mid: 320 kN}, {id: d, N_top: 100 kN, N_mid: 110 kN}]
          openings: [{offset: 1 m, width: 2 m}]
        - id: up
          storey: first
          rests_on: low
          l: 4 m
          combine: false
          cases: [{id: c, N_Ed: 80 kN}]
          concentrated_loads:
            - {N_Edc: 100 kN, a_1: 0.3 m, l_b: 0.2 m, h_c: 2.598 m}
            - {N_Edc: 60 kN, a_1: 2.7 m, l_b: 0.2 m, h_c: 2.9445 m}
    expect:
      - {at: [up], N_handed: 240.0 kN, q_handed: 90.00 kN/m}
      - {at: [low], loaded_unevenly: true, N_peak_top: 420.0 kN, N_peak_mid: 341.8 kN}
      - {at: [low, c, pier-1], N_peak_pier: 220.0 kN}
  - title: Of two walls above, the shorter decides
    model:
      storeys: [{id: ground}, {id: first}]
      types: {upper: {storey: first, rests_on: low, combine: false}}
      masonry_walls:
        - {id: low, storey: ground, l: 6 m, t: 200 mm, h: 3.464 m, combine: false, cases: [{id: c, N_Ed: 200 kN}], openings: [{offset: 1 m, width: 2 m}]}
        - {id: short, type: upper, l: 1 m, cases: [{id: c, N_Ed: 90 kN}, {id: d, N_Ed: 9 kN}]}
        - {id: long, type: upper, l: 5.9 m, cases: [{id: c, N_Ed: 30 kN}]}
        - {id: lifted, type: upper, l: 5.9 m, cases: [{id: c, N_Ed: -5 kN}]}
    expect:
      - {at: [lifted], N_handed: 0.000 kN}
      - {at: [low], loaded_unevenly: true, N_peak_top: 620.0 kN, N_peak_mid: 350.0 kN}
      - {at: [low, c, pier-1], N_peak_pier: 116.7 kN}
  - title: Beams far apart each spread over 2.2 m, and do not add up
    given: {l: 10 m, concentrated_loads: [{id: a, N_Edc: 110 kN, a_1: 2 m, l_b: 0.2 m, h_c: 1.732 m}, {id: b, N_Edc: 55 kN, a_1: 7 m, l_b: 0.2 m, h_c: 1.732 m}],
            cases: [{id: c, N_Ed: 0 kN}]}
    expect: {q_handed: 50.00 kN/m}
  - {entity: concentrated_load, given: {l: 10 m, a_1: 3 m, l_b: 0.2 m, h_c: 1.732 m}, expect: {from_at_base: 2.000 m}}
  # 100 kN spread over 0.2 + 2 x 1.732 m in their own wall, and 1.732 m further in the next
  - title: A beam two storeys up still loads a part of the wall
    model:
      storeys: [{id: 1}, {id: 2}, {id: 3}]
      types: {wall: {t: 25 cm, l: 10 m, h: 3 m}}
      masonry_walls:
        - {id: low, type: wall, storey: 1}
        - {id: middle, type: wall, storey: 2, rests_on: low, combine: false, cases: [{id: c, N_Ed: 300 kN}]}
        - {id: high, type: wall, storey: 3, rests_on: middle, concentrated_loads: [{N_Edc: 100 kN, a_1: 4 m, l_b: 0.2 m, h_c: 3 m}]}
    expect: [{at: [low], loaded_unevenly: true}, {at: [middle], q_handed: 38.53 kN/m}]
  - given:
      by_plan: true
      combine: true
      G_path: 100 kN
      Q_path: 30 kN
      S_path: 10 kN
      design_path: 20 kN
      path:
        {peak_top_G: 120 kN, peak_top_Q: 36 kN, peak_top_S: 14 kN, peak_top_design: 28 kN,
         peak_mid_G: 100 kN, peak_mid_Q: 30 kN, peak_mid_S: 10 kN, peak_mid_design: 25 kN}
      cases: [{id: a, N_top: 950 kN, N_mid: 970 kN}, {id: b, N_top: 500 kN, N_mid: 520 kN}]
      N_heaviest: 950 kN
    expect: {N_beyond_top: 50.0 kN, N_peak_top: 1000.0 kN, loaded_unevenly: true}
  - {given: {by_plan: true, combine: false, N_beyond_top: 50 kN, N_beyond_mid: 5 kN, N_heaviest: 100 kN, cases: [{id: a, N_mid: 120 kN}, {id: b, N_mid: 60 kN}]}, expect: {loaded_unevenly: false, N_peak_mid: 125.0 kN}}
  - {given: {N_own_beams: 0 kN, N_heaviest: 9 kN, N_from_above: 20 kN}, expect: {q_beams: 0.0000 kN/m, N_even: 0.0000 kN}}
  - {given: {by_plan: true, combine: true, N_beyond_top: 4 kN, N_beyond_mid: 0 kN, N_heaviest: 100 kN}, expect: {loaded_unevenly: false}}
  # Each beam spreads over 2.2 m in its own wall, and 1 m further in each storey below: 110 / 2.2 + 110 / 3.2 kN/m at the top.
  - title: The beams of a wall that repeats stand on the same part of it in every storey
    model:
      storeys: [{id: 1}, {id: 2}, {id: 3}]
      masonry_walls:
        - id: w
          storey: 1
          A_trib: 1 m2
          l: 10 m
          h: 1.732 m
          combine: false
          cases: [{id: c, situation: persistent, N_top: 320 kN, N_mid: 340 kN, N_bottom: 360 kN}]
          openings: [{offset: 1 m, width: 2 m}]
          t: 20 cm
          concentrated_loads: [{id: B, situation: persistent, N_Edc: 110 kN, a_1: 6 m, l_b: 0.2 m, t_b: 0.1 m, h_c: 1.732 m}]
    expect:
      - {at: [w], loaded_unevenly: true, N_peak_top: 943.8 kN, N_peak_mid: 824.7 kN, q_handed: 124.6 kN/m}
      - {at: [w, c, pier-1], N_peak_pier: 192.8 kN}
      - {at: [w, B], N_repeats: 6.238 kN}
