# What the reports draw of the load path. No check reads it.
title: Tributary areas in plan
entity: building

solvers:
  tributary_areas:
    title: The part of the floors that each member carries
    run: load_path.floors.tributaries.areas
    like: load_path
    takes: {trial: span_trial}
    valid_if: {that: all(f.A_plan > 0 for f in all_floors if f.roofed)}
    tables:
      wall_area:
        entity: masonry_wall
        rows: walls
        <<: &area
          name: area_drawn
          title: Corners of the member's tributary area, how many each ring has, and whether typed loads replace it; and the same for its wall plate
          aside: true
          columns: {x: series m, y: series m, rings: series, typed: yes_no, plate_x: series m, plate_y: series m, plate_rings: series}
      concrete_area: {entity: rc_wall_storey, rows: concrete, <<: *area}
      beam_area: {entity: rc_beam, rows: beams, <<: *area}
      column_area: {entity: rc_column, rows: columns, <<: *area}
      span_drawn: {entity: floor, title: "Direction of the span, or of one of the two", aside: true, rows: floors, columns: {angle: deg}}

examples:
  - title: What is not known is handed over as -1, and what has no stiffness as 0
    model: &members
      storeys: [{id: 1, height: 3 m, floors: [{id: a, outline: &corner [[0 m, 0 m], [6 m, 0 m], [6 m, 4 m]]}]}]
      masonry_walls: [{id: M, storey: 1, t: 20 cm, start: [0 m, 0 m], end: [6 m, 0 m], concentrated_loads: [{id: P}]}]
      rc_walls: [{id: W, b_w: 20 cm, start: [6 m, 0 m], end: [6 m, 4 m]}]
      rc_beams: [{id: B, storey: 1, start: [0 m, 0 m], end: [6 m, 4 m], b_w: 20 cm, h: 40 cm}]
      rc_columns: [{id: C, storey: 1, x: 3 m, y: 2 m, b: 20 cm, h: 20 cm}]
    expect:
      load_path.takes:
        <<: &bare
          walls: {stiffness: [0.0000 kNm/m], A_typed: [-1.00 m2], may_found: [false]}
          concrete: &frame {stiffness: [0.0000 kNm/m], A_typed: [-1.00 m2], bears: [true], may_found: [false]}
          beams: *frame
          columns: *frame
          masonry: {ridge: [0.00 m], G_typed: [-1.00 kN]}
          floors: {g: [-1.00 kN/m2], psi_0: [-1.00], thickness: [0.00 m], on_plates: [false]}
          eaves: 1.00 m
          overhang: 2.50 m
        design_loads: {place: [3.00 m], length: [6.00 m]}
        spread: 30.0 deg
        slenderness: 35.0
      tributary_areas.takes: *bare
  - title: A metre of concrete wall resists turning by 4 E I / h, and a roof on knee walls has no wall plates
    model:
      <<: *members
      storeys:
        - {id: 1, height: 3 m, floors: [{id: a, outline: *corner, line_loads: [{id: L, start: [2 m, 1 m], end: [4 m, 1 m]}], point_loads: [{x: 5 m, y: 1 m}]}]}
        - {id: 2, height: 2 m, attic: true, h_knee: 0.5 m, floors: [{id: roof, outline: *corner}]}
      masonry_walls: [{id: M, storey: 1, t: 20 cm, start: [0 m, 0 m], end: [6 m, 0 m], concentrated_loads: [{id: P, a_1: 0.3 m, l_b: 0.4 m, N_Edc: 9 kN}]}]
      rc_walls: [{id: W, b_w: 30 cm, E_cm: 30 GPa, start: [6 m, 0 m], end: [6 m, 4 m], storeys: [{id: 1}]}]
    expect:
      load_path.takes:
        <<: &stiff {concrete: {stiffness: [90000 kNm/m]}, floors: {on_plates: [false, false], loads: [2.0, 0.0]}}
        design_loads: {place: [0.500 m], force: [9.00 kN]}
      tributary_areas.takes: *stiff
  - title: A floor without an area stops the take-down
    model: {<<: *members, storeys: [{id: 1, height: 3 m, floors: [{id: a, outline: *corner, A_plan: 0 m2}, {id: b, outline: *corner}]}]}
    expect: {load_path: out_of_range, tributary_areas: out_of_range}
