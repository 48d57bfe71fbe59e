# The concrete wall's counterparts of the values that outer-faces.yaml gives a masonry wall.
entity: rc_wall_storey
source: Geometry
confidence: confirmed

exports: [l_face, h_face]

values:
  outer_left: {title: The left face looks out, formula: concrete_faces.left}
  outer_right: {title: The right face looks out, formula: concrete_faces.right}
  ground_beside: {title: Level of the earth against the walls that it touches, unit: m, formula: concrete_ground.level}
  unroofed_face: {title: A face looks into no covered room, formula: rc_drawn and rc_exposed.open}
  fill_as_given: {title: Height of the earth as the wall gives it, unit: m, formula: "max(0, h_fill - storey.z_foot)"}
  h_face: {title: Height over which the wall spans, unit: m, formula: storey.height}
  l_face: {title: Length of the face, unit: m, formula: l_w}
