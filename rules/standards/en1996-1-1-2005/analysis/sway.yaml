# The inclination of the whole building, and the factor for its second-order effects outside an earthquake.
standard: en1996-1-1
entity: building
source: As recalled
confidence: unconfirmed

exports: [lean, sway_gain, sway_known]

values:
  lean_masonry:
    title: Inclination of a masonry building that stands for the imperfections
    symbol: nu
    clause: "5.3"
    empirical: {H_sway: m}
    formula: 1 / (100 * sqrt(H_sway))
  lean:
    title: Inclination of the building
    clause: "5.3"
    formula: max(lean_masonry if count(masonry_walls) > 0 else 0, lean_concrete if has_rc_walls else 0)

  masonry_stands_stiff:
    title: No allowance for the sway of the building is needed
    clause: "5.4"
    equation: "5.1"
    formula: H_sway * sqrt(N_sway / EI_equivalent) <= min(0.6, 0.2 + 0.1 * n_swaying)
  sway_ratio:
    title: The building's load over its buckling load, with cracked walls
    clause: en1992-1-1 Annex H
    formula: N_sway / (k_stability * N_buckling)
  sway_known:
    title: The model gives the loads and the stiffness of the whole building
    aside: true
    formula: is_known(N_sway * lean) and is_known(N_buckling)
  sway_gain:
    title: Factor for the second-order effects of the whole building
    cases:
      - when: (count(masonry_walls) == 0 or masonry_stands_stiff) and (not has_rc_walls or concrete_stands_stiff)
        clause: "5.4"
        formula: 1
      - when: sway_ratio <= 1 / 3
        clause: en1992-1-1 Annex H
        formula: 1 / (1 - sway_ratio)
      - out_of_range: "the building carries over a third of its buckling load: stiffen it, or give the forces of a second-order analysis"

examples:
  - {given: {H_sway: 16 m, masonry_walls: [{id: A}]}, expect: {lean: 0.002500, sway_known: false}}
  - {given: {H_sway: 16 m, lean_concrete: 0.002, rc_walls: [{id: A}]}, expect: {lean: 0.002000}}
  - {given: {H_sway: 16 m, lean_concrete: 0.003, rc_walls: [{id: A}], masonry_walls: [{id: B}]}, expect: {lean: 0.003000}}
  - {given: &block {H_sway: 10 m, EI_equivalent: 10000 MN*m2, n_swaying: 5, N_sway: 36 MN}, expect: {masonry_stands_stiff: true}}
  - {given: {<<: *block, N_sway: 36.1 MN}, expect: {masonry_stands_stiff: false}}
  - {given: {<<: *block, n_swaying: 2, N_sway: 16 MN}, expect: {masonry_stands_stiff: true}}
  - {given: {<<: *block, n_swaying: 2, N_sway: 16.1 MN}, expect: {masonry_stands_stiff: false}}
  - given: &soft {H_sway: 9 m, N_sway: 10 MN, N_buckling: 90 MN, masonry_stands_stiff: false, concrete_stands_stiff: false, masonry_walls: [{id: A}]}
    expect: {sway_ratio: 0.3333, sway_gain: 1.500, sway_known: true}
  - {given: {<<: *soft, N_buckling: 89.9 MN}, expect: {sway_gain: out_of_range}}
  - {given: {<<: *soft, masonry_stands_stiff: true}, expect: {sway_gain: 1.000}}
  - {given: {<<: *soft, masonry_stands_stiff: true, rc_walls: [{id: B}]}, expect: {sway_gain: 1.500}}
  - {given: {<<: *soft, concrete_stands_stiff: true, masonry_walls: [], rc_walls: [{id: B}]}, expect: {sway_gain: 1.000}}
