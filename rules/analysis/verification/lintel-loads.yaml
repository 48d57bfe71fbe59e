# The load over an opening in a masonry wall. Masonry above arches over it, unless the edge of an upper pier stands in the span.
title: Load on a lintel
entity: opening
exports: [l_lintel, W_masonry, W_lintel]

values:
  x_middle:
    title: Middle of the opening in plan, x
    unit: m
    formula: x + (offset + width / 2 - l / 2) * cos(angle) if placed else offset + width / 2 - l / 2
  y_middle:
    title: Middle of the opening in plan, y
    unit: m
    formula: y + (offset + width / 2 - l / 2) * sin(angle) if placed else 0
  l_lintel: {title: Effective span, unit: m, formula: "width + (lintel_bearing if lintel_described else h_ring)"}
  w_top:
    entity: masonry_wall
    title: Greatest design load on the wall's top, for each metre
    unit: kN/m
    formula: max(0, max(c.N_top for c in cases)) / l
  loaded_from_above:
    entity: masonry_wall
    title: More than its own floor stands on the wall
    formula: N_G - G_wall > 1.01 * G_floor
  open_above:
    title: An opening of the wall above spans this one, to within 150 mm
    formula: >-
      repeats_above or any(any(apart(o.x_middle, o.y_middle) + width / 2 <= o.width / 2 + 150[mm] for o in w.openings)
      for w in walls_above if w.rests_on == masonry_wall)
  arches:
    title: Unbroken masonry stands over the span, and piers or a ring beam take its thrust
    formula: >-
      placed and width <= h and (ring_described or min(offset, l - offset - width) >= width / 2)
      and any(apart(w.x, w.y) + width / 2 <= w.l / 2 and w.l_net == w.l - sum(o.width for o in w.openings)
              and all(apart(o.x_middle, o.y_middle) >= (width + o.width) / 2 for o in w.openings)
              for w in walls_above if w.rests_on == masonry_wall)
  loads_placed: {title: The plan shows the loads over the opening, aside: true, formula: by_plan and opening_placed and not loads_typed}
  opening_number:
    title: Number of the opening, from the start of the wall
    aside: true
    formula: 1 + count(o for o in openings if o.opening_placed and o.offset < offset)
  w_floors_over:
    title: Design load that the floors put on this part of the wall, as an even one
    unit: kN/m
    cases:
      - when: loads_placed
        formula: >-
          gamma_G_sup * at(path.floor_over_G, opening_number)
          + gamma_Q * (at(path.floor_over_Q, opening_number) + at(path.floor_over_S, opening_number))
      - formula: 0[kN/m]
  w_all_over:
    title: Design load that the floors and the walls above put on this part of the wall, as an even one
    unit: kN/m
    cases:
      - when: loads_placed
        formula: >-
          gamma_G_sup * at(path.over_G, opening_number) + at(path.over_design, opening_number)
          + gamma_Q * (at(path.over_Q, opening_number) + at(path.over_S, opening_number))
      - formula: 0[kN/m]
  w_borne:
    title: Design load from the floor and the walls above, for each metre
    unit: kN/m
    may_be_given: true
    range: [0 kN/m, 5000 kN/m]
    cases:
      - title: Only the wall's own floor bears on the span
        when: taken_down and not given(N_G) and loaded_from_above and (open_above or arches)
        formula: max((gamma_G_sup * G_floor + gamma_Q * (Q_floor + S_floor)) / l, w_floors_over)
      - formula: max(w_top, w_all_over)
  W_masonry:
    title: Design weight of the masonry over the span
    description: A triangle with 60 degrees at its base bends the span like an even height of 0.6 times the span.
    unit: kN
    formula: gamma_G_sup * w_leaf * 0.6 * l_lintel^2
  W_lintel:
    title: Design load on the span, with each concentrated load counted twice
    unit: kN
    formula: >-
      W_masonry + w_borne * l_lintel
      + 2 * sum(max(0, c.N_Edc) for c in concentrated_loads if offset < c.a_centre < offset + width)

functions:
  apart:
    title: Distance of a point from the middle of the opening, in plan
    of: {at_x: m, at_y: m}
    unit: m
    formula: sqrt((at_x - x_middle)^2 + (at_y - y_middle)^2)

examples:
  - given:
      {l: 5 m, offset: 1 m, width: 1.8 m, lintel: 250x250, lintel_bearing: 20 cm, w_leaf: 3 kN/m2, N_top: 200 kN,
       concentrated_loads: [{id: over, a_centre: 2 m, N_Edc: 7 kN}, {id: before, a_centre: 0.9 m, N_Edc: 90 kN}, {id: after, a_centre: 2.9 m, N_Edc: 90 kN}]}
    expect: {w_borne: 40.00 kN/m, W_masonry: 9.720 kN, W_lintel: 103.72 kN, x_middle: -0.600 m, y_middle: 0.000 m}
  - title: A window under the same window, under unbroken masonry, and under the edge of a pier
    model:
      building: {snow: false}
      storeys: [{id: ground, height: 3 m}, {id: first, height: 3 m}]
      types:
        wall: {l: 12 m, h: 2.7 m, x: 10 m, y: 20 m, angle: 30 deg, G_floor: 120 kN, Q_floor: 24 kN, G_wall: 60 kN}
      masonry_walls:
        - id: low
          type: wall
          storey: ground
          combine: false
          cases: [{id: c, N_top: 600 kN}]
          S_floor: 0 kN
          openings:
            - {id: corner, offset: 0.49 m, width: 1 m}
            - {id: same, offset: 2 m, width: 1 m}
            - {id: solid, offset: 4 m, width: 1 m}
            - {id: shifted, offset: 6 m, width: 1 m}
            - {id: wide, offset: 7.5 m, width: 2.8 m}
        - id: high
          type: wall
          storey: first
          rests_on: low
          openings: [{offset: 2.14 m, width: 1.85 m}, {offset: 6.16 m, width: 1 m}]
    expect:
      - {at: [low, same], open_above: true, arches: false, w_borne: 16.50 kN/m, x_middle: 6.969 m, y_middle: 18.25 m}
      - {at: [low, solid], open_above: false, arches: true, w_borne: 16.50 kN/m}
      - {at: [low, shifted], open_above: false, arches: false, w_borne: 50.00 kN/m}
      - {at: [low, corner], arches: false}
      - {at: [low, wide], arches: false}
      - {at: [high], loaded_from_above: false}
  # The wall carries a trapezium of floor 2 m deep: 2 x (1.35 x 5 + 1.5 x 3) = 22.5 kN/m at the middle, and 18 kN/m on average.
  - title: A lintel takes the load of a two-way slab where it lies
    model:
      building: {outline: [[0 m, 0 m], [10 m, 0 m], [10 m, 4 m], [0 m, 4 m]], snow: true, altitude: 100 m, wind: false}
      types:
        slab: {height: 3 m, g_k: 5 kN/m2, q_k: 2 kN/m2, category: A, spans: two_way, s_open: 1 kN/m2}
        wall: {t: 25 cm, h: 3 m, unit_weight: 16 kN/m3, storey: 1}
      storeys: [{id: 1, type: slab}]
      masonry_walls:
        - {id: S, type: wall, start: [0 m, 0 m], end: [10 m, 0 m], openings: [{id: middle, offset: 4 m, width: 2 m, height: 2 m}, {id: end, offset: 0.5 m, width: 0.5 m, height: 1 m}]}
        - {id: N, type: wall, start: [0 m, 4 m], end: [10 m, 4 m]}
        - {id: W, type: wall, start: [0 m, 0 m], end: [0 m, 4 m]}
        - {id: E, type: wall, start: [10 m, 0 m], end: [10 m, 4 m]}
    expect: [{at: [S, middle], w_borne: 22.5 kN/m, w_floors_over: 22.5 kN/m}, {at: [S, end], opening_number: 1}]
  - {entity: masonry_wall, given: {l: 4 m, cases: [{id: a, N_top: 100 kN}, {id: b, N_top: 200 kN}]}, expect: {w_top: 50.00 kN/m}}
  - {entity: masonry_wall, given: {N_G: 125 kN, G_wall: 20 kN, G_floor: 100 kN}, expect: {loaded_from_above: true}}
  - {given: {by_plan: false, opening_placed: true, loads_typed: false}, expect: {loads_placed: false, w_floors_over: 0.00 kN/m, w_all_over: 0.00 kN/m}}
  - given: {loads_placed: true, opening_number: 1, path: {over_G: [10 kN/m], over_Q: [4 kN/m], over_S: [2 kN/m], over_design: [3 kN/m]}}
    expect: {w_all_over: 25.50 kN/m}
  - given: &arched {taken_down: true, loaded_from_above: true, open_above: true, G_floor: 40 kN, Q_floor: 12 kN, S_floor: 4 kN, l: 4 m, w_floors_over: 0 kN/m, w_top: 70 kN/m, w_all_over: 0 kN/m}
    expect: {w_borne: 19.50 kN/m}
  - {given: {<<: *arched, taken_down: false}, expect: {w_borne: 70.00 kN/m}}
  - {given: {w_leaf: 3 kN/m2, l_lintel: 3 m}, expect: {W_masonry: 21.87 kN}}
  - title: The masonry arches where each pier is half as wide as the opening, and the wall above covers it
    model:
      types: {wall: {y: 0 m, angle: 0 deg, t: 20 cm, h: 3 m, ring_described: false}}
      storeys: [{id: 1}, {id: 2}]
      masonry_walls:
        - id: low
          type: wall
          storey: 1
          x: 6 m
          l: 12 m
          openings: [{id: first, offset: 0.48 m, width: 1 m}, {id: edge, offset: 3 m, width: 1.2 m}, {id: middle, offset: 6 m, width: 1 m}, {id: last, offset: 10.55 m, width: 1 m}]
        - {id: a, type: wall, storey: 2, rests_on: low, x: 2.08 m, l: 4.16 m}
        - {id: b, type: wall, storey: 2, rests_on: low, x: 8.98 m, l: 6.04 m}
    expect: [{at: [low, first], arches: false}, {at: [low, edge], arches: false}, {at: [low, middle], arches: true}, {at: [low, last], arches: false}]
