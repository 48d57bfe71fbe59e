# A concrete wall and the rigid basement: it is a wall of the box, or it rises through the box and is fixed at its top.
entity: rc_wall
source: Geometry
confidence: confirmed
exports: [in_box, z_hinge, at_hinge, below_hinge, foot, lowest]

entities:
  rc_wall:
    links:
      foot: {to: rc_section, formula: only(s for s in sections if s.at_base)}
      lowest: {to: rc_wall_storey, formula: only(s for s in storeys if not exists(s.below))}

values:
  in_box:
    title: The wall lies wholly within a rigid basement
    formula: ground_level > 0 and count(storeys) > 0 and all(s.storey.rigid_box for s in storeys)
  z_hinge:
    title: Level at which the wall is fixed, which is the top of a rigid basement that it rises through
    unit: m
    formula: sum(s.storey.height for s in storeys if s.storey.rigid_box) if ground_level > 0 and count(storeys) > 0 and not in_box else 0
  at_hinge: {entity: rc_section, title: The section is where the wall is fixed, formula: "at_base if z_hinge == 0 else abs(z - z_hinge) < 1[mm]"}
  below_hinge: {entity: rc_section, title: The section lies in the basement that the wall rises through, formula: z_hinge > 0 and z < z_hinge and not at_hinge}

examples:
  - model:
      building: {ground_level: 2.5 m, rigid_floors: true}
      storeys: [{id: cellar, height: 2.8 m, concrete_all_round: true}, {id: ground, height: 3 m}]
      rc_walls:
        - {id: box, up_to: cellar}
        - {id: core, sections: [{id: a, z: 0 m}, {id: b, z: 2.8 m}, {id: c, z: 2.802 m}, {id: d, z: 2.7995 m}]}
    expect:
      - {at: [box], in_box: true, z_hinge: 0.000 m, h_w: 2.800 m, h_s: 2.800 m}
      - {at: [core], in_box: false, z_hinge: 2.800 m, h_s: 3.000 m}
      - {at: [core, a], at_hinge: false, below_hinge: true}
      - {at: [core, b], at_hinge: true, below_hinge: false}
      - {at: [core, c], at_hinge: false, below_hinge: false}
      - {at: [core, d], at_hinge: true, below_hinge: false}
  - model: {storeys: [{id: ground, height: 3 m}], rc_walls: [{id: W, up_to: ground, h_w: 3 m}]}
    expect: {refused: either h_w or up_to}
  - model:
      building: {ground_level: 0.95 m}
      storeys: [{id: 1, height: 1 m, rigid_box: true}, {id: 2, height: 3 m, rigid_box: false}]
      rc_walls: [{id: low, h_w: 1 m}, {id: tall, h_w: 4 m, sections: [{id: a, z: 0 m}, {id: b, z: 1 m}]}]
    expect: [{at: [low], in_box: true, z_hinge: 0.00 m}, {at: [tall], z_hinge: 1.00 m}, {at: [tall, a], below_hinge: true}, {at: [tall, b], at_hinge: true}]
  - model: {storeys: [{id: 1, height: 3 m, rigid_box: true}, {id: 2, height: 3 m, rigid_box: false}], rc_walls: [{id: low, h_w: 3 m}, {id: tall, h_w: 6 m}]}
    expect: [{at: [low], in_box: false}, {at: [tall], z_hinge: 0.0 m}]
