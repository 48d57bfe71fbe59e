# The edges that cross walls hold, where the building's junctions are bonded.
standard: en1996-1-1
entity: masonry_wall
source: EN 1996-1-1 5.5.1.2, as recalled
confidence: unconfirmed

solvers:
  cross_walls:
    entity: building
    title: The bays between the cross walls that can stiffen a wall
    clause: 5.5.1.2(4)
    run: drawn.stiffening.bays
    when: any(w.bonded for w in masonry_walls)
    takes:
      walls:
        each: w in masonry_walls if w.bonded
        separate: true
        level: w.storey.level
        <<: {"x [m]": w.x, "y [m]": w.y, "l [m]": w.l, "angle [deg]": w.angle, "t [m]": w.t}
        axis: w.axis.number
        start [m]: w.axis.start
        sense: w.axis.sense
        length [m]: w.axis.length
        height [m]: min(w.h_left, w.h_right)
        least_height [m]: 90[%] * w.h
        least_length [m]: max(w.h / 5, w.t)
        least_thickness [mm]: 0.3 * w.t_ef_most
      openings:
        each: o in masonry_openings if o.drawn
        <<: {axis: o.axis.number, "start [m]": o.axis_from, "end [m]": o.axis_to, "height [m]": o.height}
    tables:
      bays:
        entity: masonry_wall
        title: The wall's longest bays with two held edges and with one
        aside: true
        rows: walls
        columns: {two: m, one: m, pierced: yes_no, whole: yes_no}

values:
  bonded:
    title: The wall is bonded to those that it meets in plan
    aside: true
    formula: given(bonded_junctions) and drawn and bonded_junctions
  t_ef_most:
    title: The most that the effective thickness can be
    unit: mm
    cases:
      - {when: given(t_ef), formula: as_given(t_ef)}
      - formula: t + (as_given(t_outer) if given(t_outer) else 0)

  edges_of_bays:
    title: Vertical edges that are held in the wall's worst bay
    clause: 5.5.1.2(4)
    cases:
      - {when: gabled or bays.pierced, title: A bay has an opening or a sloping top, formula: 0}
      - {when: bays.one > 0, formula: 1}
      - {when: bays.two > 0, formula: 2}
      - formula: 0
  l_bay:
    title: Length of the wall's worst bay
    description: Half of a bay between two cross walls is stronger than a bay with a free edge, and so may stand for it.
    unit: m
    formula: max(bays.one, bays.two / 2) if bays.one > 0 else bays.two

  stiffened_edges:
    title: Vertical edges held by a stiffening wall
    description: It follows from the plan where the building declares `bonded_junctions`.
    may_be_given: true
    one_of: [0, 1, 2]
    default: 0
    when: bonded
    formula: edges_of_bays
  l_stiffened:
    title: Length of the wall between its stiffened edges, or from the one to a free edge
    clause: 5.5.1.2(7)
    unit: m
    formula: l_bay if bonded and not given(stiffened_edges) and stiffened_edges > 0 else l

examples:
  - title: Cross walls that are just thick, long and high enough, and ones that are not
    model:
      building: {bonded_junctions: true}
      types:
        wall: {storey: ground, t: 30 cm, floors: timber}
        cross: {storey: ground, t: 9 cm, floors: timber}
      storeys: [{id: ground, height: 3 m}]
      masonry_walls:
        - {id: A, type: wall, start: [0 m, 0 m], end: [10 m, 0 m]}
        - {id: A1, type: cross, start: [0 m, 0 m], end: [0 m, 0.75 m]}
        - {id: A2, type: cross, start: [3 m, 0.15 m], end: [3 m, 0.75 m], h: 2.71 m}
        - {id: A3, type: cross, start: [6 m, 0 m], end: [6 m, 3 m], openings: 1 x 2 m at 0.75 m}
        - {id: A4, type: cross, start: [10 m, 0 m], end: [10 m, 2 m]}
        - {id: thin, type: cross, start: [7 m, 0 m], end: [7 m, 2 m], t: 89 mm}
        - {id: short, type: cross, start: [7.5 m, 0 m], end: [7.5 m, 0.74 m]}
        - {id: low, type: cross, start: [8 m, 0 m], end: [8 m, 2 m], h: 2.69 m}
        - {id: door-near, type: cross, start: [8.5 m, 0 m], end: [8.5 m, 3 m], openings: 1 x 2 m at 0.74 m}
        - {id: door-last, type: cross, start: [9 m, 0 m], end: [9 m, 2.59 m], openings: 1 x 2 m at 1 m}
        - {id: B, type: wall, start: [0 m, 10 m], end: [6 m, 10 m]}
        - {id: B1, type: wall, start: [0 m, 10 m], end: [0 m, 12 m], openings: 0.5 x 0.5 m at 0.8 m}
        - {id: B2, type: wall, start: [5 m, 10 m], end: [5 m, 12 m], stiffened_edges: 1}
        - {id: C, type: wall, start: [0 m, 20 m], end: [4 m, 20 m], t_outer: 10 cm}
        - {id: C1, type: cross, start: [0 m, 20 m], end: [0 m, 22 m], t: 119 mm}
        - {id: C2, type: cross, start: [3 m, 20 m], end: [3 m, 22 m], t: 120 mm}
        - {id: D, type: wall, start: [0 m, 30 m], end: [4 m, 30 m], t_ef: 31 cm}
        - {id: D1, type: cross, start: [0 m, 30 m], end: [0 m, 32 m]}
    expect:
      - {at: [A], stiffened_edges: 2, l_stiffened: 4.000 m, h_ef: 1.920 m, support: E, l_panel: 4.000 m}
      - {at: [A3], stiffened_edges: 0, support: vertical, l_panel: 3.000 m}
      - {at: [B], stiffened_edges: 1, l_stiffened: 2.500 m}
      - {at: [B1], stiffened_edges: 0, l_stiffened: 2.000 m}
      - {at: [B2], l_stiffened: 2.000 m}
      - {at: [A4], stiffened_edges: 1, l_stiffened: 2.000 m, support: J}
      - {at: [C], stiffened_edges: 1, l_stiffened: 3.000 m}
      - {at: [D], stiffened_edges: 0, support: vertical}
  - title: Junctions that are not bonded hold nothing
    model:
      building: {bonded_junctions: false}
      types: {wall: {storey: ground, t: 20 cm, floors: timber}}
      storeys: [{id: ground, height: 3 m}]
      masonry_walls: [{id: A, type: wall, start: [0 m, 0 m], end: [3 m, 0 m]}, {id: B, type: wall, start: [0 m, 0 m], end: [0 m, 3 m]}]
    expect: [{at: [A], stiffened_edges: 0, support: vertical}]
  - title: The sides count up to 380.7 mm in a bay of 4 m, and up to 332.4 mm in one of 2 m with a free edge
    model:
      building: {bonded_junctions: true}
      types: {wall: {storey: ground, t: 20 cm, floors: timber}}
      storeys: [{id: ground, height: 3 m}]
      masonry_walls:
        - {id: W, type: wall, start: [0 m, -1 m], end: [0 m, 20 m]}
        - {id: E, type: wall, start: [4 m, -1 m], end: [4 m, 20 m]}
        - {id: thin, type: wall, start: [0 m, 0 m], end: [4 m, 0 m], t: 380 mm}
        - {id: thick, type: wall, start: [0 m, 2 m], end: [4 m, 2 m], t: 381 mm}
        - {id: thin-free, type: wall, start: [0 m, 4 m], end: [2 m, 4 m], t: 332 mm}
        - {id: thick-free, type: wall, start: [0 m, 6 m], end: [2 m, 6 m], t: 333 mm}
        - {id: window, type: wall, start: [0.1 m, 8 m], end: [3.9 m, 8 m], openings: 1 x 1 + 1 m at 1.5 m}
        - {id: longer, type: wall, start: [0 m, 10 m], end: [6 m, 10 m], openings: 1 x 1 + 1 m at 1.5 m}
        - {id: low, type: wall, start: [0 m, 12 m], end: [4 m, 12 m], h: 1.5 m}
        - {id: higher, type: wall, start: [0 m, 14 m], end: [4 m, 14 m], h: 1.51 m}
        - {id: unheld, type: wall, start: [0 m, 16 m], end: [4 m, 16 m], h: 3 m, floors: none}
        - {id: raked, type: wall, start: [0 m, 18 m], end: [4 m, 18 m], h_end: 2 m}
    expect:
      - {at: [thin], support: E, l_panel: 4.000 m}
      - {at: [thick], support: vertical, stiffened_edges: 2}
      - {at: [thin-free], support: J, l_panel: 2.000 m}
      - {at: [thick-free], support: vertical}
      - {at: [window], support: E, l_panel: 3.800 m, stiffened_edges: 0}
      - {at: [longer], support: vertical, l_panel: 6.000 m}
      - {at: [low], support: unknown}
      - {at: [higher], support: E}
      - {at: [unheld], support: unknown}
      - {at: [raked], support: unknown, stiffened_edges: 0}
  - {given: {gabled: false, bays: {one: 3 m}}, expect: {edges_of_bays: 1.00}}
  - {given: {gabled: false, bays: {two: 0.8 m}}, expect: {edges_of_bays: 2.00}}
  - {given: {bonded: false, l_bay: 3 m, l: 7 m, stiffened_edges: 2}, expect: {l_stiffened: 7.00 m}}
