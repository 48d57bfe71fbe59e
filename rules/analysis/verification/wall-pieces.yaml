# The frame shares the moment of a solid wall among the pieces that it is drawn in, by their lengths. Each piece then has that
# part of the whole wall's resistance, at its own stress: it is checked as a model of the whole, scaled by `run_part`.
title: A solid masonry wall that is drawn in pieces
entity: masonry_wall

exports: [run_part, A_tie_start, A_tie_end, d_tie_start, d_tie_end]

values:
  plain_piece:
    title: The piece is solid, and its forces in plane come from the frame
    formula: >-
      joined and in_frame and not perforated and (analysed or not seismic)
      and not (given(V_E) or given(M_E) or wind_typed or gravity_shear_given or given(effects) or given(cases))
  run_part:
    title: The piece's part of the length of a solid wall
    cases:
      - when: plain_piece and all(w.plain_piece and w.construction == construction for w in storey.masonry_walls if w.joined and w.run.number == run.number)
        formula: l / l_whole
      - formula: 1

  first_in_run:
    title: Place of the whole wall's first tie-column
    unit: m
    formula: min([[c.tie_in_run for c in w.tie_columns] for w in storey.masonry_walls if w.joined and w.run.number == run.number])
  last_in_run:
    title: Place of the whole wall's last tie-column
    unit: m
    formula: max([[c.tie_in_run for c in w.tie_columns] for w in storey.masonry_walls if w.joined and w.run.number == run.number])
  A_tie_run:
    title: The piece's part of the bars at the weaker end of the whole wall
    unit: mm2
    formula: >-
      run_part * min([[c.A_s for c in w.tie_columns if c.tie_in_run == first_in_run or c.tie_in_run == last_in_run]
      for w in storey.masonry_walls if w.joined and w.run.number == run.number])

  A_tie_start: {title: Bars in tension when the wall's start lifts, unit: mm2, aside: true, formula: A_tie_run if run_part < 1 else A_s_start}
  A_tie_end: {title: Bars in tension when the wall's end lifts, unit: mm2, aside: true, formula: A_tie_run if run_part < 1 else A_s_end}
  d_tie_start:
    title: Depth to the bars when the wall's start lifts
    unit: m
    aside: true
    formula: run_part * (l_whole - first_in_run) if run_part < 1 else l - tie_start
  d_tie_end: {title: Depth to the bars when the wall's end lifts, unit: m, aside: true, formula: run_part * last_in_run if run_part < 1 else tie_end}

examples:
  - {given: &piece {joined: true, in_frame: true, perforated: false, analysed: false, seismic: false}, expect: {plain_piece: true}}
  - {given: {<<: *piece, joined: false}, expect: {plain_piece: false}}
  - {given: {<<: *piece, V_E: 9 kN, analysed: true}, expect: {plain_piece: false}}
  - title: Two pieces of a wall of 5 m share the weaker of its end tie-columns
    model:
      storeys: [{id: 1}]
      types: {piece: {storey: 1, joined: true, plain_piece: true, construction: confined, l_whole: 5 m, run: {number: 1}}}
      masonry_walls:
        - {id: A, type: piece, l: 2 m, tie_columns: [{id: 1, tie_in_run: 0.1 m, A_s: 600 mm2}, {id: 2, tie_in_run: 1.9 m, A_s: 300 mm2}]}
        - {id: B, type: piece, l: 3 m, tie_columns: [{id: 1, tie_in_run: 4.8 m, A_s: 450 mm2}]}
        - {id: C, type: piece, l: 2 m, run: {number: 2}, tie_columns: [{id: 1, tie_in_run: 0 m, A_s: 400 mm2}, {id: 2, tie_in_run: 4.9 m, A_s: 500 mm2}]}
        - {id: D, type: piece, l: 3 m, run: {number: 2}, construction: unreinforced}
    expect:
      - {at: [A], run_part: 0.400, first_in_run: 0.100 m, last_in_run: 4.800 m, A_tie_run: 180.0 mm2, d_tie_start: 1.960 m, d_tie_end: 1.920 m}
      - {at: [C], run_part: 1.000}
