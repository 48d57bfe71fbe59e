# What an earthquake across a wall meets: the least force that presses it, and the moment that already bends it.
title: A wall shaken across its plane
entity: masonry_wall

values:
  has_seismic_case:
    title: A case of the wall is seismic
    formula: any(c.situation == 'seismic' for c in cases)
  N_shaken:
    title: Least axial force at mid-height in an earthquake
    unit: kN
    cases:
      - title: In the top storey
        when: stands_for_top_storey
        formula: only(s.g_k for s in storeys if not exists(s.above)) * A_trib + G_wall / 2
      - when: has_seismic_case
        formula: min(c.N_mid for c in cases if c.situation == 'seismic')
      - when: combine
        formula: N_G - G_wall / 2
      - title: No case tells the permanent load, so only the wall's own weight counts
        formula: w_leaf * l_net * h / 2
  N_shaken_most:
    title: Greatest axial force at mid-height in an earthquake
    unit: kN
    cases:
      - when: stands_for_top_storey
        formula: N_shaken
      - when: has_seismic_case
        formula: max(c.N_mid for c in cases if c.situation == 'seismic')
      - formula: max(c.N_mid for c in cases)
  M_shaken:
    title: Moment from the floors at mid-height in an earthquake
    unit: kNm
    cases:
      - when: has_seismic_case
        formula: max(abs(c.M_mid) for c in cases if c.situation == 'seismic')
      - when: combine
        formula: abs(M_G_mid) + (0 if M_Q_mid == 0 else psi_2 * abs(M_Q_mid))
      - formula: max(abs(c.M_mid) for c in cases)
  p_lasting:
    title: Pressure on the face in an earthquake from earth and other permanent actions
    unit: kN/m2
    formula: sum(abs(e.p_k) for e in effects if e.action.kind == permanent) + (q_earth + q_surcharge + q_earth_E if retains_earth else 0)

  speaks_for_earthquake:
    entity: masonry_case
    title: The panel is no stronger in this case than in an earthquake
    cases:
      - when: has_seismic_case
        formula: situation == 'seismic'
      - when: exists(combination)
        formula: combination.id == 'Ginf'
      - formula: N_mid <= 1.01 * N_shaken    # a written weight is rounded

exports: [N_shaken, N_shaken_most, M_shaken, p_lasting, speaks_for_earthquake]

examples:
  - model:
      building: {seismic_analysis: none, snow: false, wind: false}
      storeys: [{id: ground, g_k: 7 kN/m2}, {id: first, g_k: 2 kN/m2}]
      masonry_walls:
        - {id: repeated, storey: ground, A_trib: 10 m2, G_wall: 30 kN, repeats_above: true}
        - {id: simple, storey: ground, N_G: 100 kN, N_Q: 0 kN, G_wall: 30 kN, M_G_mid: -2 kNm, M_Q_mid: -1 kNm, category: A}
        - {id: cellar, M_G_mid: 2 kNm, M_Q_mid: 0 kNm, effects: [{id: G, p_k: -4 kN/m2}, {id: W, p_k: 1 kN/m2}]}
        - id: shaken
          cases:
            - {id: a, situation: persistent, N_Ed: 9 kN, M_mid: 9 kNm}
            - {id: b, situation: seismic, N_Ed: 70 kN, M_mid: -3 kNm}
            - {id: c, situation: seismic, N_Ed: 50 kN, M_mid: 1 kNm}
        - id: written
          G_wall: 30 kN
          l: 4 m
          h: 3 m
          cases: [{id: heavy, situation: persistent, N_Ed: 15.2 kN, M_mid: -2 kNm}, {id: light, situation: persistent, N_Ed: 15.1 kN, M_mid: 0 kNm}]
    expect:
      - {at: [repeated], N_shaken: 35.00 kN, N_shaken_most: 35.00 kN}
      - {at: [simple], N_shaken: 85.00 kN, M_shaken: 2.300 kNm, p_lasting: 0.000 kN/m2}
      - {at: [cellar], M_shaken: 2.000 kNm, p_lasting: 4.000 kN/m2}
      - {at: [simple, Ginf], speaks_for_earthquake: true}
      - {at: [simple, Gsup], speaks_for_earthquake: false}
      - {at: [shaken], N_shaken: 50.00 kN, N_shaken_most: 70.00 kN, M_shaken: 3.000 kNm}
      - {at: [shaken, a], speaks_for_earthquake: false}
      - {at: [shaken, b], speaks_for_earthquake: true}
      - {at: [written], N_shaken: 15.00 kN, N_shaken_most: 15.20 kN, M_shaken: 2.000 kNm}
      - {at: [written, heavy], speaks_for_earthquake: false}
      - {at: [written, light], speaks_for_earthquake: true}
  - {given: {retains_earth: true, q_earth: 5 kN/m2, q_surcharge: 2 kN/m2, q_earth_E: 1 kN/m2}, expect: {p_lasting: 8.00 kN/m2}}
