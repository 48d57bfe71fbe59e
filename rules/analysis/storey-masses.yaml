# The weight at the top of each storey is that of its floor, and of half the walls below and above it.
title: Masses lumped at the floors
entity: storey
source: Gotovac 2016, chapter 5

functions:
  away:
    title: Square of the distance from the centroid of the plan
    of: {x_place: m, y_place: m}
    unit: m2
    formula: (x_place - x_plan)^2 + (y_place - y_plan)^2
  near_centre:
    title: Half the walls below and above move the centre of a given mass by a twentieth of the plan at most
    of: {moment: kNm, length: m}
    formula: abs(moment) / 2 <= as_given(mass) * 1[g] * length / 20

exports: [W_beams]

values:
  W_walls:
    title: Weight of the storey's walls and columns
    unit: kN
    valid_if:
      that: count(masonry_walls) + count(rc_storeys) + count(rc_columns) > 0
      otherwise: "the mass needs the walls of every storey, and one has none in the model"
    formula: sum(w.G_wall + w.G_outer for w in masonry_walls) + sum(w.G_storey for w in rc_storeys) + sum(c.G_own for c in rc_columns)

  W_beams:
    title: Weight of the storey's beams, and seismic weight of the concentrated loads that its walls give
    unit: kN
    formula: sum(b.G_own for b in rc_beams) + sum(w.W_concentrated for w in masonry_walls)
  W_concentrated:
    entity: masonry_wall
    title: Seismic weight of the concentrated loads that the wall gives
    unit: kN
    formula: sum(c.W_bearing for c in concentrated_loads if c.goes_on)

  W_level:
    title: Seismic weight at the top of the storey
    unit: kN
    formula: W_floor + W_beams + (W_walls + (above.W_walls if exists(above) else 0)) / 2

  Wx_walls:
    title: Moment of the walls' weight about the centroid of the plan, x
    unit: kNm
    formula: >-
      sum((w.G_wall + w.G_outer) * (w.x - x_plan) for w in masonry_walls) + sum(w.G_storey * (w.x - x_plan) for w in rc_storeys)
      + sum(c.G_own * (c.x - x_plan) for c in rc_columns)
  Wy_walls:
    title: Moment of the walls' weight about the centroid of the plan, y
    unit: kNm
    formula: >-
      sum((w.G_wall + w.G_outer) * (w.y - y_plan) for w in masonry_walls) + sum(w.G_storey * (w.y - y_plan) for w in rc_storeys)
      + sum(c.G_own * (c.y - y_plan) for c in rc_columns)

  J_walls:
    title: Second moment of the walls' weight about the centroid of the plan
    unit: kN*m2
    formula: >-
      sum((w.G_wall + w.G_outer) * ((w.x - x_plan)^2 + (w.y - y_plan)^2 + w.l^2 / 12) for w in masonry_walls)
      + sum(w.G_storey * ((w.x - x_plan)^2 + (w.y - y_plan)^2 + w.l_w^2 / 12) for w in rc_storeys)
      + sum(c.G_own * away(c.x, c.y) for c in rc_columns)

  Wx_deck:
    title: Moment of the weight of the floors, the beams and their loads about the centroid of the plan, x
    unit: kNm
    formula: >-
      sum(f.W_area * area_scale * (f.x_floor - x_plan) + sum(p.W_load * (p.x - x_plan) for p in f.point_loads)
          + sum(p.W_load * ((p.start_x + p.end_x) / 2 - x_plan) for p in f.line_loads) for f in floors if floors_detailed)
      + sum(b.G_own * (b.x - x_plan) for b in rc_beams)
      + sum(sum(c.W_bearing * (c.x_bearing - x_plan) for c in w.concentrated_loads if c.goes_on) for w in masonry_walls)
  x_bearing: {entity: concentrated_load, title: "Place of the bearing, x", unit: m, formula: x + (a_1 + (l_b - l) / 2) * cos(angle)}
  Wy_deck:
    title: Moment of the weight of the floors, the beams and their loads about the centroid of the plan, y
    unit: kNm
    formula: >-
      sum(f.W_area * area_scale * (f.y_floor - y_plan) + sum(p.W_load * (p.y - y_plan) for p in f.point_loads)
          + sum(p.W_load * ((p.start_y + p.end_y) / 2 - y_plan) for p in f.line_loads) for f in floors if floors_detailed)
      + sum(b.G_own * (b.y - y_plan) for b in rc_beams)
      + sum(sum(c.W_bearing * (c.y_bearing - y_plan) for c in w.concentrated_loads if c.goes_on) for w in masonry_walls)
  y_bearing: {entity: concentrated_load, title: "Place of the bearing, y", unit: m, formula: y + (a_1 + (l_b - l) / 2) * sin(angle)}
  J_deck:
    title: Second moment of that weight about the centroid of the plan
    unit: kN*m2
    formula: >-
      (sum(f.W_area * area_scale * (f.r_floor^2 + away(f.x_floor, f.y_floor)) + sum(p.W_load * away(p.x, p.y) for p in f.point_loads)
           + sum(p.W_load * (away((p.start_x + p.end_x) / 2, (p.start_y + p.end_y) / 2) + p.l_load^2 / 12) for p in f.line_loads) for f in floors)
       if floors_detailed else W_floor * r_plan^2)
      + sum(b.G_own * (away(b.x, b.y) + b.l^2 / 12) for b in rc_beams)
      + sum(sum(c.W_bearing * away(c.x_bearing, c.y_bearing) for c in w.concentrated_loads if c.goes_on) for w in masonry_walls)

  fills_plan:
    title: The floor covers the whole outline, or has outlines of its own
    formula: count(outline) > 0 and (floors_shaped or floor_area == plan_area)

  weight_stated:
    entity: masonry_wall
    title: The model says what the wall weighs
    formula: given(unit_weight) or given(G_wall)
  walls_weighed:
    entity: building
    title: The walls have their places and their weights
    formula: walls_in_plan and all(w.weight_stated for w in masonry_walls)

  x_m:
    title: Centre of mass, x
    unit: m
    may_be_given: true
    range: [-1e7 m, 1e7 m]
    cases:
      - when: fills_plan and given(mass) and (not walls_weighed or near_centre(Wx_walls + (above.Wx_walls if exists(above) else 0), L_x))
        note: A given mass is taken to be spread evenly over the plan.
        formula: x_floors
      - when: fills_plan and not given(mass)
        formula: x_plan + (Wx_deck + (Wx_walls + (above.Wx_walls if exists(above) else 0)) / 2) / W_level
  y_m:
    title: Centre of mass, y
    unit: m
    may_be_given: true
    range: [-1e7 m, 1e7 m]
    cases:
      - when: fills_plan and given(mass) and (not walls_weighed or near_centre(Wy_walls + (above.Wy_walls if exists(above) else 0), L_y))
        note: A given mass is taken to be spread evenly over the plan.
        formula: y_floors
      - when: fills_plan and not given(mass)
        formula: y_plan + (Wy_deck + (Wy_walls + (above.Wy_walls if exists(above) else 0)) / 2) / W_level

  l_s:
    title: Radius of gyration of the floor's mass
    unit: m
    may_be_given: true
    range: [0.3 m, 500 m]
    cases:
      - when: fills_plan and not (given(mass) or given(x_m) or given(y_m))
        formula: >-
          sqrt((J_deck + (J_walls + (above.J_walls if exists(above) else 0)) / 2) / W_level
          - (x_m - x_plan)^2 - (y_m - y_plan)^2)
      - title: The mass is spread evenly over the plan
        formula: r_plan if given(r_plan) else r_floors

examples:
  - title: Floors of 80 m2, masonry walls of 100 and 60 kN, and a concrete wall of 20 kN/m
    model:
      building:
        snow: false
        outline: [[0 m, 0 m], [10 m, 0 m], [10 m, 8 m], [0 m, 8 m]]
      storeys:
        - {id: ground, height: 4 m, g_k: 6 kN/m2, q_k: 2 kN/m2, category: A, psi_2: 0.3}
        - {id: first, height: 3 m, g_k: 5 kN/m2, q_k: 2 kN/m2, category: A, psi_2: 0.3}
      masonry_walls:
        - {id: A, storey: ground, G_wall: 100 kN, l: 2 m, x: 1 m, y: 7 m}
        - {id: B, storey: first, G_wall: 60 kN, l: 3 m, x: 2 m, y: 6 m}
      rc_walls: [{id: C, l_w: 4 m, b_w: 20 cm, x: 9 m, y: 2 m}]
    expect:
      - {at: [ground], phi_E: 0.8000, psi_E: 0.2400, W_floor: 518.4 kN, W_walls: 180.0 kN, W_level: 668.4 kN, mass: 68.13 t}
      - {at: [ground], W_gravity: 678.0 kN, x_m: 4.98504 m, y_m: 4.1047 m, l_s: 3.9160 m}
      - {at: [first], phi_E: 1.000, W_level: 508.0 kN, W_gravity: 508.0 kN, x_m: 5.0591 m, y_m: 4.0000 m, l_s: 3.7578 m}
      - {at: [], mass_total: 119.92 t, weight_total: 1176.4 kN}
  - title: Given masses; a floor smaller than the outline needs its centre
    model:
      building:
        outline: [[0 m, 0 m], [10 m, 0 m], [10 m, 8 m], [0 m, 8 m]]
      storeys:
        - {id: ground, mass: 100 t, category: B, occupancy: independent}
        - {id: first, mass: 100 t, category: D, floor_area: 50 m2}
        - {id: second}
    expect:
      - {at: [ground], phi_E: 0.5000, W_gravity: 981.0 kN, x_m: 5.000 m, y_m: 4.000 m, l_s: 3.697 m}
      - {at: [first], phi_E: 1.000, x_m: unknown, y_m: unknown, l_s: 3.697 m}
      - {at: [second], mass: unknown}
  - {given: {outline: &box [[0 m, 0 m], [10 m, 0 m], [10 m, 8 m], [0 m, 8 m]], x_m: 4 m}, expect: {l_s: 3.697 m}}
  - {given: {outline: *box, y_m: 3 m}, expect: {l_s: 3.697 m}}
  - title: Walls of 400 kN far off the centre show that a given mass is not spread evenly
    model:
      building: {outline: *box}
      storeys: [{id: 1, mass: 407.8 t}, {id: 2, mass: 407.7 t}, {id: 3, mass: 203 t}]
      masonry_walls:
        - {id: A, storey: 1, G_wall: 400 kN, x: 0 m, y: 8 m}
        - {id: B, storey: 2, G_wall: 400 kN, x: 0 m, y: 8 m}
        - {id: C, storey: 3, G_wall: 400 kN, x: 0 m, y: 8 m}
    expect: [{at: [1], x_m: 5.000 m, y_m: 4.000 m}, {at: [2], x_m: unknown, y_m: unknown}, {at: [3], x_m: unknown, y_m: unknown}]
  - model:
      building: {outline: *box}
      storeys: [{id: 1, mass: 10 t}]
      masonry_walls: [{id: A, storey: 1, G_wall: 400 kN, x: 0 m, y: 8 m}, {id: unweighed, storey: 1, x: 10 m, y: 0 m}]
    expect: [{at: [1], x_m: 5.000 m}]
  - title: A roof of 448 kN on a cavity wall with leaves of 60 and 40 kN
    model:
      building: {snow: false, outline: *box}
      storeys: [{id: 1, g_k: 5 kN/m2, q_k: 2 kN/m2, category: A, psi_2: 0.3}]
      masonry_walls: [&cavity {id: A, storey: 1, G_wall: 60 kN, G_outer: 40 kN, l: 3 m, x: 2 m, y: 6 m}]
    expect:
      - {at: [1], W_walls: 100.0 kN, W_level: 498.0000 kN, Wx_walls: -300.0 kNm, Wy_walls: 200.0 kNm, J_walls: 1375 kN*m2}
      - {at: [1], x_m: 4.6987952 m, y_m: 4.2008032 m, l_s: 3.68021565 m}
  - title: The walls do not give the centre of a floor that is smaller than the outline
    model:
      building: {snow: false, outline: *box}
      storeys: [{id: 1, g_k: 5 kN/m2, q_k: 2 kN/m2, category: A, psi_2: 0.3, floor_area: 50 m2}]
      masonry_walls: [*cavity]
    expect: [{at: [1], x_m: unknown, y_m: unknown, l_s: 3.697 m}]
  - title: A wall that moves the centre of 981 kN by just under a twentieth of the plan
    model:
      building: {outline: *box}
      storeys: [{id: 1, mass: 100 t}]
      masonry_walls: [{id: A, storey: 1, G_wall: 980.9995 kN, x: 6 m, y: 4.8 m}]
    expect: [{at: [1], x_m: 5.000 m, y_m: 4.000 m}]
  - title: A beam's design load of 135 kN on a wall weighs 100 kN
    model:
      building: {snow: false, outline: *box}
      storeys: [{id: 1, g_k: 5 kN/m2, q_k: 0 kN/m2, category: H}]
      masonry_walls:
        - id: A
          storey: 1
          G_wall: 200 kN
          start: [0 m, 4 m]
          end: [10 m, 4 m]
          concentrated_loads: [{N_Edc: 135 kN, a_1: 1.9 m, l_b: 0.2 m}, {N_Edc: 50 kN, in_wall_loads: true}]
    expect: [{at: [1], W_level: 600.0 kN, x_m: 4.500 m, y_m: 4.000 m, l_s: 3.428 m}]
  - title: Columns, beams, bearings and loads on floors each weigh where they stand
    model:
      building: {x_plan: 1 m, y_plan: 2 m}
      storeys:
        - id: 1
          floors_detailed: true
          area_scale: 0.8
          floors:
            - id: a
              W_area: 125 kN
              x_floor: 4 m
              y_floor: 6 m
              r_floor: 3 m
              point_loads: [{id: P, W_load: 10 kN, x: 4 m, y: 6 m}]
              line_loads: [{id: L, W_load: 20 kN, start: [2 m, 3 m], end: [8 m, 11 m]}]
      rc_columns: [{id: C, storey: 1, G_own: 5 kN, x: 4 m, y: 6 m}]
      rc_beams: [{id: B, storey: 1, G_own: 8 kN, x: 4 m, y: 6 m, l: 6 m}]
    expect:
      {at: [1], W_walls: 5.0 kN, Wx_walls: 15.0 kNm, Wy_walls: 20.0 kNm, J_walls: 125.0 kN*m2,
       Wx_deck: 434.0 kNm, Wy_deck: 572.0 kNm, J_deck: 4860.7 kN*m2}
  - model:
      building: {x_plan: 1 m, y_plan: 2 m, r_plan: 3 m}
      storeys: [{id: 1, floors_detailed: false, W_floor: 100 kN}]
      masonry_walls:
        - {id: W, storey: 1, x: 5 m, y: 4 m, l: 6 m, angle: 30 deg, concentrated_loads: [{id: P, W_bearing: 10 kN, a_1: 0.8 m, l_b: 0.4 m, goes_on: true}]}
    expect: [{at: [W, P], x_bearing: 3.268 m, y_bearing: 3.000 m}, {at: [1], Wy_deck: 10.00 kNm, J_deck: 961.4 kN*m2}]
