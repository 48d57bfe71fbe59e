# Walls and beams that are placed by the ends of their centre lines. The reader turns ends into a centre and a length.
entity: [masonry_wall, rc_wall, rc_beam]
source: Geometry
confidence: confirmed

inputs:
  start_x:
    title: Start of the centre line, x
    symbol: x_start
    description: "Write both coordinates as `start: [0 m, 4 m]`. With `end`, they stand in place of the centre, the length and the angle."
    unit: m
    range: [-1e7 m, 1e7 m]
  start_y: {symbol: y_start, title: "Start of the centre line, y", unit: m, range: [-1e7 m, 1e7 m]}
  end_x: {symbol: x_end, title: "End of the centre line, x", unit: m, range: [-1e7 m, 1e7 m]}
  end_y: {symbol: y_end, title: "End of the centre line, y", unit: m, range: [-1e7 m, 1e7 m]}

  x: {entity: rc_beam, title: "Centre of the beam in plan, x", unit: m, range: [-1e7 m, 1e7 m]}
  y: {entity: rc_beam, title: "Centre of the beam in plan, y", unit: m, range: [-1e7 m, 1e7 m]}
  l: {entity: rc_beam, title: Length of the beam in plan, unit: m, range: [0.2 m, 200 m]}

  bonded_junctions:
    entity: building
    title: Masonry walls that meet are bonded or tied to each other, and are built together
    description: Cross walls then stiffen the edges of a wall and support it under wind.
    yes_no: true
    judgement: true

values:
  angle_of_ends:
    title: Angle of the line from the start to the end
    unit: deg
    formula: atan2(end_y - start_y, end_x - start_x)
  angle:
    entity: rc_beam
    title: Angle of the beam from the x axis, anticlockwise, from its start to its end
    unit: deg
    may_be_given: true
    range: [-360 deg, 360 deg]
    when: given(start_x)
    formula: angle_of_ends

examples:
  - {entity: masonry_wall, given: {start: [1 m, 2 m], end: [-3 m, 5 m]}, expect: {x: -1.000 m, y: 3.500 m, l: 5.000 m, angle: 143.13 deg}}
  - {entity: rc_wall, given: {start: [1 m, 6 m], end: [1 m, 2 m]}, expect: {x: 1.000 m, y: 4.000 m, l_w: 4.000 m, angle: -90.00 deg}}
  - {entity: rc_beam, given: {start: [0 m, 0 m], end: [3 m, 3 m]}, expect: {angle: 45.00 deg}}
