# In a model of the whole building, no part of a floor may lack a wall to carry it, and no load may be left out of the mass.
title: Balance of floor areas and of masses
entity: storey

exports: [areas_stated, concrete_loaded, weighed_apart]

values:
  area_stated:
    entity: masonry_wall
    title: The wall gives the floor area that it carries
    formula: given(A_trib) or given(l_trib)
  rc_area_stated:
    entity: rc_wall_storey
    title: The wall gives the floor area that it carries
    formula: given(A_trib)
  areas_stated:
    title: A wall of the storey gives the floor area that it carries
    formula: any(w.area_stated for w in masonry_walls) or any(w.rc_area_stated for w in rc_storeys)
  A_carried:
    title: Area of the floor that the walls carry
    unit: m2
    formula: sum(w.A_trib for w in masonry_walls if w.area_stated) + sum(w.A_trib for w in rc_storeys if w.rc_area_stated)
  floor_carried:
    title: Members outside the model carry the floor that the walls' tributary areas leave out
    description: Follows from the model where those areas cover 95 % of the floor.
    may_be_given: true
    judgement: true
    when: A_carried >= 95[%] * floor_area
    formula: true

  load_stated:
    entity: masonry_wall
    title: The wall gives its permanent load, or the floor that it carries
    formula: given(N_G) or given(G_floor) or given(A_trib) or given(l_trib)
  G_carried:
    title: Permanent load on the storey's masonry walls, at mid-height
    unit: kN
    formula: sum(w.N_G + w.N_further - w.G_wall / 2 for w in masonry_walls if w.load_stated)
  section_loaded:
    entity: rc_section
    title: The section gives its permanent load, or the wall the floor that it carries
    formula: given(N_G) or given(A_trib)
  G_mid:
    entity: rc_wall_storey
    title: Permanent load on the wall at mid-height, as its sections in this storey give it
    unit: kN
    formula: >-
      max(join([0[kN]], [s.N_G - G_storey / 2 for s in sections if s.section_loaded and storey.z - storey.height <= s.z < storey.z]))
  concrete_loaded:
    title: A concrete wall of the storey gives its loads
    formula: any(any(s.section_loaded for s in w.sections) for w in rc_storeys)
  weighed_apart:
    title: The loads follow from the plan, but this storey or one above gives its mass or its floor area
    formula: loads_from_plan and any(given(s.mass) or given(s.floor_area) for s in from_here_up) and is_known(G_applied)
  loads_in_mass:
    title: The walls carry no more than the storeys weigh
    description: The margin is for rounded tributary areas. The standard gives none.
    formula: G_carried + sum(w.G_mid for w in rc_storeys) <= 105[%] * P_tot and not (weighed_apart and G_applied - G_members / 2 > 105[%] * P_tot)

examples:
  - {entity: masonry_wall, given: {A_trib: 9 m2}, expect: {load_stated: true}}
  - {entity: masonry_wall, given: {l_trib: 4 m}, expect: {load_stated: true}}
  - model:
      storeys: [{id: 1, G_applied: 900 kN}, {id: 2, mass: 50 t}]
      building: {loads_from_plan: true}
      masonry_walls: [{id: M, storey: 1, N_G: 100 kN, N_further: 30 kN, G_wall: 20 kN}]
    expect: {at: [1], G_carried: 120.0 kN, weighed_apart: true}
  - model: {storeys: [{id: 1, height: 3 m}], rc_walls: [{id: W, sections: [{id: a, z: 0 m, N_G: 9 kN}, {id: b, z: 1 m}]}]}
    expect: {at: [1], concrete_loaded: true}
