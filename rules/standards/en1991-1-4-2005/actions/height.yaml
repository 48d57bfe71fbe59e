# How much of the building, and of each wall, stands in the wind.
standard: en1991-1-4
entity: building
source: Geometry
confidence: confirmed

values:
  z_reached:
    entity: masonry_wall
    title: Level of the top of a wall that may reach above its storey
    unit: m
    cases:
      - {when: not given(h), formula: "0[m]"}
      - {when: not exists(storey), title: A wall without a storey may stand on the roof, formula: H_total + h}
      - title: A parapet may stand on top of its storey
        when: not storey.attic and unheld_top and (stands_as_cantilever or h <= storey.height / 2)
        formula: storey.z + h
      - formula: storey.z_foot + h
  loads_given:
    entity: masonry_wall
    title: The wall gives the load from above
    formula: given(N_G) or given(cases)
  top_shown:
    title: The model shows the whole building, up to its ridge or its flat roof
    formula: >-
      n_levels > 0 and count(outline) > 0
      and any(s.attic or not roof_pitched and not any(w.loads_given for w in s.masonry_walls) for s in storeys if not exists(s.above))

  z_e:
    title: Height of the building above the ground, to its ridge or parapet
    description: Give it where a pitched roof is not modelled as an attic, or where a parapet is not modelled.
    clause: 7.2.2(1)
    unit: m
    may_be_given: true
    range: [0.5 m, 500 m]
    when: top_shown
    formula: max(join([H_total, H_walls + h_rc_parapet if given(h_rc_parapet) else 0[m]], [w.z_reached for w in masonry_walls])) - ground_level

refuse:
  - {if: n_levels > 0 and ground_level >= H_total, at: ground_level, because: the ground lies above the top storey}

examples:
  - title: From the ground to the ridge
    model:
      building: &plan {ground_level: 2.2 m, roof_pitch: 30 deg, outline: [[0 m, 0 m], [9 m, 0 m], [9 m, 8 m]]}
      storeys: [&cellar {id: cellar, height: 2.8 m}, &ground {id: ground, height: 3 m}, {id: roof, height: 2.5 m, attic: true}]
      masonry_walls: [{id: parapet, storey: roof, h: 1 m, floors: none}]
    expect: [{at: [], z_e: 6.100 m}]
  - model: {building: {h_rc_parapet: 0.9 m, outline: [[0 m, 0 m], [9 m, 0 m], [9 m, 8 m]]}, storeys: [*ground]}
    expect: [{at: [], z_e: 3.900 m}]
  - {title: The ridge is not modelled, model: {building: *plan, storeys: [*cellar, *ground]}, expect: [{at: [], z_e: unknown}]}
  - model: {building: &flat {ground_level: 2.2 m, outline: [[0 m, 0 m], [9 m, 0 m], [9 m, 8 m]]}, storeys: [*cellar, {<<: *ground, floors: [{id: roof, pitch: 6 deg}]}]}
    expect: [{at: [], z_e: unknown}]
  - model:
      building: *flat
      storeys: [*cellar, {<<: *ground, floors: [{id: roof, pitch: 5 deg}]}]
      masonry_walls: [{id: parapet, storey: ground, h: 1.5 m, floors: none}, {id: facade, storey: ground, h: 2.8 m, floors: none}]
    expect: [{at: [], z_e: 5.100 m}]
  - {model: {building: *flat, storeys: [*cellar, *ground], masonry_walls: [{id: gable, storey: ground, h: 4 m}]}, expect: [{at: [], z_e: 4.600 m}]}
  - {model: {building: *flat, storeys: [*cellar, *ground], masonry_walls: [{id: screen, storey: ground, h: 2 m, support: cantilever}]}, expect: [{at: [], z_e: 5.600 m}]}
  - {model: {building: *flat, storeys: [*cellar, *ground], masonry_walls: [{id: stray, h: 2 m}]}, expect: [{at: [], z_e: 5.600 m}]}
  - title: Given loads may come from storeys that the model leaves out
    model: {building: *flat, storeys: [*cellar, *ground], masonry_walls: [{id: W, storey: ground, N_G: 500 kN}]}
    expect: [{at: [], z_e: unknown}]
  - {model: {storeys: [*ground]}, expect: [{at: [], z_e: unknown}]}
  - {model: {building: {ground_level: 3 m}, storeys: [*ground]}, expect: {refused: above the top storey}}
  - {entity: masonry_wall, given: {t: 20 cm}, expect: {z_reached: 0.0 m}}
