# Under a flexible floor the frame moves all the walls in one line together. Across a courtyard nothing makes them do so.
standard: en1996-1-1
entity: storey_direction
source: Statics, with margins that these rules set
confidence: confirmed

inputs:
  lines_tied:
    entity: building
    title: Ties or a ring beam join the walls in line across each courtyard, and are verified
    yes_no: true
    judgement: true

solvers:
  cut_lines:
    title: The lines of walls that a courtyard cuts
    run: load_path.floors.courtyards.cut_lines
    takes:
      walls:
        x [m]: join([w.x for w in storey.masonry_walls if w.in_frame], [w.x for w in storey.rc_storeys])
        y [m]: join([w.y for w in storey.masonry_walls if w.in_frame], [w.y for w in storey.rc_storeys])
        l [m]: join([w.l for w in storey.masonry_walls if w.in_frame], [w.l_w for w in storey.rc_storeys])
        angle [deg]: join([w.angle for w in storey.masonry_walls if w.in_frame], [w.angle for w in storey.rc_storeys])
        t [m]: join([w.t for w in storey.masonry_walls if w.in_frame], [w.b_w for w in storey.rc_storeys])
        stiffness [MN/m]: >-
          join([w.k_wall if is_known(w.k_wall) else w.k_gross * cracked_stiffness for w in storey.masonry_walls if w.in_frame],
          [w.k_wall for w in storey.rc_storeys])
      corners: {"x [m]": "[f.ring_x for f in storey.floors if f.roofed]", "y [m]": "[f.ring_y for f in storey.floors if f.roofed]"}
      rings: "[f.ring_sizes for f in storey.floors if f.roofed]"
      angle [deg]: angle
      one_line [m]: 0.3[m]
      gap [m]: 3[m]
    gives: {gain: ""}
    titles: {gain: Greatest ratio of a part's share of the floor to its share of the stiffness}

values:
  cut_gain:
    title: Factor on the force in the walls on one side of a courtyard, if the two sides are not tied
    formula: cut_lines.gain

checks:
  stability.courtyard:
    title: Walls in line share the load of a flexible floor only where it joins them
    clause: 5.1(1)P
    guards: [masonry.shear, masonry.confined.bending, rc_wall.bending]
    also_under: [masonry.shear, masonry.confined, rc_wall, seismic.bracing, seismic.pushover, existing, existing.pushover]
    when:
      - {that: count(outline) > 4 or storey.floors_shaped, otherwise: the floor has no courtyard}
      - {that: (analysed or whole_in_wind or frame_pushover) and framed and floors_twist, otherwise: the frame shares no horizontal action}
      - {that: not storey.attic and not storey.roofless and not storey.rigid_floor, otherwise: the floor is rigid}
    valid_if:
      that: cut_gain <= 1.1 or given(lines_tied)
      otherwise: &apart "walls in line on two sides of a courtyard cannot share their load: model each wing by itself, make the floor rigid, or declare lines_tied"
    require: {that: cut_gain <= 1.1 or lines_tied, otherwise: *apart}

examples:
  - title: Two wings of equal width, whose end walls are alike
    model:
      building: &plan
        {q_p: 1 kN/m2, rigid_floors: false, outline: [[0 m, 0 m], [18 m, 0 m], [18 m, 14 m], [12 m, 14 m], [12 m, 6 m], [6 m, 6 m], [6 m, 14 m], [0 m, 14 m]]}
      storeys: &storeys [{id: 1, height: 3 m}]
      types: &types {wall: {storey: 1, t: 30 cm, E: 4 GPa, G: 1.6 GPa, primary: true}}
      masonry_walls:
        - &S {id: S, type: wall, start: [0 m, 0 m], end: [18 m, 0 m]}
        - &M {id: M, type: wall, start: [0 m, 6 m], end: [18 m, 6 m]}
        - &W {id: W, type: wall, start: [0 m, 0 m], end: [0 m, 14 m]}
        - &E {id: E, type: wall, start: [18 m, 0 m], end: [18 m, 14 m]}
        - &left {id: left, type: wall, start: [0 m, 14 m], end: [6 m, 14 m]}
        - &right {id: right, type: wall, start: [12 m, 14 m], end: [18 m, 14 m]}
    expect: [{at: [x, 1], cut_gain: 1.000, stability.courtyard: pass}, {at: [y, 1], cut_gain: 1.000}]
  - title: One end wall is half as thick, so it has a third of the stiffness for half of the floor
    model: {building: *plan, storeys: *storeys, types: *types, masonry_walls: &unlike [*S, *M, *W, *E, *left, {<<: *right, t: 15 cm}]}
    expect: [{at: [x, 1], cut_gain: 1.500, stability.courtyard: out_of_range}]
  - model: {building: {<<: *plan, lines_tied: true}, storeys: *storeys, types: *types, masonry_walls: *unlike}
    expect: [{at: [x, 1], stability.courtyard: pass}]
  - title: One wing has no end wall
    model: {building: {<<: *plan, lines_tied: false}, storeys: *storeys, types: *types, masonry_walls: [*S, *M, *W, *E, *left]}
    expect: [{at: [x, 1], stability.courtyard: fail}]
  - model: {building: {<<: *plan, rigid_floors: true}, storeys: *storeys, types: *types, masonry_walls: *unlike}
    expect: [{at: [x, 1], stability.courtyard: not_applicable}]
  - title: A hole of 3 m does not cut the line, and a longer one does
    model:
      building: {<<: *plan, outline: [[0 m, 0 m], [18 m, 0 m], [18 m, 14 m], [0 m, 14 m]]}
      storeys:
        - {id: 1, height: 3 m, floors: [{id: f, holes: [[[6 m, 4 m], [9 m, 4 m], [9 m, 8 m], [6 m, 8 m]]]}]}
        - {id: 2, height: 3 m, floors: [{id: f, holes: [[[6 m, 4 m], [9.1 m, 4 m], [9.1 m, 8 m], [6 m, 8 m]]]}]}
        - {id: 3, height: 3 m}
      types: {wall: {storey: 1..3, t: 30 cm, E: 4 GPa, G: 1.6 GPa, primary: true}}
      masonry_walls: [*S, *W, *E, {<<: *M, end: [6 m, 6 m]}, {<<: *left, end: [18 m, 14 m]}]
    expect: [{at: [x, 1], stability.courtyard: pass}, {at: [x, 2], stability.courtyard: out_of_range}, {at: [x, 3], stability.courtyard: not_applicable}]
  - model: {building: *plan, storeys: *storeys, types: *types, masonry_walls: *unlike, directions: [{id: x, storeys: [{id: 1, cut_gain: 1.1}]}, {id: y, storeys: [{id: 1, cut_gain: 1.101}]}]}
    expect: [{at: [x, 1], stability.courtyard: pass}, {at: [y, 1], stability.courtyard: out_of_range}]
