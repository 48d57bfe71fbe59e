# Which masonry wall stands on which, and whether they are in line.
entity: storey
source: Gotovac 2016, Table 5.3
confidence: confirmed

entities:
  masonry_wall:
    links:
      rests_on:
        to: masonry_wall
        reverse: walls_above
        optional: true
        transitive: true
        may_be_given: true
        when: by_plan and not exists(footing) and stack.below > 0
        formula: only(w for w in building.masonry_walls if w.stack_number == stack.below)

solvers:
  stacking:
    entity: building
    title: The masonry wall that is under most of each wall
    run: load_path.seats.walls_below
    takes:
      walls: {each: w in masonry_walls if w.in_plan, level: w.storey.level, "x [m]": w.x, "y [m]": w.y, "l [m]": w.l, "angle [deg]": w.angle, "t [m]": w.t, bears: w.load_bearing}
    tables:
      stack: {entity: masonry_wall, title: The wall's number and that of the wall below, aside: true, rows: walls, columns: {number: "", below: ""}}

values:
  stack_number: {entity: masonry_wall, title: Number of the wall in the plan, aside: true, formula: stack.number if by_plan else 0}
  walls_linked:
    entity: building
    title: The model says which walls rest on which
    source: Statics, as in Gotovac (2016), 5.2
    formula: any(exists(w.rests_on) for w in masonry_walls)

  in_line:
    entity: masonry_wall
    title: The wall stands on a primary wall, in its plane and within its length
    cases:
      - when: not exists(rests_on)
        formula: false
      - when: not rests_on.primary or not runs_along(angle, rests_on.angle)
        formula: false
      - when: placed
        formula: >-
          abs((x - rests_on.x) * sin(angle) - (y - rests_on.y) * cos(angle)) <= rests_on.t
          and abs((x - rests_on.x) * cos(angle) + (y - rests_on.y) * sin(angle)) + l / 2 <= rests_on.l / 2 + t
      - formula: l <= rests_on.l + t
  stacked:
    title: Every primary masonry wall of the storey stands in line on the one it rests on
    formula: all(w.in_line for w in masonry_walls if w.primary)

  stacked_above:
    title: The walls of the storeys above stand in line on those they rest on
    formula: all(s.stacked for s in all_above)

refuse:
  - entity: masonry_wall
    if: given(rests_on) and not (exists(storey) and exists(storey.below) and rests_on.storey == storey.below)
    at: rests_on
    because: a wall rests on a wall of the storey directly below

examples:
  - model: {storeys: [{id: ground, height: 4 m, g_k: 6 kN/m2, q_k: 3 kN/m2, category: C}, {id: first, height: 3 m, g_k: 5 kN/m2, q_k: 2 kN/m2, category: A}, {id: second, height: 2 m, g_k: 7 kN/m2, q_k: 1 kN/m2, category: H}], masonry_walls: [{id: w0, storey: ground}, {id: w2, storey: second, rests_on: w0}]}
    expect: {refused: directly below}
  - title: A wall may stand off the one below by a thickness, sideways or at its end
    model:
      types:
        lower: {storey: ground, x: 10 m, y: 20 m, angle: 36.87 deg, l: 6 m, t: 30 cm}
        upper: {storey: first, rests_on: base, x: 10 m, y: 20 m, angle: 36.87 deg, l: 4 m, t: 20 cm}
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - {id: base, type: lower}
        - {id: weak, type: lower, primary: false}
        - {id: beside, type: upper, x: 10.177 m, y: 19.764 m}
        - {id: off, type: upper, x: 10.183 m, y: 19.756 m}
        - {id: off-other-side, type: upper, x: 9.817 m, y: 20.244 m}
        - {id: at-end, type: upper, x: 9.044 m, y: 19.283 m}
        - {id: over-end, type: upper, x: 9.036 m, y: 19.277 m}
        - {id: across, type: upper, angle: 126.87 deg}
        - {id: on-weak, type: upper, rests_on: weak}
        - {id: unplaced, storey: first, rests_on: base, angle: 36.87 deg, l: 6.2 m, t: 20 cm}
        - {id: too-long, storey: first, rests_on: base, angle: 36.87 deg, l: 6.21 m, t: 20 cm}
    expect:
      - {at: [base], in_line: false, stack_known: false}
      - {at: [beside], in_line: true, stack_known: true}
      - {at: [off], in_line: false}
      - {at: [off-other-side], in_line: false}
      - {at: [at-end], in_line: true}
      - {at: [over-end], in_line: false}
      - {at: [across], in_line: false}
      - {at: [on-weak], in_line: false}
      - {at: [unplaced], in_line: true}
      - {at: [too-long], in_line: false}
  - {entity: masonry_wall, given: {by_plan: false}, expect: {stack_number: 0.0}}
