# Coupled walls on one footing push and pull it. Their axial forces cancel, but the couple that they form does not.
title: The couple of walls that share a footing
entity: footing
source: Statics

functions:
  off_middle:
    title: Distance of a wall from the middle of those on the footing
    of: {at_x: m, at_y: m}
    unit: m
    formula: sqrt((at_x - x_of_walls)^2 + (at_y - y_of_walls)^2)

values:
  n_walls_on_top: {title: Number of the walls on the footing, formula: count(walls_on_top) + count(rc_on_top)}
  x_of_walls:
    title: Middle of the walls on the footing, x
    unit: m
    formula: (sum(w.x for w in walls_on_top) + sum(w.x for w in rc_on_top)) / n_walls_on_top
  y_of_walls:
    title: Middle of the walls on the footing, y
    unit: m
    formula: (sum(w.y for w in walls_on_top) + sum(w.y for w in rc_on_top)) / n_walls_on_top
  under_framed_walls:
    title: Several walls of the frame stand on the footing
    formula: n_walls_on_top > 1 and wind_framed

  M_E_couple:
    title: Moment of the walls' seismic axial forces, each taken in its worse sense
    unit: kNm
    cases:
      - when: under_framed_walls and analysed
        formula: >-
          sum(abs(w.N_E) * off_middle(w.x, w.y) for w in walls_on_top if w.forces_shared)
          + sum(abs(w.foot.N_seismic) * off_middle(w.x, w.y) for w in rc_on_top)
      - formula: 0[kNm]
  M_W_couple:
    title: Moment of the axial forces that the frame gives the walls in the wind
    unit: kNm
    cases:
      - when: under_framed_walls and wind_described
        formula: >-
          sum(w.N_W_frame * off_middle(w.x, w.y) for w in walls_on_top) + sum(w.foot.N_W_frame * off_middle(w.x, w.y) for w in rc_on_top)
      - formula: 0[kNm]

examples:
  - title: Walls whose centres are 5 m apart
    model:
      building: {analysed: true, wind_described: true, wind_framed: true}
      footings: [{id: shared}, {id: own}]
      masonry_walls:
        - {id: A, footing: shared, x: 1 m, y: 2 m, forces_shared: true, N_E: 100 kN, N_W_frame: 10 kN}
        - {id: B, footing: shared, x: 5 m, y: 5 m, forces_shared: true, N_E: -60 kN, N_W_frame: 20 kN}
        - {id: C, footing: own}
    expect:
      - {at: [shared], M_E_couple: 400.0 kNm, M_W_couple: 75.00 kNm}
      - {at: [own], M_E_couple: 0.000 kNm, M_W_couple: 0.000 kNm}
  - title: Each wall's axial force acts 2 m from the middle, in its worse sense
    model:
      building: {analysed: true, wind_described: true, wind_framed: true}
      footings: [{id: F}]
      masonry_walls: [{id: A, footing: F, x: 1 m, y: 2 m, forces_shared: true, N_E: 10 kN, N_W_frame: 5 kN}]
      rc_walls: [{id: W, footing: F, x: 5 m, y: 2 m, sections: [{id: base, z: 0 m, N_seismic: -30 kN, N_W_frame: 15 kN}]}]
    expect: {at: [F], n_walls_on_top: 2.0, x_of_walls: 3.00 m, y_of_walls: 2.00 m, M_E_couple: 80.0 kNm, M_W_couple: 40.0 kNm}
  - model:
      building: {analysed: false}
      footings: [{id: F, under_framed_walls: true}]
      masonry_walls: [{id: A, footing: F, x: 0 m, y: 0 m, forces_shared: true, N_E: 9 kN}, {id: B, footing: F, x: 4 m, y: 0 m, forces_shared: true, N_E: 9 kN}]
    expect: {at: [F], M_E_couple: 0.0 kNm}
