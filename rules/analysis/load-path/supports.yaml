# How floors and beams span between their supports, as the plan shows it.
title: Spans and bearings, from the plan
entity: masonry_wall

values:
  l_f:
    title: Longest span of the floors or roof on the wall
    unit: m
    may_be_given: true
    range: [0 m, 50 m]
    when: by_plan
    formula: path.span
  floor_support:
    title: What the wall is to the floor on top of it
    description: "`end` is an end support of a floor; `top_end` is an end support of the top floor or the roof."
    words: [intermediate, end, top_end]
    may_be_given: true
    cases:
      - {when: "by_plan and path.two_sided >= 90[%]", formula: intermediate}
      - {when: by_plan and path.k_above > 0 and not storey.under_attic, formula: end}
      - {when: by_plan, formula: top_end}
  floor_bearing:
    title: Depth to which the floor bears on the wall
    unit: mm
    may_be_given: true
    range: [0 mm, 3 m]
    cases:
      - {when: by_plan and floor_support == intermediate, formula: t}
      - when: by_plan and floors == concrete and slabs_bear
        note: A concrete floor without `floor_bearing` is taken to bear on two thirds of the thickness of an outer wall.
        formula: 2 / 3 * t
      - when: by_plan and floors == timber
        note: A timber floor without `floor_bearing` is taken to bear on half the thickness of its walls.
        formula: t / 2
  q_k_floors:
    title: Greatest characteristic variable load on the floors and roof
    unit: kN/m2
    may_be_given: true
    range: [0 kN/m2, 100 kN/m2]
    when: by_plan
    formula: max(max(f.q_k, f.s_open) for f in all_floors if f.roofed)
  in_ground_storey:
    title: The wall stands in the ground storey
    may_be_given: true
    when: by_plan
    formula: not storey.basement and (not exists(storey.below) or storey.below.basement)
  walls_aligned:
    title: The walls stand on each other through the building's height
    may_be_given: true
    judgement: true
    when: by_plan and all(w.path.on_slab + w.path.on_beams + w.path.on_nothing == 0 for w in building.masonry_walls if w.in_plan and w.bears)
    formula: "true"

  l_eff:
    entity: rc_beam
    title: Effective span
    refines: true
    unit: m
    may_be_given: true
    range: [0.2 m, 40 m]
    when: by_plan and path.seats > 1
    formula: path.beam_span
  system:
    entity: rc_beam
    title: Structural system
    description: It is derived unless the beam overhangs by more than a quarter of its span.
    refines: true
    words: [simply_supported, end_span, interior_span, flat_slab, cantilever]
    may_be_given: true
    when: by_plan and path.seats > 1 and path.overhang <= path.beam_span / 4
    formula: simply_supported if path.seats == 2 else end_span

examples:
  - {given: {by_plan: true, t: 30 cm, path: {two_sided: 0.92}}, expect: {floor_support: intermediate, floor_bearing: 300.0 mm}}
  - {given: {by_plan: true, t: 30 cm, floor_support: end, floors: concrete, slabs_bear: true}, expect: {floor_bearing: 200.0 mm}}
  - {given: {by_plan: true, t: 30 cm, floor_support: end, floors: concrete, slabs_bear: false}, expect: {floor_bearing: unknown}}
  - {given: {by_plan: true, t: 30 cm, floor_support: end, floors: timber, slabs_bear: true}, expect: {floor_bearing: 150.0 mm}}
  - model:
      types: {bearing: {by_plan: true, in_plan: true, bears: true}}
      storeys: [{id: 1, floors: [{id: a, roofed: true, q_k: 2 kN/m2, s_open: 0 kN/m2}, {id: b, roofed: true, q_k: 1 kN/m2, s_open: 3 kN/m2}]}]
      masonry_walls: [&aligned {id: A, type: bearing, path: {G: 9 kN}}, {id: P, type: bearing, bears: false, path: {on_slab: 2 m}}]
    expect: {at: [A], q_k_floors: 3.00 kN/m2, walls_aligned: true}
  - model: {types: &bearing {bearing: {by_plan: true, in_plan: true, bears: true}}, masonry_walls: [*aligned, {id: B, type: bearing, path: {on_slab: 2 m, on_beams: 2 m}}]}
    expect: {at: [A], walls_aligned: unknown}
  - model: {types: *bearing, masonry_walls: [*aligned, {id: B, type: bearing, path: {on_slab: 2 m, on_nothing: 2 m}}]}
    expect: {at: [A], walls_aligned: unknown}
  - {entity: rc_beam, given: {by_plan: true, path: {seats: 2, beam_span: 4 m, overhang: 0.95 m}}, expect: {system: simply_supported}}
  - {entity: rc_beam, given: {by_plan: true, path: {seats: 2, beam_span: 4 m, overhang: 1.05 m}}, expect: {system: unknown}}
