# The characteristic actions on a footing are the sums of those of the walls on it.
title: Actions on a footing from its walls
entity: footing
source: Gotovac (2016), 7.4

values:
  G_outer_stack:
    entity: masonry_wall
    title: Weight of that leaf in this storey, and in those above in which the wall repeats
    unit: kN
    cases:
      - when: G_outer > 0 and taken_down and repeats_above
        formula: G_outer * sum(s.height for s in storey.from_here_up) / storey.height
      - formula: G_outer
  N_G:
    title: Vertical load from permanent actions, without G_footing and G_stem
    unit: kN
    axial: true
    may_be_given: true
    range: [0 kN, 1e6 kN]
    when: under_walls
    formula: >-
      sum(w.N_G + w.G_outer_stack + (w.path.outer if w.by_plan else sum(a.G_outer_stack for a in w.walls_above)) for w in walls_on_top)
      + sum(w.foot.N_G for w in rc_on_top) + sum(c.N_G for c in columns_on_top)
  N_Q:
    title: Vertical load from imposed loads
    unit: kN
    axial: true
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    when: under_walls
    formula: sum(w.N_Q for w in walls_on_top) + sum(w.foot.N_Q for w in rc_on_top) + sum(c.N_Q for c in columns_on_top)
  N_S:
    title: Vertical load from snow
    unit: kN
    axial: true
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    cases:
      - when: under_walls
        formula: sum(w.N_S for w in walls_on_top) + sum(w.foot.N_S for w in rc_on_top) + sum(c.N_S for c in columns_on_top if snow)
      - when: not snow
        formula: 0[kN]

  N_W:
    title: Vertical load from wind
    unit: kN
    axial: true
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    when: under_walls
    formula: sum(w.N_W for w in walls_on_top) + sum(w.foot.N_W for w in rc_on_top)
  V_W:
    title: Horizontal force along the length, from wind
    unit: kN
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    when: under_walls
    formula: sum(w.V_W for w in walls_on_top) + sum(w.foot.V_W for w in rc_on_top)
  M_W:
    title: Moment along the length at the base of the wall, from wind
    unit: kNm
    may_be_given: true
    range: [-1e7 kNm, 1e7 kNm]
    when: under_walls
    formula: sum(w.M_W for w in walls_on_top) + sum(w.foot.M_W for w in rc_on_top) + M_W_couple

  N_E:
    title: Vertical load from the design earthquake
    unit: kN
    axial: true
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    when: under_walls
    formula: sum(w.N_E for w in walls_on_top) + sum(w.foot.N_seismic for w in rc_on_top)
  V_E:
    title: Horizontal force along the length, from the design earthquake
    unit: kN
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    when: under_walls
    formula: sum(w.V_E for w in walls_on_top) + sum(w.foot.V_seismic for w in rc_on_top)
  M_E:
    title: Moment along the length at the base of the wall, from the design earthquake
    unit: kNm
    may_be_given: true
    range: [-1e7 kNm, 1e7 kNm]
    when: under_walls
    formula: sum(w.M_E for w in walls_on_top) + sum(w.foot.M_seismic for w in rc_on_top) + M_E_couple

  N_Q_0:
    title: Vertical load from the combination value of the imposed loads
    unit: kN
    cases:
      - when: N_Q == 0
        formula: 0[kN]
      - when: given(N_Q) or given(category) or given(psi_0)
        formula: psi_0 * N_Q
      - formula: sum(w.N_Q_0 for w in walls_on_top) + sum(w.foot.N_Q_0 for w in rc_on_top) + sum(c.psi_0 * c.N_Q for c in columns_on_top)

  N_Q_2:
    title: Vertical load from the quasi-permanent value of the imposed loads
    unit: kN
    cases:
      - when: N_Q == 0
        formula: 0[kN]
      - when: given(N_Q) or given(category) or given(psi_2)
        formula: psi_2 * N_Q
      - formula: sum(w.N_Q_2 for w in walls_on_top) + sum(w.foot.N_Q_2 for w in rc_on_top) + sum(c.psi_2 * c.N_Q for c in columns_on_top)

refuse:
  - entity: masonry_wall
    if: >-
      footings_linked and not exists(footing) and not exists(rests_on) and not (exists(storey) and exists(storey.below))
      and not (given(carried_elsewhere) and carried_elsewhere)
    at: t
    because: "the wall's load reaches no footing: give footing, or carried_elsewhere: true"

examples:
  - {given: {N_Q: 50 kN, category: C}, expect: {imposed_acts: true, N_Q_0: 35.00 kN, N_Q_2: 30.00 kN, sigma_Rd: unknown}}
  - model:
      masonry_walls:
        - {id: a, footing: both, N_G: 100 kN, N_Q: 20 kN, N_S: 3 kN, category: A}
        - {id: b, footing: both, N_G: 50 kN, N_Q: 10 kN, N_S: 2 kN, category: E}
        - {id: c, footing: shop, N_Q: 10 kN, category: A}
        - {id: d, footing: factors, N_Q: 10 kN, category: A}
        - {id: e, footing: more, N_Q: 10 kN, category: A}
        - {id: f, carried_elsewhere: true}
      footings:
        - {id: both}
        - {id: shop, category: E}
        - {id: factors, psi_0: 0.5, psi_2: 0.1}
        - {id: more, N_Q: 40 kN}
    expect:
      - {at: [both], combine: true, N_G: 150.0 kN, N_Q: 30.00 kN, N_S: 5.000 kN, N_Q_0: 24.00 kN, N_Q_2: 14.00 kN}
      - {at: [both], psi_0: 1.000, psi_2: 0.800}
      - {at: [shop], N_Q_0: 10.00 kN, N_Q_2: 8.000 kN}
      - {at: [factors], N_Q_0: 5.000 kN, N_Q_2: 1.000 kN}
      - {at: [more], N_Q_0: 28.00 kN, N_Q_2: 12.00 kN}
  - model: {masonry_walls: [{id: a, footing: f}, {id: b, t: 30 cm}], footings: [{id: f}]}
    expect: {refused: reaches no footing}
  - model: {masonry_walls: [{id: a, footing: f, angle: 10 deg}, {id: b, footing: f, angle: 15 deg}], footings: [{id: f}]}
    expect: [{at: [f], angle: 12.50 deg}]
  - title: The unloaded leaf of a cavity wall stands on the footing too
    model:
      storeys: [{id: ground, height: 3 m}, {id: first, height: 3 m}, {id: second, height: 1.5 m}]
      types: {cavity: {l: 4 m, h: 3 m, t_outer: 100 mm, unit_weight_outer: 20 kN/m3}}
      masonry_walls:
        - {id: low, type: cavity, storey: ground, footing: f, N_G: 100 kN, openings: [{width: 1 m, height: 2 m}]}
        - {id: up, type: cavity, storey: first, rests_on: low}
      footings: [{id: f}]
    expect: [{at: [low], G_outer: 20.00 kN}, {at: [f], N_G: 156.0 kN}]
  - model:
      masonry_walls: [{id: A, footing: F, M_W: 10 kNm, M_E: 20 kNm, G_outer: 9 kN, taken_down: false, repeats_above: true}]
      footings: [{id: F, M_W_couple: 4 kNm, M_E_couple: 6 kNm}]
    expect: [{at: [F], M_W: 14.0 kNm, M_E: 26.0 kNm}, {at: [A], G_outer_stack: 9.0 kN}]
