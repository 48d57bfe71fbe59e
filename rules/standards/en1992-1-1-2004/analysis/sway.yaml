# The inclination of a building with concrete walls, and when its second-order effects are negligible.
standard: en1992-1-1
entity: building
source: Open-source design code that cites these clauses
confidence: secondary

exports: [lean_concrete, concrete_stands_stiff, k_stability]

values:
  theta_0: {title: Basic inclination of a concrete member, clause: 5.2(5), national: true, range: [0.002, 0.01], formula: 1 / 200}
  lean_concrete:
    title: Inclination of the building that stands for the imperfections
    clause: 5.2(5)
    equation: "5.1"
    formula: theta_0 * clamp(2 / sqrt(H_sway / 1[m]), 2 / 3, 1) * sqrt(0.5 * (1 + 1 / n_uprights))
  n_uprights:
    title: Number of walls and columns in the storey that has fewest
    formula: max(1, min(count(s.masonry_walls) + count(s.rc_storeys) + count(s.rc_columns) for s in storeys if s.sways))

  k_1_sway:
    title: Constant of the limit on the building's load
    clause: "5.8.3.3"
    national: true
    range: [0.1, 1]
    formula: 0.31
  gamma_cE: {title: Partial factor on the modulus of elasticity, clause: 5.8.6(3), national: true, range: [1, 2], formula: 1.2}
  concrete_stands_stiff:
    title: Second-order effects of the whole building may be ignored
    clause: "5.8.3.3"
    equation: "5.18"
    formula: N_sway <= k_1_sway * n_swaying / (n_swaying + 1.6) * EI_equivalent / gamma_cE / H_sway^2
  k_stability:
    title: Design stiffness of cracked bracing, as a part of the mean uncracked one
    clause: Annex H
    source: As recalled
    confidence: unconfirmed
    formula: 0.4 / gamma_cE

examples:
  - {given: {H_sway: 3 m, n_uprights: 1}, expect: {lean_concrete: 0.005000, k_stability: 0.3333}}
  - {given: {H_sway: 6.25 m, n_uprights: 8}, expect: {lean_concrete: 0.003000}}
  - {given: {H_sway: 25 m, n_uprights: 8}, expect: {lean_concrete: 0.002500}}
  - given: {storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}], rc_walls: [{id: A}], masonry_walls: [{id: B, storey: 1..2}, {id: C, storey: 1}], rc_columns: [{id: K, storey: 1..2}]}
    expect: {n_uprights: 3.000}
  - {given: {storeys: [{id: 1, height: 3 m}]}, expect: {n_uprights: 1.000}}
  # 0.31 x 4 / 5.6 x 12,000 MNm2 / 1.2 / 100 m2 = 22.14 MN
  - {given: &block {n_swaying: 4, H_sway: 10 m, EI_equivalent: 12000 MN*m2, N_sway: 22.1 MN}, expect: {concrete_stands_stiff: true}}
  - {given: {<<: *block, N_sway: 22.2 MN}, expect: {concrete_stands_stiff: false}}
