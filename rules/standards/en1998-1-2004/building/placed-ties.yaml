# Tie-columns that are placed where the rules require them, in each confined wall that gives their size.
standard: en1998-1
entity: masonry_wall
source: EN 1998-1 9.5.3 and EN 1996-1-1 8.4, as recalled
confidence: unconfirmed

exports: [ties_placed, placed_tie]

inputs:
  ties:
    title: Sides of the tie-columns that Tiebeam places, along and across the wall, in mm
    description: They stand at the wall's ends and junctions, beside large openings, and in between as the spacing requires.
    notation: ["{b_tie:mm}x{t_tie:mm}"]
  b_tie: {title: Side of the placed tie-columns along the wall, unit: mm, range: [50 mm, 1 m], sizes: &sides [150 mm, 200 mm, 250 mm, 300 mm, 380 mm]}
  t_tie: {title: Side of the placed tie-columns across the wall, unit: mm, range: [50 mm, 1 m], sizes: *sides}
  tie_bars: {title: "Bars of the placed tie-columns, as drawn", notation: ["{n_tie_bars}Ø{d_tie_bar:mm}"]}
  n_tie_bars: {title: Number of bars in the placed tie-columns, whole: true, range: [0, 100], sizes: [4, 6, 8]}
  d_tie_bar: {title: Diameter of the bars in the placed tie-columns, unit: mm, range: [4 mm, 50 mm], sizes: [8 mm, 10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm]}
  tie_stirrups: {title: "Stirrups of the placed tie-columns, as drawn", notation: ["Ø{d_tie_stirrup:mm}/{s_tie_stirrup:mm}"]}
  d_tie_stirrup: {title: Diameter of the stirrups of the placed tie-columns, unit: mm, range: [3 mm, 25 mm], sizes: [5 mm, 6 mm, 8 mm, 10 mm]}
  s_tie_stirrup: {title: Spacing of the stirrups of the placed tie-columns, unit: mm, range: [25 mm, 1 m], sizes: [100 mm, 150 mm, 200 mm, 250 mm]}

solvers:
  tie_placing:
    entity: building
    title: Tie-columns where the rules require them
    clause: 9.5.3(4)
    run: drawn.tie_columns.placed
    when: any(w.ties_placed for w in masonry_walls)
    takes:
      walls:
        each: w in masonry_walls if w.ties_placed or w.drawn and w.primary
        separate: true
        level: w.storey.level
        <<: {"x [m]": w.x, "y [m]": w.y, "l [m]": w.l, "angle [deg]": w.angle, "t [m]": w.t}
        axis: w.axis.number
        start [m]: w.axis.start
        sense: w.axis.sense
        length [m]: w.axis.length
        wanted: w.ties_placed
        goes_down: w.ties_go_down
        spacing [m]: w.ties_apart
        along [mm]: w.b_tie if w.ties_placed else 0
        across [mm]: w.t_tie if w.ties_placed else 0
        n_bars: w.n_tie_bars if w.ties_placed else 0
        d_bar [mm]: w.d_tie_bar if w.ties_placed else 0
        d_stirrup [mm]: w.d_tie_stirrup if w.ties_placed else 0
        s_stirrup [mm]: w.s_tie_stirrup if w.ties_placed else 0
      openings:
        each: o in masonry_openings if o.drawn
        <<: {axis: o.axis.number, "start [m]": o.axis_from, "end [m]": o.axis_to, "height [m]": o.height}
      area [m2]: 1.5[m2]
    tables:
      placed_tie:
        entity: tie_column
        title: The tie-column as placed
        aside: true
        creates: ties
        columns:
          {id: word, parent: row of walls, offset: m, along: mm, across: mm, x: m, y: m,
           n_bars: "", d_bar: mm, d_stirrup: mm, s_stirrup: mm, loose: yes_no}

values:
  place_ties:
    title: Tiebeam places the wall's tie-columns
    description: Write `false` on a wall that lists its own, although its type gives `ties`.
    may_be_given: true
    yes_no: true
    when: given(b_tie)
    formula: given(construction) and construction == confined
  ties_placed:
    title: The wall's tie-columns are placed by the rules
    aside: true
    formula: given(b_tie) and drawn and place_ties
  ties_go_down:
    title: The placed tie-columns take tension in an earthquake, so they go on in the wall below
    aside: true
    formula: ties_placed and exists(storey.below) and seismic and primary
  ties_apart:
    title: Greatest spacing of the tie-columns
    unit: m
    cases:
      - {when: seismic and primary, clause: 9.5.3(4), formula: "5[m]"}
      - {clause: en1996-1-1 8.4(3), formula: "4[m]"}

examples:
  - title: A corner, a free end, a door of 1.52 m2, a window of 1.5 m2, and a cross wall with stronger bars
    model:
      building: {a_g: 0.2 g}
      types: {wall: {storey: ground, t: 30 cm, construction: confined, ties: 200x300, tie_bars: 4Ø14, tie_stirrups: Ø8/150}}
      storeys: [{id: ground, height: 3 m}]
      masonry_walls:
        - {id: S, type: wall, start: [0 m, 0 m], end: [13.1 m, 0 m], openings: "0.76 x 2 m at 2.14 m; 1 x 1.5 m at 4 m"}
        - {id: W, type: wall, start: [0 m, 0 m], end: [0 m, 5.2 m], tie_bars: 4Ø16, tie_stirrups: Ø6/100}
        - {id: aside, type: wall, start: [3 m, 3 m], end: [11.2 m, 3 m], primary: false}
        - {id: wider, type: wall, start: [3 m, 4 m], end: [11.3 m, 4 m], primary: false}
        - {id: own, type: wall, start: [3 m, 5 m], end: [9 m, 5 m], place_ties: false, tie_columns: [{offset: 1 m}]}
        - {id: plain, type: wall, start: [3 m, 6 m], end: [9 m, 6 m], construction: unreinforced}
    expect:
      - {at: [S, T1], offset: 0.000 m, b_c: 300 mm, t_c: 300 mm, A_s: 804.2 mm2, d_stirrup: 6 mm, s_stirrup: 100 mm}
      - {at: [S, T2], offset: 2.040 m, b_c: 200 mm, t_c: 300 mm, A_s: 615.8 mm2, d_stirrup: 8 mm, s_stirrup: 150 mm}
      - {at: [S, T3], offset: 3.000 m}
      - {at: [S, T4], offset: 8.000 m}
      - {at: [S], tie_end: 13.00 m, masonry.seismic.confined.openings: pass, masonry.seismic.confined.edges: pass}
      - {at: [W, T2], offset: 2.550 m}
      - {at: [aside], tie_spacing: 4.000 m}
      - {at: [wider], tie_spacing: 2.700 m}
      - {at: [own], tie_end: 1.000 m}
      - {at: [plain], has_ties: false}
  - title: A wall without tie-columns is handed over with none, and a secondary one not at all
    model:
      storeys: [{id: 1, height: 3 m}]
      types: {wall: {storey: 1, t: 30 cm}}
      masonry_walls:
        - {id: A, type: wall, start: [0 m, 0 m], end: [4 m, 0 m], construction: confined, ties: 200x300, tie_bars: 4Ø14, tie_stirrups: Ø8/150, primary: true}
        - {id: B, type: wall, start: [0 m, 4 m], end: [4 m, 4 m], construction: unreinforced, primary: true}
        - {id: C, type: wall, start: [0 m, 8 m], end: [4 m, 8 m], construction: unreinforced, primary: false}
    expect:
      tie_placing.takes:
        walls: {along: [200 mm, 0 mm], across: [300 mm, 0 mm], n_bars: [4, 0], d_bar: [14 mm, 0 mm], d_stirrup: [8 mm, 0 mm], s_stirrup: [150 mm, 0 mm]}
