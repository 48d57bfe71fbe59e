# What the model says of its basement and its footings must agree with its floors and its plan. The margin is Tiebeam's.
standard: en1990
entity: footing
source: Statics
confidence: confirmed

functions:
  along:
    title: Place of a point along the footing
    of: {at_x: m, at_y: m}
    unit: m
    formula: at_x * cos(angle) + at_y * sin(angle)
  ends_on_top:
    title: Places of one end of each wall and column on the footing
    of: {side: ""}
    unit: m
    formula: >-
      join(join([along(w.x, w.y) + side * w.l / 2 for w in walls_on_top], [along(w.x, w.y) + side * w.l_w / 2 for w in rc_on_top]),
           [along(c.x, c.y) + side * c.h / 2 for c in columns_on_top])

values:
  first_on_top:
    title: Where the first wall or column on the footing begins
    unit: m
    formula: min(ends_on_top(-1))
  last_on_top:
    title: Where the last one ends
    unit: m
    formula: max(ends_on_top(1))
  load_on_top:
    title: Where their permanent load acts
    unit: m
    formula: >-
      (sum(w.N_G * along(w.x, w.y) for w in walls_on_top) + sum(w.foot.N_G * along(w.x, w.y) for w in rc_on_top)
      + sum(c.N_G * along(c.x, c.y) for c in columns_on_top))
      / (sum(w.N_G for w in walls_on_top) + sum(w.foot.N_G for w in rc_on_top) + sum(c.N_G for c in columns_on_top))
  offset_by_plan:
    title: Least offset of that load from the middle of the length
    unit: m
    cases:
      - {when: given(x) and given(y), formula: "abs(load_on_top - along(x, y))"}
      - title: The footing may lie anywhere under its walls
        formula: abs(load_on_top - (first_on_top + last_on_top) / 2) - max(0, L - (last_on_top - first_on_top)) / 2

checks:
  model.footing.offset:
    title: The offset of the load agrees with the places of the walls on the footing
    clause: 6.4.3.1
    guards: all
    unit: m
    when: {that: n_on_top > 1 or under_walls and given(x), otherwise: the plan does not place the load on the footing}
    require: offset_by_plan <= abs(offset_L) + L / 100

  model.basement_floor:
    entity: storey
    title: The floor over a basement is as rigid as the building declares
    clause: 6.4.3.1
    guards: all
    when: {that: given(rigid_floor) and (rigid_box or earth_acts and backfilled), otherwise: nothing counts on the floor over a basement}
    require:
      that: rigid_floor or not rigid_floors
      otherwise: "this floor would hold the basement's walls, but it is not rigid: write `rigid_floors: false`, and `rigid_floor: true` on the other storeys"

examples:
  - title: 300 kN at 1 m and 100 kN at 5 m act at 2 m, and the walls reach from 0 m to 6 m
    model:
      types: {wall: {t: 30 cm, l: 2 m, angle: 90 deg, x: 7 m, N_G: 300 kN}, far: {t: 30 cm, l: 2 m, angle: 90 deg, x: 9 m, y: 5 m, N_G: 100 kN}}
      masonry_walls:
        - {id: A, type: wall, y: 1 m, footing: centred}
        - {id: B, type: far, x: 7 m, footing: centred}
        - {id: C, type: wall, x: 9 m, y: 1 m, footing: longer}
        - {id: D, type: far, footing: longer}
        - {id: E, type: wall, x: 11 m, y: 1 m, footing: placed}
        - {id: F, type: wall, x: 13 m, y: 1 m, footing: single}
      footings:
        - {id: centred, L: 6 m, offset_L: 0.937 m}
        - {id: longer, L: 7 m, offset_L: -0.431 m}
        - {id: placed, L: 4 m, x: 11 m, y: 1.5 m, offset_L: 0 m}
        - {id: single, L: 4 m, offset_L: 0 m}
    expect:
      - {at: [centred], offset_by_plan: 1.000 m, model.footing.offset: fail}
      - {at: [longer], offset_by_plan: 0.5000 m, model.footing.offset: pass}
      - {at: [placed], offset_by_plan: 0.5000 m, model.footing.offset: fail}
      - {at: [single], model.footing.offset: not_applicable}
  - title: A concrete wall from 1 m to 5 m with 600 kN, and a column from 7.8 m to 8.2 m with 400 kN
    model:
      rc_walls: [{id: W, x: 3 m, y: 2 m, angle: 0 deg, l_w: 4 m, b_w: 20 cm, z: 0 m, N_G: 600 kN, footing: F}]
      rc_columns: [{id: C, x: 8 m, y: 2 m, b: 30 cm, h: 40 cm, N_G: 400 kN, footing: F}]
      footings: [{id: F, L: 7 m, offset_L: 0 m}]
    expect: [{at: [F], load_on_top: 5.000 m, first_on_top: 1.000 m, last_on_top: 8.200 m, offset_by_plan: 0.4000 m}]
  - title: The other way round
    model:
      rc_walls: [{id: W, x: 3 m, y: 2 m, angle: 0 deg, l_w: 4 m, b_w: 20 cm, z: 0 m, footing: F}]
      rc_columns: [{id: C, x: 0 m, y: 2 m, b: 30 cm, h: 40 cm, footing: F}]
      footings: [{id: F, L: 7 m}]
    expect: [{at: [F], first_on_top: -0.2000 m, last_on_top: 5.000 m}]
  - {entity: storey, given: {rigid_box: true, rigid_floors: true, rigid_floor: false}, expect: {model.basement_floor: fail}}
  - {entity: storey, given: {rigid_box: false, earth_acts: true, backfilled: true, rigid_floors: true, rigid_floor: false}, expect: {model.basement_floor: fail}}
  - {entity: storey, given: {rigid_box: true, rigid_floors: true, rigid_floor: true}, expect: {model.basement_floor: pass}}
  - {entity: storey, given: {rigid_box: false, earth_acts: true, backfilled: false, rigid_floor: false}, expect: {model.basement_floor: not_applicable}}
