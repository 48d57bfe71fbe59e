# The floors and roofs over a storey: their shapes, how they span, and the loads that stand on them.
entity: floor
source: Geometry
confidence: confirmed

entities:
  floor:
    title: Floor or roof over a storey
    parent: storey
    collection: floors
    label: floor
    if_empty: placeholder
    at_most: 500
  floor_corner:
    title: Corner of a floor's outline
    parent: floor
    collection: outline
    label: corner
    ordered: true
    columns: [x, y]
    if_empty: none
    at_most: 2000
  floor_hole:
    title: Hole in a floor
    parent: floor
    collection: holes
    label: hole
    columns: [corners]
    if_empty: none
    at_most: 200
  hole_corner:
    title: Corner of a hole in a floor
    parent: floor_hole
    collection: corners
    label: corner
    ordered: true
    columns: [x, y]
    at_most: 500
  line_load:
    title: Line load on a floor
    parent: floor
    collection: line_loads
    label: line_load
    numbered: true
    if_empty: none
  point_load:
    title: Point load on a floor
    parent: floor
    collection: point_loads
    label: point_load
    numbered: true
    if_empty: none

inputs:
  spans:
    title: How the floor spans
    description: >-
      `x`, `y` or an angle such as `30 deg` is the direction of a one-way span. Written on a storey, it serves all its floors.
      Without it, each way is tried.
    words: [two_way, x, y, cantilever, at_an_angle]
    or_number: span_angle
  span_angle: {title: "Direction of the span from the x axis, anticlockwise", unit: deg, range: [-360 deg, 360 deg]}
  material: {title: What the floor is made of, words: [concrete, timber]}
  thickness: {symbol: h_slab, title: Thickness of a solid concrete slab, unit: mm, range: [50 mm, 1.5 m]}
  pitch: {title: Pitch of a roof, unit: deg, range: [0 deg, 80 deg]}
  pitch_flattest: {title: "Pitch of the flattest part of a roof with several; `pitch` is then the steepest", unit: deg, range: [0 deg, 80 deg]}

  x: {entity: [floor_corner, hole_corner, point_load], title: "Place in plan, x", unit: m, range: [-1e7 m, 1e7 m]}
  y: {entity: [floor_corner, hole_corner, point_load], title: "Place in plan, y", unit: m, range: [-1e7 m, 1e7 m]}
  start_x: {symbol: x_start, entity: line_load, title: "Start of the line load, x", unit: m, range: [-1e7 m, 1e7 m]}
  start_y: {symbol: y_start, entity: line_load, title: "Start of the line load, y", unit: m, range: [-1e7 m, 1e7 m]}
  end_x: {symbol: x_end, entity: line_load, title: "End of the line load, x", unit: m, range: [-1e7 m, 1e7 m]}
  end_y: {symbol: y_end, entity: line_load, title: "End of the line load, y", unit: m, range: [-1e7 m, 1e7 m]}

exports: [of_timber]

values:
  continuous:
    title: The floor runs on over its inner supports
    may_be_given: true
    formula: not of_timber
  of_timber:
    title: The floor is of timber, as it says or as the walls of its storey do
    cases:
      - {when: given(material), formula: material == timber}
      - formula: not given(thickness) and timber_walls
  timber_walls:
    entity: storey
    title: Walls of the storey say that timber floors hold them, and none says concrete
    formula: >-
      any(as_given(w.floors) == timber for w in masonry_walls if given(w.floors) and given(w.storey))
      and not any(as_given(w.floors) == concrete for w in masonry_walls if given(w.floors) and given(w.storey))

refuse:
  - {if: given(thickness) and given(material) and material == timber, at: thickness, because: "thickness is that of a concrete slab; give a timber floor its g_k"}

examples:
  - model:
      storeys:
        - id: ground
          spans: y
          floors:
            - {id: a, holes: [[[1 m, 1 m], [2 m, 1 m], [2 m, 2 m]]]}
            - {id: b, spans: -30 deg, material: timber, outline: [[0 m, 0 m], [2 m, 1 m], [2 m, 2 m]]}
    expect: [{at: [ground, a], spans: y, continuous: true}, {at: [ground, b], spans: at_an_angle, span_angle: -30.0 deg, continuous: false}]
  - {given: {material: timber, thickness: 200 mm}, expect: {refused: that of a concrete slab}}
  - model:
      storeys: [{id: 1}, {id: 2}]
      masonry_walls: [{id: A, storey: 1, floors: timber}, {id: B, storey: 1}, {id: C, storey: 2, floors: timber}, {id: D, storey: 2, floors: concrete}]
    expect: [{at: [1], timber_walls: true, of_timber: true}, {at: [2], timber_walls: false}]
