# The building, its storeys and the directions it is analysed in.
source: Černac 2006 for 4.3.1 and 4.3.3; the rest as recalled
confidence: secondary

entities:
  building:
    title: Building
  storey:
    title: Storey
    collection: storeys
    ordered: true
    at_most: 200
  direction:
    title: Direction of analysis
    collection: directions
    at_most: 36
    rows: [{id: x}, {id: y}]
  storey_direction:
    title: Storey in a direction
    parent: direction
    collection: storeys
    label: storey
    ordered: true
    links:
      storey: {to: storey, reverse: directions}
    generated: {for_each: storey, only: true}

inputs:
  height: {symbol: h_storey, entity: storey, title: "Storey height, floor to floor", unit: m, range: [1 m, 20 m], source: Geometry, confidence: confirmed}
  rigid_floors:
    entity: building
    title: The floors are rigid in their plane
    clause: en1998-1 4.3.1(4)
    yes_no: true
    judgement: true

values:
  z:
    entity: storey
    title: Level of the storey's top above the base
    source: Geometry
    confidence: confirmed
    unit: m
    formula: sum(s.height for s in from_here_down)

  angle:
    entity: direction
    title: Angle from the x axis, anticlockwise
    source: Geometry
    confidence: confirmed
    unit: deg
    may_be_given: true
    range: [-360 deg, 360 deg]
    cases:
      - when: id in ['x', 'X']
        formula: 0[deg]
      - when: id in ['y', 'Y']
        formula: 90[deg]

  n_levels:
    entity: building
    title: Number of storeys
    formula: count(storeys)
  H_total:
    entity: building
    title: Height of the building above its base
    unit: m
    formula: sum(s.height for s in storeys)
  level:
    entity: storey
    title: Number of the storey, from 1 at the base
    formula: count(from_here_down)

  placed:
    entity: [masonry_wall, rc_wall]
    title: The wall has a place in plan
    formula: given(x) or given(y)

  has_rc_walls:
    entity: building
    title: The building has concrete walls
    source: EN 1998-1 9.5.1, as recalled
    confidence: confirmed
    formula: count(rc_walls) > 0

examples:
  - model:
      storeys: [{id: ground, height: 3.4 m}, {id: first, height: 2.9 m}]
      directions: [{id: x}, {id: y}, {id: skew}]
    expect:
      - {at: [ground], z: 3.400 m}
      - {at: [first], z: 6.300 m}
      - {at: [x], angle: 0.0 deg}
      - {at: [y], angle: 90.0 deg}
      - {at: [skew], angle: unknown}
