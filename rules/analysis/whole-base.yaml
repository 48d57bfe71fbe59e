# The building in an earthquake, as a rigid body on all its footings. The pressure varies linearly over the plan.
title: The building as a rigid body on its footings
entity: building
source: Gotovac (2016), 7.4, makes the same check on the plan's whole outline

values:
  x:
    entity: footing
    title: Centre of the footing in plan, x
    unit: m
    may_be_given: true
    range: [-1e7 m, 1e7 m]
    when: centred_on_wall
    formula: sum(w.x for w in walls_on_top) + sum(w.x for w in rc_on_top) + sum(c.x for c in columns_on_top)
  y:
    entity: footing
    title: Centre of the footing in plan, y
    unit: m
    may_be_given: true
    range: [-1e7 m, 1e7 m]
    when: centred_on_wall
    formula: sum(w.y for w in walls_on_top) + sum(w.y for w in rc_on_top) + sum(c.y for c in columns_on_top)
  angle:
    entity: footing
    title: Angle of the footing's length from the x axis, anticlockwise
    unit: deg
    may_be_given: true
    range: [-360 deg, 360 deg]
    when: under_walls
    formula: sum(angles_on_top) / n_on_top
  centred_on_wall:
    entity: footing
    title: The footing lies centrally under one wall
    formula: n_on_top == 1 and offset_B == 0 and offset_L == 0

  A_base:
    title: Area in contact with the ground
    unit: m2
    may_be_given: true
    range: [0.1 m2, 1e6 m2]
    when: count(footings) > 0
    formula: sum(f.B * f.L for f in footings)
  x_base:
    title: Centroid of the footings, x
    unit: m
    formula: sum(f.B * f.L * f.x for f in footings) / sum(f.B * f.L for f in footings)
  y_base:
    title: Centroid of the footings, y
    unit: m
    formula: sum(f.B * f.L * f.y for f in footings) / sum(f.B * f.L for f in footings)

  J_xx:
    title: Second moment of the footings' area, for tilting along x
    unit: m4
    formula: sum(f.B * f.L * ((f.x - x_base)^2 + ((f.L * cos(f.angle))^2 + (f.B * sin(f.angle))^2) / 12) for f in footings)
  J_yy:
    title: Second moment of the footings' area, for tilting along y
    unit: m4
    formula: sum(f.B * f.L * ((f.y - y_base)^2 + ((f.L * sin(f.angle))^2 + (f.B * cos(f.angle))^2) / 12) for f in footings)
  J_xy:
    title: Product moment of the footings' area
    unit: m4
    formula: sum(f.B * f.L * ((f.x - x_base) * (f.y - y_base) + (f.L^2 - f.B^2) * sin(2 * f.angle) / 24) for f in footings)

  slope_x:
    entity: direction
    title: Rise of the pressure along x, for a unit overturning moment
    unit: 1/m4
    formula: (J_yy * cos(angle) - J_xy * sin(angle)) / (J_xx * J_yy - J_xy^2)
  slope_y:
    entity: direction
    title: Rise of the pressure along y, for a unit overturning moment
    unit: 1/m4
    formula: (J_xx * sin(angle) - J_xy * cos(angle)) / (J_xx * J_yy - J_xy^2)
  W_base:
    entity: direction
    title: Least section modulus of the area in contact with the ground
    unit: m3
    may_be_given: true
    range: [0.01 m3, 1e8 m3]
    when: count(footings) > 0 and not given(A_base)
    formula: >-
      1 / max(abs(slope_x * (f.x - x_base) + slope_y * (f.y - y_base))
      + abs(slope_x * cos(f.angle) + slope_y * sin(f.angle)) * f.L / 2
      + abs(slope_y * cos(f.angle) - slope_x * sin(f.angle)) * f.B / 2 for f in footings)

  N_base:
    title: Weight on the ground in an earthquake, the foundations included
    unit: kN
    axial: true
    may_be_given: true
    range: [1 kN, 1e8 kN]
    when: walls_in_storeys
    formula: >-
      sum(s.W_gravity for s in storeys) + only(s.W_walls for s in storeys if not exists(s.below)) / 2
      + sum(f.G_footing + f.G_stem for f in footings)

  e_base:
    entity: direction
    title: Distance of the weight from the centroid of the base, in this direction
    description: The whole weight is taken to act at the centre of the storeys' masses.
    unit: m
    may_be_given: true
    range: [-500 m, 500 m]
    when: count(footings) > 0 and not given(A_base)
    formula: >-
      sum(s.storey.W_gravity * ((s.storey.x_m - x_base) * cos(angle) + (s.storey.y_m - y_base) * sin(angle)) for s in storeys)
      / sum(s.storey.W_gravity for s in storeys)

  M_base:
    entity: direction
    title: Design overturning moment at the underside of the footings
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e9 kNm]
    when: analysed and count(footings) > 0
    formula: k_foundation * only(s.M_i + s.V_i * max(f.depth for f in footings) for s in storeys if not exists(s.below)) + (M_base_earth if earth_acts else 0)

  sigma_mean:
    title: Mean pressure on the ground
    unit: kPa
    formula: N_base / A_base
  sigma_tilt:
    entity: direction
    title: Greatest pressure from the overturning moment
    unit: kPa
    formula: M_base / W_base
  sigma_swing:
    title: Greatest departure from the mean pressure, from both directions and the weight's eccentricity
    unit: kPa
    valid_if: {that: two_axes, otherwise: the base pressure needs two directions at right angles}
    formula: >-
      max(d.sigma_tilt for d in directions) + other_direction * min(d.sigma_tilt for d in directions)
      + sum(N_base * abs(d.e_base) / d.W_base for d in directions)
  sigma_base_max:
    title: Greatest pressure on the ground in an earthquake
    unit: kPa
    formula: sigma_mean + sigma_swing
  sigma_base_min:
    title: Least pressure on the ground in an earthquake
    unit: kPa
    formula: sigma_mean - sigma_swing

examples:
  - title: Three strips, one of them skew; expected values by numerical integration
    model:
      building: {a_gR: 0.2 g, k_foundation: 1.4, ground_holds_in_earthquake: true}
      storeys:
        - {id: ground, height: 3 m, mass: 60 t, x_m: 4 m, y_m: 4.5 m}
        - {id: first, height: 3 m, mass: 40 t, x_m: 4.5 m, y_m: 4 m}
      directions:
        - {id: x, storeys: [{id: ground, V_i: 60 kN}, {id: first, V_i: 40 kN}]}
        - {id: y, storeys: [{id: ground, V_i: 50 kN}, {id: first, V_i: 30 kN}]}
      masonry_walls:
        - {id: a, storey: ground, footing: south, x: 5 m, y: 1 m, angle: 0 deg, G_wall: 80 kN}
        - {id: b, storey: ground, footing: west, x: 1 m, y: 4 m, angle: 90 deg, G_wall: 40 kN}
        - {id: c, storey: ground, footing: side, x: 1 m, y: 4 m, G_wall: 0 kN}
      footings:
        - {id: south, B: 0.8 m, L: 8 m, offset_B: 0 m, offset_L: 0 m, G_footing: 70 kN, G_stem: 30 kN, depth: 1.0 m, sigma_Rd: 300 kPa}
        - {id: west, B: 0.6 m, L: 7 m, x: 1 m, y: 5 m, G_footing: 50 kN, G_stem: 20 kN, depth: 1.2 m, sigma_Rd: 250 kPa}
        - {id: side, B: 1.4 m, L: 6 m, x: 7 m, y: 7 m, angle: -30 deg, G_footing: 60 kN, G_stem: 0 kN, depth: 1.0 m, sigma_Rd: 300 kPa}
    expect:
      - {at: [x], W_base: 30.8559 m3, e_base: -0.8000 m, M_base: 520.8 kNm}
      - {at: [y], W_base: 33.2247 m3, e_base: -0.2368 m, M_base: 420.0 kNm}
      - {at: [], A_base: 19.00 m2, N_base: 1271.0 kN, sigma_base_min: 4.21 kPa}
      - {at: [], footing.whole_base: {status: pass, demand: 129.58 kPa, capacity: 250.0 kPa}}
  - title: One raft, turned by 30 degrees
    model:
      building: {a_gR: 0.2 g, k_foundation: 1, ground_holds_in_earthquake: true}
      storeys: [{id: ground, height: 3 m, mass: 50 t, x_m: 1 m, y_m: 0 m}]
      directions: [{id: x, storeys: [{id: ground, V_i: 100 kN}]}, {id: y}]
      footings: [{id: raft, B: 6 m, L: 10 m, x: 0 m, y: 0 m, angle: 30 deg, depth: 0.5 m, sigma_Rd: 150 kPa}]
    expect:
      - {at: [], A_base: 60.00 m2, sigma_Rd_base: 150.0 kPa, footing.whole_base: incomplete}
      - {at: [x], W_base: 58.85 m3, e_base: 1.000 m, M_base: 350.0 kNm}
      - {at: [y], W_base: 51.46 m3}
  - title: A footing that is off its wall's centre gives its own place
    model:
      masonry_walls: [{id: a, footing: across, x: 1 m, y: 1 m}, {id: b, footing: along, x: 1 m, y: 1 m}]
      footings: [{id: across, offset_B: 0.1 m, offset_L: 0 m}, {id: along, offset_B: 0 m, offset_L: 0.1 m}]
    expect:
      - {at: [across], x: unknown}
      - {at: [along], y: unknown}
  - model:
      building: {x_base: 1 m, y_base: 2 m, analysed: true, k_foundation: 1, earth_acts: true}
      storeys: [{id: 1, height: 3 m}]
      directions: [{id: x, M_base_earth: 40 kNm, storeys: [{id: 1, M_i: 300 kNm, V_i: 100 kN}]}]
      footings: [{id: F, B: 1 m, L: 2 m, x: 4 m, y: 6 m, angle: 0 deg, depth: 0.5 m}]
    expect: {J_xy: 24.0 m4, M_base: 390.0 kNm}
  - model:
      building: {analysed: false, k_foundation: 1, earth_acts: false}
      storeys: [{id: 1, height: 3 m}]
      directions: [{id: x, storeys: [{id: 1, M_i: 300 kNm, V_i: 100 kN}]}]
      footings: [{id: F, depth: 0.5 m}]
    expect: {M_base: unknown}
