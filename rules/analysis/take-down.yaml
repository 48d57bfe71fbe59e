# From the floors' loads, the snow, tributary areas and the walls' weight to the axial force at a masonry wall's base.
title: Load take-down by tributary areas
entity: masonry_wall
source: Gotovac (2016), 5.2

inputs:
  l_trib: {title: Length of the floor that the wall carries, unit: m, range: [0 m, 200 m]}
  b_trib: {title: Width of the floor that the wall carries, unit: m, range: [0 m, 30 m]}
exports: [stands_for_top_storey]

values:
  stands_for_top_storey:
    title: The wall also stands for its likeness in the top storey, which is shaken more and pressed less
    formula: taken_down and n_levels > 1 and not unheld_top and repeats_above

  taken_down:
    title: The wall's loads come from the floors it carries
    formula: >-
      by_plan or given(A_trib) or given(l_trib) or given(b_trib) or given(G_floor) or given(Q_floor)
      or exists(rests_on) or count(walls_above) > 0

  N_G_given: {title: The wall gives N_G, formula: given(N_G)}
  N_Q_given: {title: The wall gives N_Q, formula: given(N_Q)}
  N_S_given: {title: The wall gives N_S, formula: given(N_S)}
  N_W_given: {title: The wall gives N_W, formula: given(N_W)}

  repeats_above:
    title: The wall and its loads repeat in every storey above (or give rests_on to the walls above)
    may_be_given: true
    cases:
      - when: by_plan or count(walls_above) > 0 or count(storeys) < 2 or count(storey.all_above) == 0
        formula: "false"
      - when: walls_linked
        formula: count(storey.above.masonry_walls) == 0
      # Walls that are modelled above may carry more or less than this one, and an infill panel may carry none of them.
      - when: count(storey.above.masonry_walls) == 0 and (primary or not (given(A_trib) and bears_no_floor))
        formula: "true"
        note: No wall gives rests_on, so each wall and its tributary area are taken to repeat up to the roof.

  A_trib:
    title: Area of the floor that the wall carries
    unit: m2
    may_be_given: true
    range: [0 m2, 2000 m2]
    cases:
      - {when: given(l_trib) or given(b_trib), formula: l_trib * b_trib}
      - {when: by_plan and not given(A_trib), formula: path.floor_area}

  bears_no_floor:
    title: The wall carries no floor
    formula: A_trib == 0

  G_floor:
    title: Permanent load from the floor on top of the wall
    unit: kN
    may_be_given: true
    range: [0 kN, 2e4 kN]
    cases:
      - when: by_plan and not given(G_floor) and G_known
        formula: path.floor_G
      - formula: 0[kN] if bears_no_floor else storey.g_k * A_trib

  Q_floor:
    title: Imposed load from the floor on top of the wall
    unit: kN
    may_be_given: true
    range: [0 kN, 2e4 kN]
    cases:
      - when: by_plan and not given(Q_floor) and Q_known
        formula: path.floor_Q
      - formula: 0[kN] if bears_no_floor else storey.q_k * A_trib

  G_stack:
    title: Permanent load of this storey, and of those above in which the wall repeats
    unit: kN
    cases:
      - when: repeats_above
        formula: G_floor + G_wall + sum(s.g_k * A_trib + G_wall * s.height / storey.height for s in storey.all_above)
      - formula: G_floor + G_wall

  Q_stack:
    title: Imposed load of this storey, and of those above in which the wall repeats
    unit: kN
    cases:
      - when: repeats_above
        formula: Q_floor + A_trib * sum(s.q_k for s in storey.all_above)
      - formula: Q_floor

  Q_0_stack:
    title: The same imposed load at its combination value
    unit: kN
    cases:
      - when: given(category) or given(psi_0)
        formula: psi_0 * Q_stack
      - when: repeats_above
        formula: storey.psi_0 * Q_floor + A_trib * sum(s.psi_0 * s.q_k for s in storey.all_above)
      - formula: storey.psi_0 * Q_floor

  Q_2_stack:
    title: The same imposed load at its quasi-permanent value
    unit: kN
    cases:
      - when: given(category) or given(psi_2)
        formula: psi_2 * Q_stack
      - when: repeats_above
        formula: storey.psi_2 * Q_floor + A_trib * sum(s.psi_2 * s.q_k for s in storey.all_above)
      - formula: storey.psi_2 * Q_floor

  N_G:
    title: Axial force at the base, from permanent actions
    unit: kN
    axial: true
    may_be_given: true
    range: [0 kN, 1e5 kN]
    cases:
      - when: by_plan
        formula: G_path + G_wall
      - when: taken_down
        formula: G_stack + sum(w.G_stack for w in walls_above)

  N_Q:
    title: Axial force at the base, from imposed loads
    description: The imposed loads of all floors count as one action. Only a take-down from the plan reduces them, under `reduce_imposed`.
    unit: kN
    axial: true
    may_be_given: true
    range: [-5e4 kN, 1e5 kN]
    cases:
      - when: by_plan
        formula: Q_reduced
      - when: taken_down
        formula: Q_stack + sum(w.Q_stack for w in walls_above)

  N_Q_0:
    title: Axial force at the base, from the combination value of the imposed loads
    unit: kN
    cases:
      - when: N_Q == 0
        formula: 0[kN]
      - when: by_plan and not (given(N_Q) or given(category) or given(psi_0))
        formula: Q_0_path
      - when: taken_down and not given(N_Q) and not by_plan
        formula: Q_0_stack + sum(w.Q_0_stack for w in walls_above)
      - formula: psi_0 * (Q_path if by_plan and not given(N_Q) else N_Q)

  N_Q_2:
    title: Axial force at the base, from the quasi-permanent value of the imposed loads
    unit: kN
    cases:
      - when: N_Q == 0
        formula: 0[kN]
      - when: by_plan and not (given(N_Q) or given(category) or given(psi_2))
        formula: Q_2_path
      - when: taken_down and not given(N_Q) and not by_plan
        formula: Q_2_stack + sum(w.Q_2_stack for w in walls_above)
      - formula: psi_2 * (Q_path if by_plan and not given(N_Q) else N_Q)

  under_roof:
    title: The floor on top of the wall is a roof or a terrace
    may_be_given: true
    formula: all(w.unheld_top for w in walls_above) and not repeats_above

  S_floor:
    title: Snow load from the roof on top of the wall
    unit: kN
    may_be_given: true
    range: [0 kN, 2e4 kN]
    cases:
      - when: by_plan and not given(S_floor) and S_known
        formula: path.floor_S
      - when: not under_roof or not snow or bears_no_floor
        formula: 0[kN]
      - formula: s_on_wall * A_trib

  S_stack:
    title: Snow load on the wall, and on its likeness in the top storey
    unit: kN
    cases:
      - when: repeats_above
        formula: S_floor + s_top_roof * A_trib
      - formula: S_floor

  N_S:
    title: Axial force at the base, from snow
    unit: kN
    axial: true
    may_be_given: true
    range: [-5e4 kN, 1e5 kN]
    cases:
      - when: not snow
        formula: 0[kN]
      - when: by_plan and (given(snow) or given(s_k) or given(s_roof))
        formula: S_path
      - when: taken_down and (given(snow) or given(s_k) or given(s_roof))
        formula: S_stack + sum(w.S_stack for w in walls_above)

refuse:
  - if: not loads_from_plan and walls_linked and exists(storey.below) and not exists(rests_on) and not (given(carried_elsewhere) and carried_elsewhere)
    at: storey
    because: "its load reaches no wall below: give rests_on, or carried_elsewhere: true"
  - if: given(repeats_above) and repeats_above and (count(walls_above) > 0 or by_plan and exists(storey.above))
    at: repeats_above
    because: other walls rest on this one, so it cannot also repeat above
  - if: given(rests_on) and (given(N_G) and not rests_on.N_G_given or given(N_Q) and not rests_on.N_Q_given)
    at: rests_on
    because: a given N_G or N_Q is not passed down; give G_floor and Q_floor instead, or give the wall below its own
  - if: given(rests_on) and (given(N_S) and not rests_on.N_S_given or given(N_W) and not rests_on.N_W_given)
    at: rests_on
    because: a given N_S or N_W is not passed down, so give the wall below its own
  - if: given(N_G) and N_G < G_wall
    at: N_G
    because: N_G is the force at the base, so it includes the wall's own weight
  - if: given(S_floor) and S_floor > 0 and not snow
    at: S_floor
    because: the wall gives a snow load, and the building says that there is no snow

examples:
  - given: {unit_weight: 12 kN/m3, t: 30 cm, l: 4 m, h: 2.5 m}
    expect: {G_wall: 36.00 kN, taken_down: false, N_G: unknown, N_Q: unknown}
  - {given: {l_trib: 4 m}, expect: {taken_down: true, A_trib: unknown}}
  - {given: {b_trib: 2 m}, expect: {taken_down: true}}
  - {given: {G_floor: 50 kN, G_wall: 20 kN}, expect: {N_G: 70.00 kN}}
  - {given: {Q_floor: 10 kN, category: C}, expect: {N_Q: 10.00 kN, N_Q_0: 7.000 kN, N_Q_2: 6.000 kN}}
  - {given: {Q_floor: 10 kN, psi_0: 0.5, psi_2: 0.2}, expect: {N_Q_0: 5.000 kN, N_Q_2: 2.000 kN}}
  - {given: {N_Q: 60 kN, A_trib: 5 m2, category: A}, expect: {N_Q_0: 42.00 kN, N_Q_2: 18.00 kN}}
  - {given: {N_Q: 0 kN}, expect: {N_Q_0: 0.000 kN, N_Q_2: 0.000 kN}}
  - title: An infill panel
    given: {A_trib: 0 m2, G_wall: 20 kN}
    expect: {N_G: 20.00 kN, N_Q: 0.000 kN, N_Q_0: 0.000 kN, N_Q_2: 0.000 kN}
  - title: In a building of several storeys, a wall must name its own
    model:
      storeys: [{id: ground}, {id: first}]
      masonry_walls: [{id: w, G_floor: 50 kN, G_wall: 20 kN}]
    expect:
      - {at: [w], N_G: unknown}
  - title: A wall that repeats up to the roof
    model:
      storeys: &storeys
        - {id: ground, height: 4 m, g_k: 6 kN/m2, q_k: 3 kN/m2, category: C}
        - {id: first, height: 3 m, g_k: 5 kN/m2, q_k: 2 kN/m2, category: A}
        - {id: second, height: 2 m, g_k: 7 kN/m2, q_k: 1 kN/m2, category: H}
      masonry_walls:
        - {id: full, storey: ground, l_trib: 4 m, b_trib: 2.5 m, G_wall: 40 kN}
        - {id: infill, storey: ground, A_trib: 0 m2, primary: false}
        - {id: gable, storey: ground, A_trib: 0 m2, G_wall: 40 kN}
        - {id: secondary, storey: ground, A_trib: 1 m2, primary: false}
        - {id: single, storey: ground, A_trib: 10 m2, G_wall: 40 kN, repeats_above: false}
    expect:
      - {at: [full], N_G: 270.0 kN, N_Q: 60.00 kN, N_Q_0: 35.00 kN, N_Q_2: 24.00 kN}
      - {at: [infill], repeats_above: unknown}
      - {at: [gable], N_G: 90.00 kN}
      - {at: [secondary], repeats_above: true}
      - {at: [single], N_G: 100.0 kN, N_Q: 30.00 kN, N_Q_0: 21.00 kN, N_Q_2: 18.00 kN}
  - title: Wall on wall, with the top storey's walls left out of the model
    model:
      storeys: *storeys
      masonry_walls:
        - {id: base, storey: ground, A_trib: 10 m2, G_wall: 40 kN}
        - {id: left, storey: first, rests_on: base, A_trib: 4 m2, G_wall: 15 kN}
        - {id: right, storey: first, rests_on: base, A_trib: 2 m2, G_wall: 9 kN}
        - {id: porch, storey: ground, A_trib: 3 m2, G_wall: 10 kN}
    expect:
      - {at: [left], N_G: 73.00 kN, N_Q: 12.00 kN}
      - {at: [base], N_G: 212.0 kN, N_Q: 48.00 kN, N_Q_0: 29.40 kN, N_Q_2: 21.60 kN}
      - {at: [porch], N_G: 28.00 kN}
  - title: Three walls on one another
    model:
      storeys: *storeys
      masonry_walls:
        - {id: w0, storey: ground, A_trib: 10 m2, G_wall: 40 kN}
        - {id: w1, storey: first, rests_on: w0, A_trib: 8 m2, G_wall: 30 kN}
        - {id: w2, storey: second, rests_on: w1, A_trib: 6 m2, G_wall: 20 kN}
        - {id: on_beam, storey: second, carried_elsewhere: true, A_trib: 1 m2, G_wall: 5 kN}
    expect:
      - {at: [w2], N_G: 62.00 kN}
      - {at: [w0], N_G: 232.0 kN, N_Q: 52.00 kN}
  - {given: {N_G: 19 kN, G_wall: 20 kN}, expect: {refused: includes the wall's own weight}}
  - {given: {N_G: 20 kN, G_wall: 20 kN}, expect: {N_G: 20.00 kN}}
  - model: {storeys: *storeys, masonry_walls: [&w0 {id: w0, storey: ground}, &w1 {id: w1, storey: first, rests_on: w0}, {id: w2, storey: second}]}
    expect: {refused: reaches no wall below}
  - model: {storeys: *storeys, masonry_walls: [{<<: *w0, repeats_above: true}, *w1]}
    expect: {refused: cannot also repeat}
  - model: {storeys: *storeys, masonry_walls: [*w0, {<<: *w1, N_G: 90 kN}]}
    expect: {refused: not passed down}
  - model: {storeys: *storeys, masonry_walls: [*w0, {<<: *w1, N_Q: 9 kN}]}
    expect: {refused: not passed down}
  - model: {storeys: *storeys, masonry_walls: [*w0, {<<: *w1, N_S: 9 kN}]}
    expect: {refused: not passed down}
  - model: {storeys: *storeys, masonry_walls: [*w0, {<<: *w1, N_W: 9 kN}]}
    expect: {refused: not passed down}
  - model: {storeys: *storeys, masonry_walls: [{<<: *w0, N_S: 9 kN, N_W: 9 kN}, {<<: *w1, N_S: 9 kN, N_W: 9 kN}]}
    expect: [{at: [w0], N_S: 9.000 kN}]
  - title: A wall is not taken to repeat where the storey above has walls of its own
    model:
      storeys: *storeys
      masonry_walls: [{id: light, storey: ground, A_trib: 2 m2, G_wall: 40 kN}, {id: heavy, storey: first, A_trib: 20 m2, G_wall: 40 kN}]
    expect: [{at: [light], N_G: unknown}, {at: [heavy], repeats_above: true}]
  - {given: {snow: false}, expect: {N_S: 0.000 kN, S_floor: 0.000 kN}}
  - {given: {A_trib: 5 m2}, expect: {N_S: unknown}}
  - {given: {snow: true, A_trib: 5 m2, S_floor: 4 kN}, expect: {N_S: 4.000 kN}}
  - {given: {s_k: 1 kN/m2, snow_exposure: normal, A_trib: 5 m2}, expect: {N_S: 4.000 kN}}
  - {given: {snow: true, A_trib: 0 m2}, expect: {N_S: 0.000 kN}}
  - model:
      building: {s_roof: 1.2 kN/m2}
      storeys: [{id: ground}, {id: first}]
      masonry_walls: [{id: w, storey: ground, A_trib: 10 m2}]
    expect:
      - {at: [w], S_floor: 0.000 kN, N_S: 12.00 kN}
  - model:
      building: {s_roof: 1.2 kN/m2}
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - {id: low, storey: ground, A_trib: 10 m2}
        - {id: high, storey: first, rests_on: low, A_trib: 6 m2}
    expect:
      - {at: [low], S_floor: 0.000 kN, N_S: 7.200 kN}
      - {at: [high], S_floor: 7.200 kN}
  - {entity: building, given: {snow: false, s_k: 1 kN/m2}, expect: {refused: there is no snow}}
  - {entity: building, given: {snow: false, s_roof: 1 kN/m2}, expect: {refused: there is no snow}}
  - {given: {snow: false, S_floor: 0.1 kN}, expect: {refused: there is no snow}}
  - {given: {snow: false, S_floor: 0 kN}, expect: {N_S: 0.000 kN}}
  - title: What a wall in the plan gives itself replaces what the plan gives it
    given: &planned {by_plan: true, N_Q: 50 kN, psi_0: 0.7, psi_2: 0.3, Q_0_path: 9 kN, Q_2_path: 9 kN, Q_path: 20 kN}
    expect: {N_Q_0: 35.0 kN, N_Q_2: 15.0 kN}
  - {given: {by_plan: true, N_Q: 50 kN, category: A, Q_0_path: 9 kN, Q_2_path: 9 kN, Q_path: 20 kN}, expect: {N_Q_0: 35.0 kN, N_Q_2: 15.0 kN}}
  - {given: {by_plan: true, G_known: true, Q_known: true, path: {floor_G: 30 kN, floor_Q: 10 kN}}, expect: {G_floor: 30.0 kN, Q_floor: 10.0 kN, repeats_above: false}}
  - {given: {by_plan: false, taken_down: false, snow: true, S_stack: 9 kN}, expect: {N_S: unknown}}
  - {given: {by_plan: false, taken_down: true, snow: true, S_stack: 9 kN}, expect: {N_S: 9.0 kN}}
  - {given: {b_trib: 2 m, by_plan: true, path: {floor_area: 9 m2}}, expect: {A_trib: unknown}}
  - {given: {by_plan: false, taken_down: true, s_roof: 1 kN/m2, S_stack: 9 kN}, expect: {N_S: 9.0 kN}}
  - {given: {by_plan: false, taken_down: true, s_k: 1 kN/m2, S_stack: 9 kN}, expect: {N_S: 9.0 kN}}
  - {given: {by_plan: true, s_roof: 1 kN/m2, S_path: 9 kN, S_stack: 5 kN}, expect: {N_S: 9.0 kN}}
  - {given: {by_plan: true, s_k: 1 kN/m2, S_path: 9 kN, S_stack: 5 kN}, expect: {N_S: 9.0 kN}}
  - model: {storeys: [{id: 1}, {id: 2}], masonry_walls: [{id: A, storey: 1, by_plan: true, primary: true}]}
    expect: {at: [A], repeats_above: false}
