# Which walls stand in the open, from the rooms that the walls of a storey enclose and the floors above cover.
entity: storey
source: Geometry
confidence: confirmed

exports: [exposed, rc_drawn, rc_exposed]

solvers:
  exposure:
    title: The faces of the storey's walls that look into no room
    run: drawn.facades.exposure
    when: any(w.drawn for w in masonry_walls) or any(w.rc_drawn for w in rc_storeys)
    takes:
      walls: {each: w in masonry_walls if w.drawn, "x [m]": w.x, "y [m]": w.y, "l [m]": w.l, "angle [deg]": w.angle, "t [m]": w.t}
      others: {each: w in rc_storeys if w.rc_drawn, "x [m]": w.x, "y [m]": w.y, "l [m]": w.l_w, "angle [deg]": w.angle, "t [m]": w.b_w}
      corners:
        x [m]: "[[f.ring_x for f in s.floors if f.shaped] for s in from_here_up]"
        y [m]: "[[f.ring_y for f in s.floors if f.shaped] for s in from_here_up]"
      rings: "[[f.ring_sizes for f in s.floors if f.shaped] for s in from_here_up]"
    tables:
      exposed:
        entity: masonry_wall
        title: Whether a face of the wall is in the open, and the distance to a corner of the building
        aside: true
        rows: walls
        columns: {open: yes_no, corner: m}
      rc_exposed: {entity: rc_wall_storey, title: Whether a face of the wall is in the open, aside: true, rows: others, columns: {open: yes_no}}

values:
  rc_drawn:
    entity: rc_wall
    title: The model gives the wall's place in plan
    aside: true
    formula: given(x) and given(y) and given(l_w) and given(b_w) and (given(start_x) or given(angle) or given(direction))

examples:
  - {entity: rc_wall, given: {x: 0 m, y: 0 m, l_w: 4 m, b_w: 20 cm, angle: 0 deg}, expect: {rc_drawn: true}}
  - {entity: rc_wall, given: {y: 0 m, l_w: 4 m, b_w: 20 cm, angle: 0 deg}, expect: {rc_drawn: false}}
