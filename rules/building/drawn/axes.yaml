# The masonry walls whose whole place is known, and the straight axes that they form, whether primary or not.
entity: masonry_wall
source: Geometry
confidence: confirmed

exports: [drawn, axis, axis_from, axis_to]

entities:
  opening:
    links:
      in_building: {to: building, reverse: masonry_openings, formula: building}

solvers:
  wall_axes:
    entity: building
    title: The straight lines that the walls of each storey form
    run: drawn.axes.axes
    when: any(w.drawn for w in masonry_walls)
    takes:
      walls:
        each: w in masonry_walls if w.drawn
        separate: true
        level: w.storey.level
        <<: {"x [m]": w.x, "y [m]": w.y, "l [m]": w.l, "angle [deg]": w.angle, "t [m]": w.t}
    tables:
      axis: {entity: masonry_wall, title: The wall's place on its axis, aside: true, rows: walls, columns: {number: "", start: m, sense: "", length: m}}

values:
  drawn:
    title: The model gives the wall's storey, its place in plan and that of each opening
    aside: true
    formula: >-
      given(x) and given(y) and given(l) and given(t) and given(storey) and (given(start_x) or given(angle) or given(direction))
      and not given(l_net) and all(given(o.offset) and given(o.width) and given(o.height) for o in openings)
  axis_from:
    entity: opening
    title: Place along the wall's axis where the opening begins
    unit: m
    formula: axis.start + axis.sense * (offset + width / 2) - width / 2
  axis_to: {entity: opening, title: Place along the wall's axis where the opening ends, unit: m, formula: axis_from + width}

examples:
  - model:
      types: {wall: {storey: ground, t: 30 cm}}
      storeys: [{id: ground}]
      masonry_walls:
        - {id: A, type: wall, start: [0 m, 0 m], end: [4 m, 0 m]}
        - {id: B, type: wall, start: [9 m, 0 m], end: [4 m, 0 m], openings: 1 x 2 m at 0.5 m}
        - {id: net, type: wall, x: 0 m, y: 5 m, l: 4 m, direction: x, l_net: 3 m}
        - {id: loose, type: wall, x: 0 m, y: 7 m, l: 4 m, angle: 0 deg, openings: [{width: 1 m, height: 1 m}]}
        - {id: turning, type: wall, x: 0 m, y: 9 m, l: 4 m}
    expect:
      - {at: [B, "1"], axis_from: 7.500 m, axis_to: 8.500 m}
      - {at: [net], drawn: false}
      - {at: [loose], drawn: false}
      - {at: [turning], drawn: false}
  - model: {storeys: [{id: 1}], masonry_walls: [{id: A, storey: 1, x: 0 m, l: 4 m, t: 20 cm, angle: 0 deg}]}
    expect: {at: [A], drawn: false}
