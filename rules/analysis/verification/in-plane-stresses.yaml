# The stresses along a masonry wall's base under axial force and moment in its plane.
title: Linear stress block and toe of a masonry wall
entity: masonry_case

exports: [uncracked_length, tie_stress]

functions:
  linear_block:
    entity: masonry_wall
    title: Length of a linear stress block without tension
    symbol: l_block
    of: {e: m}
    unit: m
    formula: clamp(3 * (l / 2 - e), 0, l)

  compressed_length:
    entity: masonry_wall
    title: Length of masonry in compression
    symbol: l_c
    of: {e: m}
    unit: m
    cases:
      - when: l_net == l
        formula: linear_block(e)
      - title: The wall acts as one, on the masonry that the openings leave
        formula: max(0, linear_block(e) - open_within(linear_block(e)))

  uncracked_length:
    title: Length in compression of an uncracked section
    symbol: l_u
    of: {N: kN, M: kNm}
    unit: m
    cases:
      - {when: M != 0 and run_part < 1, formula: "clamp(l / 2 * (1 + N * l_whole / (6 * abs(M))), 0, l)"}
      - when: M != 0
        formula: clamp(l / 2 * (1 + N * l / (6 * abs(M))), 0, l)
      - formula: l if N >= 0 else 0[m]

  tie_stress:
    title: Mean stress in the tie-columns from the net tension of a level
    of: {N: kN}
    unit: MPa
    formula: min(0, N) / sum(c.b_c * c.t_c for c in tie_columns)

values:
  e_l:
    title: Eccentricity along the wall
    unit: m
    cases:
      - {title: The piece's part of that of the whole wall, when: M_Ed != 0 and run_part < 1, formula: run_part * abs(M_Ed / N_bottom)}
      - when: M_Ed != 0
        formula: abs(M_Ed / N_bottom)
      - formula: 0[m]

  sigma_toe:
    title: Stress at the compressed end
    unit: MPa
    cases:
      - when: N_bottom != 0
        formula: abs(N_bottom) / (t * compressed_length(e_l)) * min(1 + 6 * e_l / l, 2)
      - formula: 0[MPa]

  l_uncracked:
    title: Length in compression of the uncracked section
    unit: m
    formula: uncracked_length(N_bottom, M_Ed)

  sigma_tie:
    title: Mean stress in the tie-columns, which take all the net tension and count no compression
    unit: MPa
    formula: tie_stress(N_bottom)

examples:
  - {given: {<<: &pier {construction: unreinforced, t: 300 mm, l: 3 m, f_b: 10 MPa, f_k: 4 MPa, f_vk0: 0.2 MPa, perpends: filled, gamma_M: 2, situation: persistent, N_Ed: 300 kN, V_Ed: -90 kN, M_Ed: -240 kNm}, N_Ed: -90 kN, M_Ed: 0 kNm}, expect: {sigma_toe: 0.1000 MPa}}
  - {given: {<<: *pier, N_Ed: 1300 kN, openings: [{width: 1 m, height: 2 m}]}, expect: {V_Rd_piers: 0.00 N}}
  - title: Net tension weakens the tie-columns in shear
    given: {<<: &wall {construction: confined, t: 250 mm, l: 4 m, confined_shear_length: whole, f_k: 4 MPa, f_b: 10 MPa, f_vk0: 0.2 MPa, perpends: filled, gamma_M: 2, concrete: C25/30, steel: B500B, tie_columns: [{offset: 0.125 m, b_c: 250 mm, t_c: 250 mm, A_s: 600 mm2}, {offset: 3.85 m, b_c: 300 mm, t_c: 200 mm, a_c: 40 mm, A_s: 400 mm2}], situation: persistent, N_Ed: 300 kN, V_Ed: 150 kN, M_Ed: -900 kNm}, confined_shear_length: compressed, N_Ed: -150 kN, M_Ed: 0 kNm, V_Ed: 50 kN}
    expect: {sigma_tie: -1.224 MPa, V_Rd: 35.77 kN, masonry.shear: fail}
  - {given: {<<: *wall, confined_shear_length: compressed, M_Ed: 10 kNm}, expect: {l_uncracked: 4.000 m, l_c: 3.450 m}}
  - title: A piece of a longer wall has its part of that wall's eccentricity
    given: &piece {run_part: 0.4, l: 2 m, l_whole: 5 m, N_bottom: 100 kN, M_Ed: -125 kNm}
    expect: {e_l: 0.500 m}
  - title: The whole wall of 5 m is compressed over 2.5 (1 + 100 x 5 / (6 x 125)) = 4.167 m
    given: {<<: *piece, construction: confined}
    expect: {l_uncracked: 1.667 m}
  - {given: {<<: *piece, M_Ed: 0 kNm}, expect: {e_l: 0.000 m}}
  - {given: {run_part: 0.4, l: 2 m, l_whole: 5 m, N_bottom: -200 kN, M_Ed: 10 kNm, construction: confined}, expect: {l_uncracked: 0.00 m}}
  - {given: {run_part: 0.4, l: 2 m, l_whole: 5 m, N_bottom: 0 kN, M_Ed: 0 kNm, construction: confined}, expect: {l_uncracked: 2.00 m, e_l: 0.00 m}}
