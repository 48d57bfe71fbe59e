# Where the ground lies, and which storeys are basements or an attic.
entity: storey
source: Geometry
confidence: confirmed

exports: [basement, under_attic, z_foot, n_above_ground, H_walls]

values:
  ground_level:
    entity: building
    title: Height of the ground above the foot of the lowest storey
    symbol: z_ground
    description: Where the ground slopes, give its lowest level, and `h_fill` on each wall that retains more.
    unit: m
    may_be_given: true
    range: [0 m, 30 m]
    formula: 0[m]

  attic:
    title: The storey is an attic
    description: >-
      Its `height` reaches to the ridge, and its floor is the roof. It is a mass and a load on the storey below.
      Its gables and knee walls are no shear walls.
    may_be_given: true
    formula: "false"

  basement:
    title: More than half of the storey lies below the ground
    formula: ground_level > 0 and z - height / 2 < ground_level

  under_attic:
    title: An attic stands on the storey
    formula: exists(above) and above.attic
  z_foot:
    title: Level of the storey's foot above the base
    unit: m
    formula: z - height

  n_above_ground:
    entity: building
    title: Number of full storeys above the ground
    formula: n_levels - count(s for s in storeys if s.basement or s.attic)
  H_walls:
    entity: building
    title: Height of the building above its base, without the attic
    unit: m
    formula: H_total - sum(s.height for s in storeys if s.attic) if count(s for s in storeys if s.attic) > 0 else H_total

refuse:
  - {if: attic and exists(above), at: attic, because: only the top storey can be an attic}
  - {if: attic and not exists(below), at: attic, because: an attic stands on another storey}

examples:
  - title: A basement is more than half buried
    model:
      building: {ground_level: 4.5 m}
      storeys: [{id: cellar, height: 3 m}, {id: ground, height: 3 m}, {id: roof, height: 2 m, attic: true}]
    expect:
      - {at: [cellar], basement: true}
      - {at: [ground], basement: false, under_attic: true, z_foot: 3.000 m}
      - {at: [], n_above_ground: 1.000, H_walls: 6.000 m}
  - {model: {building: {ground_level: 1.51 m}, storeys: [{id: cellar, height: 3 m}]}, expect: [{at: [cellar], basement: true}]}
  - {model: {storeys: [{id: ground}]}, expect: [{at: [ground], basement: false}]}
  - {model: {storeys: [{id: a}, {id: b, attic: true}, {id: c}]}, expect: {refused: only the top storey}}
  - {model: {storeys: [{id: a, attic: true}]}, expect: {refused: stands on another storey}}
