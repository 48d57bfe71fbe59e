# Wind on the whole building: rigid floors share it among the walls, and the roof lifts or presses those that carry it.
title: Sharing of wind among walls by rigid floors
entity: masonry_wall

exports: [V_W_junction]

values:
  e_wind:
    entity: storey_direction
    title: Distance of the wind force from the centre of stiffness, with an allowance for uneven pressure
    unit: m
    formula: abs(wind_line - (storey.x_cs * sin(angle) - storey.y_cs * cos(angle))) + e_uneven

  wind_shared:
    title: The wall's share of the wind follows from its stiffness
    formula: wind_computed and n_levels > 0

  V_W:
    title: Characteristic shear in plane from wind
    description: A derived one also holds the inclination and the sway of the building.
    unit: kN
    may_be_given: true
    range: [-5e4 kN, 5e4 kN]
    cases:
      - when: calm or not primary or exists(storey) and storey.attic
        formula: 0[kN]
      - {title: In the frame, when: wind_shared and wind_framed, formula: gust.V}
      - when: wind_shared
        formula: base_gain * max(d.V_i_push * wind_share(d.angle, d.veer, d.K_storey, d.e_wind) for d in storey.directions)

  reaches_roof:
    title: The wall takes its share of the wind's moment from all the storeys above
    formula: not (walls_linked or given(repeats_above)) or repeats_above

  M_W_stack:
    title: Wind moment gained over this storey, and over those above in which the wall repeats
    unit: kNm
    cases:
      - when: not primary or storey.attic
        formula: 0[kNm]
      - {when: framed, out_of_range: "the frame has replaced this step: see M_W"}
      - formula: >-
          max((d.M_i_push if reaches_roof else d.dM_i_push) * wind_share(d.angle, d.veer, d.K_storey, d.e_wind)
          for d in storey.directions)

  M_W:
    title: Characteristic moment in plane from wind
    unit: kNm
    may_be_given: true
    range: [-5e5 kNm, 5e5 kNm]
    cases:
      - when: calm or not primary or exists(storey) and storey.attic
        formula: 0[kNm]
      - {title: In the frame, when: wind_shared and wind_framed and not given(V_W), formula: gust.M}
      - when: wind_shared and not given(V_W)
        formula: >-
          max(M_W_stack + sum(w.M_W_stack for w in walls_above) + (1 - 1 / base_gain) * V_W * storey.height,
          moment_gain * (M_W_stack + sum(w.M_W_stack for w in walls_above)))

  N_W_frame:
    title: Axial force that spandrels, beams and flanges give the wall in the wind
    unit: kN
    formula: abs(gust.N) if not calm and wind_shared and wind_solved and in_frame and not given(V_W) else 0[kN]
  V_W_junction:
    entity: bracing
    title: Largest vertical shear at a bonded junction over this storey, from wind
    unit: kN
    formula: gust.V_junction
  M_W_top:
    title: Moment from wind at the top of the wall in the frame, positive where it has the sense of that at its base
    unit: kNm
    formula: 0[kNm] if calm else gust.M_top

  A_roof:
    title: Area of roof on the wall, and on its likeness in the top storey
    unit: m2
    formula: (A_trib if under_roof else 0) + (A_trib if repeats_above else 0)

  N_W:
    title: Characteristic axial force from wind
    unit: kN
    axial: true
    may_be_given: true
    range: [-5e4 kN, 5e4 kN]
    cases:
      - when: calm or (A_under_sky == 0 if by_plan else taken_down and count(walls_above) == 0 and bears_no_floor)
        formula: N_W_frame
      - when: wind_computed and taken_down
        formula: c_p_roof * q_p * (A_under_sky if by_plan else A_roof + sum(w.A_roof for w in walls_above)) + N_W_frame

functions:
  wind_share:
    entity: bracing
    title: The wall's part of the storey's wind, by translation and twist
    of: {bearing: deg, sideways: "", stiffness: MN/m, lever: m}
    valid_if:
      - {that: rigid_floors and floors_rigid, otherwise: "only rigid floors share the wind by stiffness, so give V_W and M_W"}
      - {that: two_axes, otherwise: sharing the wind needs two directions at right angles}
    formula: >-
      k_wall * (abs(cos(angle - bearing) + sideways * sin(angle - bearing)) / stiffness + abs(arm) * lever / storey.K_twist)

examples:
  - {given: {wind: false}, expect: {V_W: 0.000 kN, M_W: 0.000 kNm, N_W: 0.000 kN}}
  - {given: {wind: false, W_k: 1 kN/m2}, expect: {V_W: unknown, M_W: unknown, N_W: unknown}}
  - title: An infill panel
    given: {W_k: 1 kN/m2, primary: false, A_trib: 0 m2}
    expect: {V_W: 0.000 kN, M_W: 0.000 kNm, N_W: 0.000 kN, M_W_stack: 0.000 kNm}
  - {given: {q_p: 0.8 kN/m2, c_p_roof: 0.9, A_trib: 10 m2}, expect: {N_W: 7.200 kN, V_W: unknown}}
  - title: Four walls, one of them skew; expected values from the floor's 3 x 3 stiffness matrix
    model:
      building: &house
        q_p: 0.8 kN/m2
        z_e: 7 m
        c_p_roof: 0.5
        rigid_floors: true
        outline: [[1 m, 1 m], [13 m, 1 m], [13 m, 9 m], [1 m, 9 m]]
      storeys: &storeys [{id: ground, height: 3.2 m}, {id: first, height: 2.8 m}]
      masonry_walls:
        - {id: a, storey: ground, x: 6 m, y: 1 m, angle: 0 deg, k_wall: 100 MN/m, A_trib: 10 m2}
        - {id: b, storey: ground, x: 6 m, y: 9 m, angle: 0 deg, k_wall: 300 MN/m, A_trib: 10 m2}
        - {id: c, storey: ground, x: 1 m, y: 5 m, angle: 90 deg, k_wall: 200 MN/m, A_trib: 10 m2}
        - {id: d, storey: ground, x: 10 m, y: 5 m, angle: 60 deg, k_wall: 150 MN/m, A_trib: 10 m2}
    expect:
      - {at: [a], V_W: 14.250 kN, M_W: 49.87 kNm, N_W: 4.000 kN}
      - {at: [b], V_W: 36.026 kN, M_W: 126.09 kNm, N_W: 4.000 kN}
      - {at: [c], V_W: 61.967 kN, M_W: 216.88 kNm, N_W: 4.000 kN}
      - {at: [d], V_W: 45.109 kN, M_W: 157.88 kNm, N_W: 4.000 kN}
  - title: The same, with a raised share, a wall that stops, and a wall above that names none below
    model:
      building: *house
      storeys: *storeys
      masonry_walls:
        - {id: a, storey: ground, x: 6 m, y: 1 m, angle: 0 deg, k_wall: 100 MN/m, base_gain: 1.5}
        - {id: b, storey: ground, x: 6 m, y: 9 m, angle: 0 deg, k_wall: 300 MN/m, repeats_above: false}
        - {id: c, storey: ground, x: 1 m, y: 5 m, angle: 90 deg, k_wall: 200 MN/m}
        - {id: d, storey: ground, x: 10 m, y: 5 m, angle: 60 deg, k_wall: 150 MN/m}
        - {id: upper, storey: first}
    expect:
      - {at: [a], V_W: 21.37 kN, M_W: 72.7 kNm}
      - {at: [b], M_W: 88.93 kNm}
      - {at: [c], M_W: 216.88 kNm}
  - title: The same walls, modelled in both storeys
    model:
      building: *house
      storeys: *storeys
      masonry_walls:
        - {id: a, storey: ground, x: 6 m, y: 1 m, angle: 0 deg, k_wall: 100 MN/m, A_trib: 10 m2}
        - {id: b, storey: ground, x: 6 m, y: 9 m, angle: 0 deg, k_wall: 300 MN/m, V_W: 5 kN}
        - {id: c, storey: ground, x: 1 m, y: 5 m, angle: 90 deg, k_wall: 200 MN/m}
        - {id: d, storey: ground, x: 10 m, y: 5 m, angle: 60 deg, k_wall: 150 MN/m}
        - {id: a1, storey: first, x: 6 m, y: 1 m, angle: 0 deg, k_wall: 100 MN/m, rests_on: a, A_trib: 6 m2}
        - {id: b1, storey: first, x: 6 m, y: 9 m, angle: 0 deg, k_wall: 300 MN/m, rests_on: b}
        - {id: c1, storey: first, x: 1 m, y: 5 m, angle: 90 deg, k_wall: 200 MN/m, rests_on: c}
        - {id: d1, storey: first, x: 10 m, y: 5 m, angle: 60 deg, k_wall: 150 MN/m, rests_on: d}
    expect:
      - {at: [a], V_W: 14.250 kN, M_W: 49.87 kNm, N_W: 2.400 kN}
      - {at: [a1], V_W: 7.736 kN, M_W: 14.70 kNm}
      - {at: [b], M_W: unknown}
  - model:
      building: {z_e: 5.9 m}
      storeys: *storeys
    expect:
      - {at: [x, ground], h_wind: out_of_range}
  - model:
      building: {z_e: 6 m}
      storeys: *storeys
    expect:
      - {at: [x, first], h_wind: 2.800 m}
  - title: The centre of stiffness lies on either side of the wind force
    model:
      building: *house
      storeys: [{id: ground, x_cs: 9 m, y_cs: 6 m}]
    expect:
      - {at: [x, ground], e_wind: 1.667 m}
      - {at: [y, ground], e_wind: 3.000 m}
  - given: &framed {calm: false, wind_shared: true, wind_solved: true, in_frame: true, gust: {N: -8 kN}}
    expect: {N_W_frame: 8.0 kN}
  - {given: {<<: *framed, wind_shared: false}, expect: {N_W_frame: 0.0 kN}}
  - {given: {calm: true}, expect: {M_W_top: 0.0 kNm}}
  - given: &roofed {calm: false, by_plan: true, wind_computed: true, taken_down: true, A_under_sky: 0.8 m2, c_p_roof: 0.5, q_p: 1 kN/m2, N_W_frame: 8 kN}
    expect: {N_W: 8.40 kN}
  - {given: {<<: *roofed, wind_computed: false}, expect: {N_W: unknown, wind_shared: false}}
  - model:
      building: {wind_framed: false}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      masonry_walls: [{id: A, storey: 1, wind_computed: false}]
    expect: {at: [A], wind_shared: false}
