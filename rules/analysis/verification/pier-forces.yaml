# The design forces of a masonry pier that has its own from wind and earthquake, and its resistance to bending.
title: A masonry pier under its own forces
entity: pier_case
exports: [own_forces, N_pier_least, N_pier_most, V_Ed_pier, M_Ed_pier, M_Rd_pier, l_c_pier, tied_at_both_ends]

values:
  own_forces:
    entity: masonry_case
    title: The piers have their own forces from wind and earthquake
    formula: >-
      perforated and piers_framed and exists(combination) and (f_E != 0 or f_W != 0 and piers_blown)
      and not (given(V_Ed) or given(M_Ed) or in_one_piece)
  N_pier_mean:
    title: The pier's share of the axial force at mid-height
    unit: kN
    formula: N_rocking - (pier.pier_share * f_E * N_E if f_E != 0 else 0)
  N_pier_swing:
    title: Axial force that wind or earthquake adds or takes away
    unit: kN
    formula: pier.N_E_pier if f_E != 0 else abs(f_W) * pier.N_W_pier
  N_pier_least: {title: Least axial force in the pier, unit: kN, formula: N_pier_mean - N_pier_swing}
  N_pier_most: {title: Greatest axial force in the pier, unit: kN, formula: N_pier_mean + N_pier_swing + P_pier}
  V_Ed_pier:
    title: Design shear of the pier
    unit: kN
    formula: (pier.V_E_pier if f_E != 0 else abs(f_W) * pier.V_W_pier) + V_beyond * pier.l_pier / l_net
  M_Ed_pier:
    title: Design moment of the pier, at its worse end
    unit: kNm
    formula: >-
      (max(pier.M_E_pier, pier.M_E_pier_top) if f_E != 0 else abs(f_W) * max(pier.M_W_pier, pier.M_W_pier_top))
      + V_beyond * pier.l_pier / l_net * pier.h_between
  M_Rd_pier:
    title: Bending resistance of the pier, in the weaker sense and under the worse axial force
    unit: kNm
    formula: min(start_lifts(N_pier_least), end_lifts(N_pier_least), start_lifts(N_pier_most), end_lifts(N_pier_most))
  tied_at_both_ends:
    entity: pier
    title: Tie-columns confine the pier on both sides
    formula: pier_tied and first_tie < last_tie
  l_c_pier:
    title: Length of the pier in compression
    unit: m
    cases:
      - title: That of the uncracked section
        when: pier.tied_at_both_ends
        formula: clamp(pier.l_pier / 2 * (1 + N_pier_least * pier.l_pier / (6 * M_Ed_pier)), 0, pier.l_pier) if M_Ed_pier > 0 else pier.l_pier
      - {when: N_pier_least <= 0, formula: 0}
      - title: That of a linear stress block without tension
        formula: clamp(3 * (pier.l_pier / 2 - M_Ed_pier / N_pier_least), 0, pier.l_pier)

examples:
  - title: Wind from either side loads a pier by its size, and a beam's load adds to its greatest force
    model:
      masonry_walls:
        - id: W
          <<: {t: 30 cm, l: 5 m, h: 3 m, f_E: 0, f_W: -1.5, V_beyond: 0 kN, N_mid: 200 kN, N_top: 200 kN, N_bottom: 200 kN, situation: persistent}
          openings: [{offset: 2 m, width: 1 m, height: 2 m}]
          piers: [{id: pier-1, N_W_pier: 10 kN, V_W_pier: 20 kN, M_W_pier: 30 kNm, M_W_pier_top: 9 kNm}]
          concentrated_loads: [{id: down, situation: persistent, N_Edc: 40 kN, a_1: 0.4 m, l_b: 0.2 m}, {id: up, situation: persistent, N_Edc: -9 kN, a_1: 1 m, l_b: 0.2 m}]
          cases: [{id: c}]
    expect:
      {at: [W, c, pier-1], P_pier: 40.0000 kN, N_pier_mean: 100.0000 kN, N_pier_swing: 15.0 kN, N_pier_most: 155.0 kN, V_Ed_pier: 30.0 kN, M_Ed_pier: 45.0 kNm}
