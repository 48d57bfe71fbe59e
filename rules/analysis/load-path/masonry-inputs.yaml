# What the load path needs to know of a masonry wall and of the floors.
title: What the load path takes
entity: masonry_wall

exports: [span_trial, k_turning, founded]

inputs:
  carried_elsewhere:
    entity: [masonry_wall, rc_wall, rc_column]
    title: It stands on no wall or footing of the model
    yes_no: true
    judgement: true

values:
  weight: {title: Own weight, unit: kN, aside: true, formula: G_wall}
  founded:
    entity: [masonry_wall, rc_column]
    title: It stands on the ground, or on something outside the model
    formula: not exists(storey.below) or exists(footing) or given(carried_elsewhere) and carried_elsewhere
  k_turning:
    title: Stiffness of a metre of the wall against the turning of one end, with the other fixed
    unit: kNm/m
    formula: 4 * E * t^3 / 12 / h * l_net / l
  A_typed:
    title: Area of floor that the wall says it carries
    unit: m2
    cases:
      - {when: given(A_trib), formula: as_given(A_trib)}
      - formula: as_given(l_trib) * as_given(b_trib)

  goes_on:
    entity: concentrated_load
    title: The model writes this load, and it is not yet among the wall's
    aside: true
    formula: not from_plan and not in_wall_loads
  N_placed:
    entity: concentrated_load
    title: Design load, where its place is known
    unit: kN
    when: a_1 + l_b > 0
    formula: max(0, as_given(N_Edc))

  span_open: {entity: floor, title: The model does not say how the floor spans, formula: roofed and not given(spans)}
  way:
    entity: floor
    title: Way of spanning
    words: [open, two_way, one_way, cantilever]
    cases:
      - when: span_open
        note: A floor without `spans` is tried two-way and along each axis of its walls. The figures shown are those of two-way spanning.
        formula: open
      - {when: spans == two_way, formula: two_way}
      - {when: spans == cantilever, formula: cantilever}
      - formula: one_way
  span_direction:
    entity: floor
    title: Direction of a one-way span
    unit: deg
    formula: 0[deg] if way != one_way or spans == 'x' else 90[deg] if spans == 'y' else span_angle
  E_slab:
    entity: floor
    title: Modulus of elasticity of the slab, for its share of the moment at a wall
    unit: GPa
    may_be_given: true
    range: [5 GPa, 50 GPa]
    formula: 30[GPa]
  span_trial:
    entity: building
    title: Number of the way in which floors without `spans` are tried
    formula: 1
  n_span_trials:
    entity: building
    title: Number of ways in which they are tried
    description: Two-way, and all along either axis. Where there are several, also with every other one turned.
    formula: min(5, 1 + 2 * count(f for f in all_floors if f.span_open)) if loads_from_plan else 1

examples:
  - {given: {l_trib: 4 m, b_trib: 2.5 m}, expect: {A_typed: 10.00 m2}}
  - model:
      storeys: [{id: 1}, {id: 2}]
      footings: [{id: F}]
      masonry_walls: [{id: A, storey: 2, footing: F}, {id: B, storey: 2, carried_elsewhere: true}, {id: C, storey: 2}]
      rc_walls: [{id: W}]
      rc_beams: [{id: beam, storey: 1}]
    expect:
      - {at: [A], founded: true}
      - {at: [B], founded: true}
      - {at: [C], founded: false}
      - {at: [W, 1], founded: true}
      - {at: [W, 2], founded: false}
      - {at: [beam], founded: false}
  - {entity: concentrated_load, given: {a_1: 0.1 m, l_b: 0.2 m, N_Edc: 0.5 kN}, expect: {N_placed: 0.500 kN}}
  - {entity: building, given: {loads_from_plan: true, storeys: [{id: 1, floors: [{id: a, span_open: true}]}]}, expect: {n_span_trials: 3.00, span_trial: 1.00}}
  - entity: building
    given: {loads_from_plan: true, storeys: [{id: 1, floors: [{id: a, span_open: true}, {id: b, span_open: true}, {id: c, span_open: true}]}]}
    expect: {n_span_trials: 5.00}
  - {entity: building, given: {loads_from_plan: false}, expect: {n_span_trials: 1.00}}
