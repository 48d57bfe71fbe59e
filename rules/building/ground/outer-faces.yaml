# The storeys that earth may stand against, and the faces of their walls that look out.
entity: retaining
source: Geometry
confidence: confirmed

exports: [earth_acts, backfilled, l_face, h_face]

traits:
  retaining: {title: Wall of one storey that may retain earth}

entities:
  masonry_wall: {includes: [retaining]}
  rc_wall_storey: {includes: [retaining]}

inputs:
  h_fill:
    entity: [masonry_wall, rc_wall]
    title: Height of the earth against the wall, above its foot
    description: Give it where the ground slopes. Write `0 m` for an outer wall that stands free, as at a ramp or a light well.
    unit: m
    range: [0 m, 30 m]

solvers:
  outer_faces:
    entity: storey
    title: The faces of the storey's walls that look out of the building
    run: layout.enclosure.outer_sides
    when: backfilled
    takes:
      masonry: &masonry
        each: w in masonry_walls if w.placed
        <<: &of_masonry {"x [m]": w.x, "y [m]": w.y, "l [m]": w.l, "angle [deg]": w.angle, "t [m]": w.t}
      concrete: &concrete
        each: w in rc_storeys if w.placed
        <<: &of_concrete {"x [m]": w.x, "y [m]": w.y, "l [m]": w.l_w, "angle [deg]": w.angle, "t [m]": w.b_w}
      outline:
        x [m]: "[p.x for p in building.outline] if count(building.outline) > 0 else [0[m]]"
        y [m]: "[p.y for p in building.outline] if count(building.outline) > 0 else [0[m]]"
    tables:
      masonry_faces: {entity: masonry_wall, title: The faces that look out, rows: masonry, columns: &faces {left: yes_no, right: yes_no}}
      concrete_faces: {entity: rc_wall_storey, title: The faces that look out, rows: concrete, columns: *faces}
  neighbouring_ground:
    entity: storey
    title: The earth against the walls that touch those of the storey in plan, in any storey
    run: layout.enclosure.ground_beside
    when: below_slope
    takes:
      masonry: *masonry
      concrete: *concrete
      filled_masonry: {each: w in building.masonry_walls if w.fill_level > 0 and w.placed, <<: *of_masonry, "level [m]": w.fill_level}
      filled_concrete: {each: w in building.all_rc_storeys if w.fill_stated and w.placed, <<: *of_concrete, "level [m]": w.h_fill}
    tables:
      masonry_ground: {entity: masonry_wall, title: The highest earth beside the wall, rows: masonry, columns: {level: m}}
      concrete_ground: {entity: rc_wall_storey, title: The highest earth beside the wall, rows: concrete, columns: {level: m}}

values:
  fill_stated: {title: The wall gives the height of its fill, formula: given(h_fill)}
  earth_acts:
    entity: building
    title: Earth stands against some of the building
    aside: true
    formula: ground_level > 0 or any(w.fill_stated for w in masonry_walls) or any(w.fill_given for w in rc_walls)
  fill_given: {entity: rc_wall, title: The wall gives the height of its fill, formula: given(h_fill)}
  fill_level:
    entity: masonry_wall
    title: Level above the base of the earth that the wall gives, or zero
    unit: m
    formula: storey.z_foot + h_fill if fill_stated and h_fill > 0 else 0
  highest_fill:
    entity: building
    title: Highest level of the earth that a wall gives
    unit: m
    formula: max(join(join([0[m]], [w.fill_level for w in masonry_walls]), [w.h_fill for w in rc_walls if w.fill_given]))
  below_slope:
    entity: storey
    title: A wall gives earth that stands higher than both the ground level and the storey's foot
    aside: true
    formula: earth_acts and highest_fill > max(ground_level, z_foot) + 0.1[m]
  backfilled:
    entity: storey
    title: Earth may stand against the storey
    aside: true
    formula: >-
      earth_acts and (ground_level > z_foot or any(w.fill_stated and w.h_fill > 0 for w in masonry_walls)
      or any(w.fill_stated and w.h_fill > z_foot for w in rc_storeys) or below_slope)

  outer_left: {entity: masonry_wall, title: The left face looks out, formula: masonry_faces.left}
  outer_right: {entity: masonry_wall, title: The right face looks out, formula: masonry_faces.right}
  ground_beside: {entity: masonry_wall, title: Level of the earth against the walls that it touches, unit: m, formula: masonry_ground.level}
  unroofed_face: {entity: masonry_wall, title: A face looks into no covered room, formula: drawn and exposed.open}
  fill_as_given: {entity: masonry_wall, title: Height of the earth as the wall gives it, unit: m, formula: h_fill}
  h_face: {entity: masonry_wall, title: Height over which the wall spans, unit: m, formula: h}
  l_face: {entity: masonry_wall, title: Length of the face, unit: m, formula: l}

examples:
  - model: {storeys: [{id: 1, height: 3 m}], masonry_walls: [{id: A, storey: 1, h_fill: 0.8 m, placed: false}]}
    expect: {at: [1], backfilled: true, outer_faces.takes: {outline: {x: [0.0 m], y: [0.0 m]}}}
  - model: {building: {earth_acts: true}, storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}], rc_walls: [{id: W, h_fill: 2 m}]}
    expect: [{at: [1], backfilled: true}, {at: [2], backfilled: false}]
