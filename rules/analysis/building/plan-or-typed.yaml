# Whether the loads on the members follow from the plan, or from tributary areas and forces that the model types.
title: The choice of take-down
entity: building

exports: [by_plan, in_plan, loads_typed, bears]

traits:
  carrying: {title: "Wall, beam or column that carries gravity loads"}

entities:
  masonry_wall: {includes: [carrying]}
  rc_wall_storey: {includes: [carrying]}
  rc_beam: {includes: [carrying]}
  rc_column: {includes: [carrying]}

values:
  load_bearing:
    entity: masonry_wall
    title: Floors and other members may bear on the wall
    description: Give false for a partition or an infill. Its weight still goes to what it stands on.
    may_be_given: true
    formula: "true"
  bears:
    entity: masonry_wall
    title: The wall carries what lies over it
    aside: true
    formula: >-
      load_bearing and not parapet and not (given(floors) and as_given(floors) == 'none' or given(edge_top) and as_given(edge_top) == 'free'
      or given(support) and as_given(support) in ['A', 'B', 'C', 'D', 'cantilever'])

  in_plan:
    entity: carrying
    title: The model gives the member's storey, size and place in plan
    aside: true
    formula: given(x) and is_known(storey.level) and given(y) and sized and is_known(angle)
  by_plan:
    entity: carrying
    title: The member's loads follow from the plan
    aside: true
    formula: loads_from_plan and in_plan

  loads_typed:
    entity: masonry_wall
    title: The model gives the wall's loads, or the floor that it carries
    formula: >-
      given(A_trib) or given(l_trib) or given(b_trib) or given(G_floor) or given(Q_floor) or given(N_G) or given(N_Q)
      or given(cases) or given(cases.N_Ed) or given(cases.N_top) or given(cases.N_mid) or given(cases.N_bottom) or given(effects) or given(combine)
  concrete_typed:
    entity: rc_wall
    title: The model gives the wall's loads, or the floor that it carries
    formula: >-
      given(A_trib) or given(sections.N_G) or given(sections.N_Q) or given(sections.effects.N_k) or given(sections.cases.N_Ed)
      or given(sections.combine)
  any_typed:
    title: Some wall gives its loads
    formula: any(w.loads_typed for w in masonry_walls) or any(w.concrete_typed for w in rc_walls)
  loads_wanted:
    title: A member has a place in plan and gives no loads, or a floor has loads that no wall could have typed
    formula: >-
      any((given(w.x) or given(w.y)) and not w.loads_typed for w in masonry_walls)
      or any((given(w.x) or given(w.y)) and not w.concrete_typed for w in rc_walls)
      or any(given(b.storey) and not given(b.cases.M_Ed) for b in rc_beams) or any(given(c.storey) and not given(c.cases.N_Ed) for c in rc_columns)
      or any(any(f.loaded_apart for f in s.floors) for s in storeys)
  plan_described:
    title: The model places a member by its ends, or describes a floor
    formula: >-
      any(given(w.start_x) for w in masonry_walls) or any(given(w.start_x) for w in rc_walls) or any(given(b.start_x) for b in rc_beams)
      or any(given(c.storey) for c in rc_columns) or any(given(s.floors) or any(given(f.spans) for f in s.floors) for s in storeys)
  loaded_apart:
    entity: floor
    title: The floor has loads other than its storey's
    formula: >-
      given(g_finishes) or count(line_loads) + count(point_loads) > 0
      or given(category) and not (given(storey.category) and as_given(category) == as_given(storey.category))
      or given(g_k) and not (given(storey.g_k) and as_given(g_k) == as_given(storey.g_k))
      or given(q_k) and not (given(storey.q_k) and as_given(q_k) == as_given(storey.q_k))
  loads_from_plan:
    title: The loads on walls, beams and columns follow from the plan
    description: It holds unless every member gives its own. A tributary area that a wall gives still replaces the derived one.
    may_be_given: true
    aside: true
    formula: >-
      n_levels > 0 and loads_wanted
      and (plan_described or not any_typed and count(outline) > 0
      and all(any(given(w.storey) for w in s.masonry_walls if given(w.storey)) or count(s.rc_storeys) > 0 for s in storeys))

examples:
  - {entity: masonry_wall, given: {floors: none}, expect: {bears: false}}
  - {entity: masonry_wall, given: {edge_top: free}, expect: {bears: false}}
  - {entity: masonry_wall, given: {support: A}, expect: {bears: false}}
  - model:
      storeys: [{id: 1}]
      masonry_walls: [{id: A, storey: 1, y: 0 m, sized: true, angle: 0 deg, l_trib: 4 m}, {id: B}]
    expect: [{at: [A], in_plan: false, loads_typed: true}, {any_typed: true}]
  - {given: {masonry_walls: [{id: A, x: 0 m}]}, expect: {loads_wanted: true}}
  - {given: {rc_walls: [{id: A, x: 0 m}]}, expect: {loads_wanted: true}}
  - {given: {storeys: [{id: 1}], rc_walls: [{id: A, x: 0 m, A_trib: 9 m2}]}, expect: {loads_wanted: false}}
  - {given: {storeys: [{id: 1}], rc_beams: [{id: B, storey: 1}]}, expect: {loads_wanted: true}}
  - {given: {storeys: [{id: 1}], rc_columns: [{id: C, storey: 1}]}, expect: {loads_wanted: true}}
  - {given: {storeys: [{id: 1}], rc_beams: [{id: B}], rc_columns: [{id: C}]}, expect: {loads_wanted: false}}
  - given: {storeys: [{id: 1}, {id: 2, floors: [{id: a}, {id: b, g_finishes: 1 kN/m2}]}]}
    expect: {loads_wanted: true, plan_described: true}
  - model:
      storeys:
        - id: 1
          <<: &loads {g_k: 5 kN/m2, q_k: 2 kN/m2, category: A}
          floors:
            - {id: same, <<: *loads}
            - {id: heavier, g_k: 6 kN/m2}
            - {id: busier, q_k: 3 kN/m2}
            - {id: office, category: B}
            - {id: post, point_loads: [{x: 1 m, y: 1 m, G: 9 kN}]}
    expect:
      - {at: [1, same], loaded_apart: false}
      - {at: [1, heavier], loaded_apart: true}
      - {at: [1, busier], loaded_apart: true}
      - {at: [1, office], loaded_apart: true}
      - {at: [1, post], loaded_apart: true}
  - title: An outline is enough where every storey has a wall
    given:
      <<: &outlined {loads_wanted: true, plan_described: false, any_typed: false, outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 4 m]]}
      storeys: [{id: 1, height: 3 m}]
      rc_walls: [{id: W}]
    expect: {loads_from_plan: true}
  - {given: {<<: *outlined, storeys: [{id: 1}, {id: 2}], masonry_walls: [{id: A, storey: 1}]}, expect: {loads_from_plan: false}}
