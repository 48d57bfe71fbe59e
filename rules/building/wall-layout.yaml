# The piers of a masonry wall, and how the walls of a storey meet.
entity: masonry_wall
source: Geometry
confidence: confirmed

exports: [area_whole]

entities:
  storey:
    links:
      storey_below: {to: storey, title: "The storey below, or this one at the base", formula: below if exists(below) else storey}
      storey_above: {to: storey, title: "The storey above, or this one at the top", formula: above if exists(above) else storey}

functions:
  masonry_between:
    title: Length of masonry between two places along the wall
    of: {start: m, end: m}
    unit: m
    formula: end - start if end > start else 0[m]

  open_within:
    title: Length that openings take within a reach of the worse end
    source: Pejović, lecture on a confined wall; Gotovac, thesis, 2016, chapter 1
    of: {reach: m}
    unit: m
    cases:
      - when: count(openings) > 0 and not given(l_net) and all(o.offset_given for o in openings)
        formula: >-
          max(sum(clamp(reach - o.offset, 0, o.width) for o in openings),
          sum(clamp(o.offset + o.width + reach - l, 0, o.width) for o in openings))
      - title: The openings are not placed, so all of them count
        formula: min(reach, l - l_net)

# Each wall is measured against the primary walls. So a secondary wall without a place leaves only itself unknown.
solvers:
  crossings:
    entity: storey
    title: Where the walls of the storey meet its primary walls
    run: layout.wall_layout.junctions
    takes:
      walls: &each_wall
        each: w in masonry_walls
        separate: true
        <<: &placed {"x [m]": w.x, "y [m]": w.y, "l [m]": w.l, "angle [deg]": w.angle, "t [m]": w.t}
      others: &primary_walls {each: w in masonry_walls if w.primary, <<: *placed}
    tables:
      junctions:
        entity: masonry_wall
        title: Junctions with other walls
        rows: walls
        columns: {number: "", spacing: m, at_start: yes_no, at_end: yes_no}

  outer_crossings:
    entity: storey
    title: Where each wall of the storey meets its first and its last primary wall
    run: layout.wall_layout.outer_junctions
    takes: {walls: *each_wall, others: *primary_walls}
    tables:
      outer_junctions:
        entity: masonry_wall
        title: Places of the wall's first and last junction
        rows: walls
        columns: {first: m, last: m}

  crossings_in_line:
    entity: storey
    title: The stretches between cross walls that run on from one wall into the next
    run: layout.wall_runs.stretches
    takes:
      walls: &each_piece
        each: w in masonry_walls if w.prolonged
        run: w.line.number
        start [m]: w.line.start
        end [m]: w.line.start + w.line.sense * w.l
        length [m]: w.line.length
      marks:
        run: "[[w.line.number, w.line.number] for w in masonry_walls if w.prolonged and w.junctions.number > 0]"
        place [m]: >-
          [[w.line.start + w.line.sense * w.outer_junctions.first, w.line.start + w.line.sense * w.outer_junctions.last]
           for w in masonry_walls if w.prolonged and w.junctions.number > 0]
    tables:
      between_cross_walls:
        entity: masonry_wall
        title: The stretches between cross walls in which the wall's ends lie
        rows: walls
        columns: {marks: "", at_start: m, at_end: m}

  ties_in_line:
    entity: storey
    title: The stretches between tie-columns that run on from one wall into the next
    run: layout.wall_runs.stretches
    takes:
      walls: *each_piece
      marks:
        run: "[[w.line.number for c in w.tie_columns] for w in masonry_walls if w.prolonged and w.has_ties]"
        place [m]: "[[w.line.start + w.line.sense * c.offset for c in w.tie_columns] for w in masonry_walls if w.prolonged and w.has_ties]"
    tables:
      between_ties:
        entity: masonry_wall
        title: The stretches between tie-columns in which the wall's ends lie
        rows: walls
        columns: {marks: "", at_start: m, at_end: m}

  tied_crossings:
    entity: storey
    title: How far the junctions of the storey lie from its tie-columns
    run: layout.wall_layout.junctions_to_points
    takes:
      walls: *each_wall
      others: *primary_walls
      points:
        x [m]: "[[c.x_tie for c in w.tie_columns] for w in masonry_walls if count(w.tie_columns) > 0]"
        y [m]: "[[c.y_tie for c in w.tie_columns] for w in masonry_walls if count(w.tie_columns) > 0]"
    tables:
      farthest_junction:
        entity: masonry_wall
        title: The wall's junction that is farthest from a tie-column
        rows: walls
        columns: {distance: m}

  overlay_below:
    entity: storey
    title: The walls of the storey, laid over the primary walls below
    run: layout.wall_layout.overhangs
    takes:
      walls: *each_wall
      others: {each: w in storey_below.masonry_walls if w.primary, <<: *placed}
    tables:
      off_walls_below: {entity: masonry_wall, title: Part of the wall with no wall below it, rows: walls, columns: {length: m}}

  overlay_above:
    entity: storey
    title: The walls of the storey, laid under the primary walls above
    run: layout.wall_layout.overhangs
    takes:
      walls: *each_wall
      others: {each: w in storey_above.masonry_walls if w.primary, <<: *placed}
    tables:
      off_walls_above: {entity: masonry_wall, title: Part of the wall with no wall above it, rows: walls, columns: {length: m}}

values:
  pier_before:
    entity: opening
    title: Length of masonry before the opening
    unit: m
    formula: masonry_between(max(join([0[m]], [o.offset + o.width for o in openings if o.offset < offset])), offset)
  pier_after:
    entity: opening
    title: Length of masonry after the opening
    unit: m
    formula: masonry_between(offset + width, min(join([l], [o.offset for o in openings if o.offset > offset])))

  solid:
    title: The wall has no openings
    formula: count(openings) == 0 and l_net == l

  last_pier:
    title: Length of masonry after the last opening
    unit: m
    may_be_given: true
    range: [0 m, 200 m]
    cases:
      - when: solid
        formula: l
      - when: count(openings) > 0
        formula: masonry_between(max(o.offset + o.width for o in openings), l)

  piers_known:
    title: The wall is solid, or its listed openings stand side by side and leave l_net
    formula: solid or count(openings) > 0 and last_pier + sum(o.pier_before for o in openings) <= l_net

  longest_pier:
    title: Length of the longest pier
    unit: m
    may_be_given: true
    range: [0 m, 200 m]
    when: solid or count(openings) > 0
    formula: max(join([last_pier], [o.pier_before for o in openings]))

  x_tie:
    entity: tie_column
    title: Centre of the tie-column, x
    unit: m
    formula: x + (offset - l / 2) * cos(angle)
  y_tie:
    entity: tie_column
    title: Centre of the tie-column, y
    unit: m
    formula: y + (offset - l / 2) * sin(angle)

  junction_to_tie:
    title: Greatest distance from a junction to a tie-column of either wall
    symbol: l_junction
    description: Give it where the walls have no place in plan; 0 m where the wall has no junction.
    unit: m
    may_be_given: true
    range: [0 m, 200 m]
    when: placed
    formula: farthest_junction.distance

  tie_spacing:
    title: Greatest length of wall without a tie-column
    symbol: s_tie
    unit: m
    cases:
      - when: prolonged and not has_ties and between_ties.marks > 0
        title: The wall lies between the tie-columns of the walls in its line
        formula: max(between_ties.at_start, between_ties.at_end)
      - when: prolonged
        title: Measured on into the walls in its line
        formula: >-
          max(largest_gap([c.offset for c in tie_columns], l),
          0[m] if start_tied else between_ties.at_start, 0[m] if end_tied else between_ties.at_end)
      - formula: largest_gap([c.offset for c in tie_columns], l)

  start_tied:
    title: A tie-column stands at the start of the wall
    formula: any(c.offset <= max(c.b_c, t) for c in tie_columns)
  end_tied:
    title: A tie-column stands at the end of the wall
    formula: any(l - c.offset <= max(c.b_c, t) for c in tie_columns)
  flanked:
    entity: opening
    title: A tie-column stands on each side of the opening
    cases:
      - when: joined
        title: The tie-column, or the rest of the opening, may belong to the next piece of the wall
        formula: >-
          any(w.has_ties and any(0 <= run_from - c.tie_in_run + 1[mm] <= c.b_c + 1[mm] for c in w.tie_columns)
          or any(o.run_from < run_from <= o.run_to + 50[mm] for o in w.openings)
          for w in storey.masonry_walls if w.joined and w.run.number == run.number)
          and any(w.has_ties and any(0 <= c.tie_in_run - run_to + 1[mm] <= c.b_c + 1[mm] for c in w.tie_columns)
          or any(o.run_from - 50[mm] <= run_to < o.run_to for o in w.openings)
          for w in storey.masonry_walls if w.joined and w.run.number == run.number)
      - formula: >-
          any(0 <= offset - c.offset <= c.b_c for c in tie_columns)
          and any(0 <= c.offset - offset - width <= c.b_c for c in tie_columns)
  area_whole:
    entity: opening
    title: Area of the opening, with its part in the next piece of the wall
    unit: m2
    cases:
      - when: joined and offset_given
        formula: >-
          sum(sum(o.width * o.height for o in w.openings if o.offset_given and o.run_from - 50[mm] <= run_to and run_from <= o.run_to + 50[mm])
          for w in storey.masonry_walls if w.joined and w.run.number == run.number)
      - formula: width * height

  start_held:
    title: A tie-column or a cross wall stands at the start of the wall
    formula: junctions.at_start or has_ties and start_tied
  end_held:
    title: A tie-column or a cross wall stands at the end of the wall
    formula: junctions.at_end or has_ties and end_tied

  free_edges_tied:
    title: Each end of the wall has a tie-column or meets another wall
    may_be_given: true
    judgement: true
    cases:
      - when: has_ties and start_tied and end_tied
        formula: "true"
      - when: joined
        title: A joint with the next piece of the wall is no edge
        formula: (run.at_start or start_held) and (run.at_end or end_held)
      - when: placed
        formula: (start_tied or junctions.at_start) and (end_tied or junctions.at_end)

  cross_wall_spacing:
    title: Greatest length of wall without a cross wall
    description: Give it where the walls have no place in plan, or where a wall meets no other in the model.
    unit: m
    may_be_given: true
    range: [0 m, 200 m]
    cases:
      - when: prolonged and between_cross_walls.marks > 0
        title: Measured on into the walls in its line
        formula: >-
          max(junctions.spacing,
          0[m] if junctions.at_start else between_cross_walls.at_start, 0[m] if junctions.at_end else between_cross_walls.at_end)
      - when: placed and junctions.number > 0
        formula: junctions.spacing

  continuous:
    title: The wall goes on in the storeys above and below
    description: It may overhang the walls there by its own thickness.
    may_be_given: true
    judgement: true
    cases:
      - when: count(storeys) == 1 or n_swaying == 1
        formula: "true"
      - when: joined
        title: With the other pieces of the wall
        formula: >-
          (storey.lowest_swaying or sum(w.overhang for w in storey.masonry_walls if w.joined and w.run.number == run.number) <= t)
          and (storey.top_swaying or sum(w.off_walls_above.length for w in storey.masonry_walls if w.joined and w.run.number == run.number) <= t)
      - when: placed
        formula: (storey.lowest_swaying or overhang <= t) and (storey.top_swaying or off_walls_above.length <= t)
  overhang:
    title: Length of the wall that stands on no primary wall of the storey below
    unit: m
    formula: off_walls_below.length

  n_piers:
    title: Number of piers
    whole: true
    may_be_given: true
    range: [0, 200]
    when: piers_known
    formula: count(o for o in openings if o.pier_before > 0) + (1 if last_pier > 0 else 0)

  offset_given: {entity: opening, title: The opening's place along the wall is known, formula: given(offset), source: "Pejović, lecture on a confined wall; Gotovac, thesis, 2016, chapter 1"}

examples:
  - title: Three piers, with the openings listed out of order
    given: {l: 8 m, openings: [{id: door, offset: 5.5 m, width: 1 m}, {id: window, offset: 1.2 m, width: 1.4 m}]}
    expect: {solid: false, last_pier: 1.500 m, longest_pier: 2.900 m}
  - model:
      masonry_walls:
        - {id: W, l: 8 m, openings: [{id: door, offset: 5.5 m, width: 1 m}, {id: window, offset: 1.2 m, width: 1.4 m}]}
    expect:
      - {at: [W, window], pier_before: 1.200 m, pier_after: 2.900 m}
      - {at: [W, door], pier_before: 2.900 m, pier_after: 1.500 m}
  - title: A window above a wider door
    model:
      masonry_walls:
        - {id: W, l: 8 m, openings: [{id: door, offset: 2 m, width: 2 m}, {id: window, offset: 2.5 m, width: 1 m}]}
    expect:
      - {at: [W, window], pier_before: 0.000 m}
      - {at: [W, door], pier_after: 0.000 m}
  - title: Openings that touch leave no pier, whatever the rounding
    given: {l: 3.6 m, openings: [{offset: 0.1 m, width: 0.7 m}, {offset: 0.8 m, width: 2.8 m}]}
    expect: {n_piers: 1.000, piers_known: true}
  - title: Two openings above each other would count the pier before them twice
    given: {l: 8 m, openings: [{offset: 3 m, width: 1 m}, {offset: 3 m, width: 1 m}]}
    expect: {piers_known: false, n_piers: unknown}
  - {given: {l: 4 m}, expect: {solid: true, longest_pier: 4.000 m}}
  - {given: {l: 4 m, openings: [{offset: 0.5 m, width: 1 m}]}, expect: {longest_pier: 2.500 m}}
  - {given: {l: 4 m, l_net: 3 m}, expect: {solid: false, last_pier: unknown, longest_pier: unknown}}
  - title: A turned wall with a cross wall at its start and one near its middle
    model:
      types:
        wall: {storey: ground, t: 30 cm}
      storeys: [{id: ground}]
      masonry_walls:
        - {id: A, type: wall, x: 14 m, y: 23 m, angle: 36.87 deg, l: 10 m, tie_columns: [{offset: 4.8 m, b_c: 30 cm}, {offset: 9.7 m, b_c: 20 cm}]}
        - {id: B, type: wall, x: 8.5 m, y: 22 m, angle: 126.87 deg, l: 5 m, tie_columns: [{offset: 1.1 m, b_c: 30 cm}]}
        - {id: C, type: wall, x: 15.5 m, y: 21 m, angle: 126.87 deg, l: 5 m, tie_columns: [{offset: 0.4 m, b_c: 40 cm}]}
        - {id: D, type: wall, x: 30 m, y: 21 m, angle: 0 deg, l: 5 m}
    expect:
      - {at: [A], junction_to_tie: 1.100 m, cross_wall_spacing: 5.000 m, tie_spacing: 4.900 m, start_tied: false, end_tied: true, free_edges_tied: true, continuous: true}
      - {at: [B], junction_to_tie: 1.100 m, cross_wall_spacing: 5.000 m, free_edges_tied: false}
      - {at: [C], junction_to_tie: 0.200 m, start_tied: true, end_tied: false, free_edges_tied: true}
      - {at: [D], cross_wall_spacing: unknown}
  - given: {l: 4 m, t: 20 cm, tie_columns: [{offset: 0.31 m, b_c: 30 cm}, {offset: 3.69 m, b_c: 30 cm}]}
    expect: {start_tied: false, end_tied: false, free_edges_tied: unknown, junction_to_tie: unknown}
  - given: {l: 4 m, t: 30 cm, tie_columns: [{offset: 0.3 m, b_c: 20 cm}, {offset: 3.6 m, b_c: 40 cm}]}
    expect: {free_edges_tied: true}
  - model:
      masonry_walls:
        - id: W
          l: 12 m
          tie_columns: [{offset: 1 m, b_c: 25 cm}, {offset: 2 m, b_c: 25 cm}, {offset: 4 m, b_c: 25 cm}, {offset: 6 m, b_c: 25 cm}, {offset: 8 m, b_c: 25 cm}]
          openings:
            - {id: to-centres, offset: 1 m, width: 1 m}
            - {id: set-in, offset: 2.25 m, width: 1.5 m}
            - {id: far-before, offset: 4.26 m, width: 1.6 m}
            - {id: far-after, offset: 6.1 m, width: 1.64 m}
    expect:
      - {at: [W, to-centres], flanked: true}
      - {at: [W, set-in], flanked: true}
      - {at: [W, far-before], flanked: false}
      - {at: [W, far-after], flanked: false}
  - title: One wall overhangs by its thickness, one by more, and one stops
    model:
      types:
        wall: {t: 30 cm, angle: 0 deg, x: 5 m}
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - {id: A0, type: wall, storey: ground, y: 0 m, l: 6 m}
        - {id: A1, type: wall, storey: first, y: 0 m, l: 6.3 m}
        - {id: B0, type: wall, storey: ground, y: 4 m, l: 6 m}
        - {id: B1, type: wall, storey: first, y: 4 m, l: 6.4 m}
        - {id: C0, type: wall, storey: ground, y: 8 m, l: 6 m}
        - {id: D0, type: wall, storey: ground, y: 12 m, l: 6.3 m}
        - {id: D1, type: wall, storey: first, y: 12 m, l: 6 m}
    expect:
      - {at: [A1], continuous: true}
      - {at: [B0], continuous: true}
      - {at: [B1], continuous: false}
      - {at: [C0], continuous: false}
      - {at: [D0], continuous: true}
  - {given: {l: 4 m, t: 30 cm, tie_columns: [{offset: 0.15 m, b_c: 30 cm}]}, expect: {free_edges_tied: unknown}}
  - {given: {storeys: [{id: ground}]}, expect: {continuous: true}}
  - title: A secondary wall without a place leaves the others known, and a primary one does not
    model:
      types:
        wall: {t: 30 cm, l: 4 m, angle: 0 deg}
      storeys: [{id: ground}, {id: first}, {id: second}]
      masonry_walls:
        - {id: A0, type: wall, storey: ground, x: 2 m, y: 0 m}
        - {id: B0, type: wall, storey: ground, x: 1 m, y: 2 m, angle: 90 deg}
        - {id: screen, type: wall, storey: ground, x: 3 m, y: 2 m, angle: 90 deg, primary: false}
        - {id: partition, type: wall, storey: ground, primary: false}
        - {id: A1, type: wall, storey: first, x: 3 m, y: 0 m}
        - {id: B1, type: wall, storey: first, x: 1 m, y: 2 m, angle: 90 deg}
        - {id: unplaced, type: wall, storey: first}
        - {id: A2, type: wall, storey: second, x: 2 m, y: 0 m}
    expect:
      - {at: [A0], cross_wall_spacing: 3.000 m, overhang: 0.000 m, continuous: unknown}
      - {at: [screen], cross_wall_spacing: 4.000 m, overhang: 4.000 m}
      - {at: [partition], overhang: unknown}
      - {at: [A1], cross_wall_spacing: unknown, overhang: 1.000 m}
      - {at: [A2], overhang: unknown}
  - title: A skew line with joints at 4, 10 and 13 m of 20, cross walls at 1, 6.5, 8 and 17 m, and tie-columns at 0.1, 2.5, 6, 9 and 19 m
    model:
      types:
        wall: {storey: ground, t: 30 cm, angle: 36.87 deg}
        cross: {storey: ground, t: 30 cm, angle: 126.87 deg, l: 4 m}
      storeys: [{id: ground}]
      masonry_walls:
        - {id: A, type: wall, x: 11.6 m, y: 21.2 m, l: 4 m, tie_columns: [{offset: 0.1 m, b_c: 20 cm}, {offset: 2.5 m, b_c: 20 cm}]}
        - {id: B, type: wall, x: 15.6 m, y: 24.2 m, l: 6 m, angle: -143.13 deg, tie_columns: [{offset: 1 m, b_c: 20 cm}, {offset: 4 m, b_c: 20 cm}]}
        - {id: C, type: wall, x: 19.2 m, y: 26.9 m, l: 3 m}
        - {id: D, type: wall, x: 23.2 m, y: 29.9 m, l: 7 m, angle: -143.13 deg, tie_columns: [{offset: 1 m, b_c: 20 cm}]}
        - {id: X1, type: cross, x: 9.6 m, y: 22.2 m}
        - {id: X2, type: cross, x: 14 m, y: 25.5 m, angle: -53.13 deg}
        - {id: X3, type: cross, x: 15.2 m, y: 26.4 m, tie_columns: [{offset: 3.9 m, b_c: 20 cm}]}
        - {id: X4, type: cross, x: 22.4 m, y: 31.8 m}
    expect:
      - {at: [A], cross_wall_spacing: 5.500 m, tie_spacing: 3.500 m, free_edges_tied: true}
      - {at: [B], cross_wall_spacing: 9.000 m, tie_spacing: 10.000 m}
      - {at: [C], cross_wall_spacing: 9.000 m, tie_spacing: 10.000 m, free_edges_tied: true}
      - {at: [D], cross_wall_spacing: 9.000 m, tie_spacing: 10.000 m, free_edges_tied: false}
      - {at: [X1], start_held: true, end_held: false}
      - {at: [X2], start_held: false, end_held: true}
      - {at: [X3], end_held: true, tie_spacing: 3.900 m}
  - title: A short piece that is held at both ends, and a piece that laps over the next one's tie-column
    model:
      types: {wall: {storey: ground, t: 30 cm, angle: 0 deg, l: 4 m}}
      storeys: [{id: ground}]
      masonry_walls:
        - {id: long, type: wall, x: 12 m, y: 5 m}
        - {id: short, type: wall, x: 14.4 m, y: 5 m, l: 0.8 m, tie_columns: [{offset: 0.1 m, b_c: 20 cm}, {offset: 0.7 m, b_c: 20 cm}]}
        - {id: X1, type: wall, x: 14 m, y: 7 m, angle: 90 deg}
        - {id: X2, type: wall, x: 14.8 m, y: 7 m, angle: 90 deg}
        - {id: lapping, type: wall, x: 12 m, y: 15 m}
        - {id: lapped, type: wall, x: 14.8 m, y: 15 m, l: 2 m, tie_columns: [{offset: 0.1 m, b_c: 20 cm}]}
        - {id: bare, type: wall, x: 12 m, y: 25 m}
        - {id: tied, type: wall, x: 16 m, y: 25 m, tie_columns: [{offset: 3.9 m, b_c: 20 cm}]}
    expect:
      - {at: [short], cross_wall_spacing: 0.800 m, tie_spacing: 0.600 m}
      - {at: [lapping], tie_spacing: 3.900 m}
      - {at: [lapped], free_edges_tied: false}
      - {at: [bare], cross_wall_spacing: unknown}
      - {at: [tied], tie_spacing: 7.900 m, free_edges_tied: true}
  - title: Openings of a skew run with joints at 14 and 18 m. The tie-columns and openings of another run do not count
    model:
      types: {wall: {storey: ground, t: 30 cm, angle: 36.87 deg, l: 4 m}}
      storeys: [{id: ground}]
      masonry_walls:
        - id: A
          type: wall
          x: 15.6 m
          y: 24.2 m
          l: 14 m
          openings:
            - &door {id: over-centres, offset: 1 m, width: 1 m, height: 2 m}
            - {<<: *door, id: set-in, offset: 3 m}
            - {<<: *door, id: past-before, offset: 5 m}
            - {<<: *door, id: past-after, offset: 7 m}
            - {<<: *door, id: far-before, offset: 9 m}
            - {<<: *door, id: far-after, offset: 11 m}
            - {<<: *door, id: divided, offset: 13 m}
          tie_columns:
            [&tie {offset: 1.001 m, b_c: 25 cm}, {<<: *tie, offset: 1.999 m}, {<<: *tie, offset: 2.75 m}, {<<: *tie, offset: 4.25 m},
             {<<: *tie, offset: 5.00105 m}, {<<: *tie, offset: 6.1 m}, {<<: *tie, offset: 6.9 m}, {<<: *tie, offset: 7.99895 m},
             {<<: *tie, offset: 8.74995 m}, {<<: *tie, offset: 10.1 m}, {<<: *tie, offset: 10.9 m}, {<<: *tie, offset: 12.25005 m},
             {<<: *tie, offset: 12.9 m}]
        - id: B
          type: wall
          x: 22.8 m
          y: 29.6 m
          angle: -143.13 deg
          openings: [{<<: *door, id: divided, offset: 3 m, width: 0.95 m}, {<<: *door, id: apart, offset: 0 m}]
          tie_columns: [{<<: *tie, offset: 1.1 m}, {<<: *tie, offset: 2.9 m}]
        - {id: C, type: wall, x: 26 m, y: 32 m, openings: [{<<: *door, id: apart, offset: 0.051 m}], tie_columns: [{<<: *tie, offset: 1.2 m}]}
        - {id: D, type: wall, x: 2 m, y: 5 m, angle: 0 deg, openings: [*door]}
        - {id: E, type: wall, x: 6 m, y: 5 m, angle: 0 deg, tie_columns: [{<<: *tie, offset: 1 m}, {<<: *tie, offset: 4 m}]}
    expect:
      - {at: [A, over-centres], flanked: true, area_whole: 2.000 m2}
      - {at: [A, set-in], flanked: true}
      - {at: [A, past-before], flanked: false}
      - {at: [A, past-after], flanked: false}
      - {at: [A, far-before], flanked: false}
      - {at: [A, far-after], flanked: false}
      - {at: [A, divided], flanked: true, area_whole: 3.900 m2}
      - {at: [B, divided], flanked: true, area_whole: 3.900 m2}
      - {at: [B, apart], flanked: false, area_whole: 2.000 m2}
      - {at: [C, apart], flanked: false, area_whole: 2.000 m2}
  - title: The overhangs at the two ends of a run add up, to 0.3 m in A and D and to 0.4 m in B and C
    model:
      types: {wall: {t: 30 cm, angle: 0 deg, l: 4 m}}
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - {id: A0, type: wall, storey: ground, x: 14 m, y: 5 m, l: 7.7 m}
        - {id: A1, type: wall, storey: first, x: 12 m, y: 5 m}
        - {id: A2, type: wall, storey: first, x: 16 m, y: 5 m}
        - {id: B0, type: wall, storey: ground, x: 14 m, y: 10 m, l: 7.6 m}
        - {id: B1, type: wall, storey: first, x: 12 m, y: 10 m}
        - {id: B2, type: wall, storey: first, x: 16 m, y: 10 m}
        - {id: C0, type: wall, storey: first, x: 14 m, y: 15 m, l: 7.6 m}
        - {id: C1, type: wall, storey: ground, x: 12 m, y: 15 m}
        - {id: C2, type: wall, storey: ground, x: 16 m, y: 15 m}
        - {id: D0, type: wall, storey: first, x: 14 m, y: 20 m, l: 7.7 m}
        - {id: D1, type: wall, storey: ground, x: 12 m, y: 20 m}
        - {id: D2, type: wall, storey: ground, x: 16 m, y: 20 m}
    expect:
      - {at: [A1], continuous: true}
      - {at: [B1], continuous: false}
      - {at: [C1], continuous: false}
      - {at: [D1], continuous: true}
