# No load may vanish on its way from the floors to the ground. The margins are Tiebeam's.
standard: en1991-1-1
entity: floor
source: Statics
confidence: confirmed

inputs:
  torsion_checked: {entity: rc_beam, title: The beam is designed for the torsion of the cantilever that it carries, yes_no: true, judgement: true}
  slab_checked:
    entity: [masonry_wall, rc_column]
    title: The slab that it stands on is designed to carry it
    yes_no: true
    judgement: true
  punching_checked: {title: The slab is designed for punching at the columns that it bears on, yes_no: true, judgement: true}

values:
  place_found:
    entity: masonry_wall
    title: The wall has a storey, a thickness and ends
    formula: storey.level > 0 and t > 0 and (abs(x + y) + l > 0 and abs(angle) >= 0 if given(x) else abs(start_x + end_x) < 0)
  forces_held_below:
    entity: masonry_wall
    title: The wall below gives each of the forces that this one gives
    formula: >-
      (given(rests_on.N_G) or not given(N_G)) and (given(rests_on.N_Q) or not given(N_Q))
      and (given(rests_on.N_S) or not given(N_S)) and (given(rests_on.N_W) or not given(N_W))

functions:
  balanced:
    entity: storey
    title: The supports carry the loads, or as nearly as typed areas can
    of: {supported: kN, applied: kN}
    formula: abs(supported - applied) <= 0.1[%] * applied + 1[N] or floors_typed and (supported >= 95[%] * applied or floor_carried)

# A comparison with `< 0` never holds. It asks for what a member lacks to be in the plan, and fails one that stays out of it.
checks:
  masonry.take_down.floor:
    title: The floor is supported
    <<: &of_the_path
      clause: "5.2"
      resistance: false
      also_under: [masonry.vertical, masonry.simplified, masonry.shear, masonry.confined, masonry.concentrated, footing, rc_wall, rc_beam, rc_column]
      guards:
        [masonry.vertical.top, masonry.vertical.mid, masonry.vertical.bottom, masonry.simplified, masonry.shear, rc_wall.bending,
         rc_beam.bending, footing.bearing]
      when: {that: loads_from_plan, otherwise: the loads do not follow from the plan}
    require:
      - that: not (roofed and floor_path.unsupported > 0.25[m2])
        otherwise: "a part of the floor has no support the way it spans: add a wall or a beam, or write that part as a cantilever"
      - {that: not (roofed and A_overlap > 0), otherwise: "the floor overlaps another of its storey: correct an outline, or give one of them a hole"}
      - {that: not (roofed and floor_path.astray > 0), otherwise: a line or point load lies off the floor}
      - {that: not (roofed and floor_path.on_columns) or punching_checked, otherwise: the slab bears on a column without a beam}

  masonry.take_down.balance:
    entity: storey
    title: The supports of the storey carry its loads and those above
    <<: *of_the_path
    require:
      - {that: all(w.in_plan or abs(w.start_x + w.end_x) + w.b_w < 0 for w in rc_storeys), otherwise: a concrete wall has no place in plan}
      - that: balanced(G_supported, G_applied) and balanced(Q_supported, Q_applied) and balanced(S_supported, S_applied)
        otherwise: the supports carry less than the loads

  masonry.take_down.wall:
    entity: masonry_wall
    title: The wall stands on something that carries it
    <<: *of_the_path
    valid_if:
      that: >-
        not in_plan or founded or not (given(N_G) or given(N_Q) or given(N_S) or given(N_W) or given(effects))
        or exists(rests_on) and path.on_beams + path.on_slab == 0 and rests_on.l + t >= l and forces_held_below
      otherwise: "forces that a wall gives are not passed down: give G_floor and Q_floor instead, or give the wall below its own"
    require:
      - {that: in_plan or place_found, otherwise: the wall has no place in plan}
      - {that: not (in_plan and path.on_nothing > 0), otherwise: "the wall stands on nothing: put a wall, a beam or a floor under it, or give it a footing"}
      - that: not (in_plan and path.on_slab > 0 and (load_bearing or G_path > 0)) or slab_checked
        otherwise: the wall stands on a slab that is not designed to carry it
      - that: not (in_plan and footings_linked and path.on_ground > l / 2)
        otherwise: "the wall stands on the ground beside the basement: give its footing"

  rc_beam.take_down:
    entity: rc_beam
    title: The beam rests on supports that carry it
    <<: *of_the_path
    when: &in_a_storey {that: loads_from_plan and (exists(storey) or given(x)), otherwise: the member's loads do not follow from the plan}
    require:
      - {that: in_plan or abs(start_x + end_x) + b_w * storey.level < 0, otherwise: the beam has no place in plan}
      - {that: not (in_plan and path.on_nothing > 0), otherwise: "the beam has fewer than two supports: its ends must reach walls, columns or other beams"}
      - that: not (in_plan and abs(path.leaning_G) + abs(path.leaning_Q) > 0.5[kNm/m] * l) or torsion_checked
        otherwise: a cantilever with no slab behind it twists the beam

  rc_column.take_down:
    entity: rc_column
    title: The column stands on something that carries it
    <<: *of_the_path
    when: *in_a_storey
    require:
      - {that: in_plan or abs(x + y) + b + h * storey.level < 0, otherwise: the column has no place in plan}
      - {that: not (in_plan and path.on_nothing > 0), otherwise: "the column stands on nothing: put a member under it, or give it a footing"}
      - {that: not (in_plan and path.on_slab > 0) or slab_checked, otherwise: the column stands on a slab that is not designed to carry it}

examples:
  - title: Floors that are supported, and floors that are not
    model:
      building: &plan {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 4 m], [0 m, 4 m]], snow: false}
      types: &types
        wall: {t: 25 cm, h: 3 m, unit_weight: 16 kN/m3}
        storey: {height: 3 m, g_k: 5 kN/m2, q_k: 2 kN/m2, spans: y}
        frame: {b_w: 30 cm, h: 40 cm}
      storeys:
        - {id: 1, type: storey, floors: [{id: held}, {id: across, spans: x, outline: [[0 m, 4 m], [6 m, 4 m], [6 m, 6 m], [0 m, 6 m]]}]}
        - {id: 2, type: storey, floors: [{id: one}, {id: other, outline: [[0 m, 0 m], [1 m, 0 m], [1 m, 4 m], [0 m, 4 m]]}]}
        - {id: 3, type: storey, floors: [{id: loaded, point_loads: [{x: 7 m, y: 2 m, G: 5 kN}]}]}
        - {id: 4, type: storey, spans: two_way}
        - {id: 5, type: storey}
      masonry_walls:
        - {id: S, type: wall, storey: 1..4, start: [0 m, 0 m], end: [6 m, 0 m]}
        - {id: N, type: wall, storey: 1..4, start: [0 m, 4 m], end: [6 m, 4 m]}
      rc_columns: [{id: C, storey: 4, x: 3 m, y: 2 m, b: 30 cm, h: 30 cm}, {id: unplaced, storey: 1}, {id: outside, storey: 2, x: 9 m, y: 0 m, b: 30 cm, h: 30 cm}]
    expect:
      - {at: [1, held], masonry.take_down.floor: pass}
      - {at: [1, across], masonry.take_down.floor: {status: fail, reason: no support}}
      - {at: [2, other], masonry.take_down.floor: {status: fail, reason: overlaps}}
      - {at: [3, loaded], masonry.take_down.floor: {status: fail, reason: off the floor}}
      - {at: [4], masonry.take_down.floor: {status: incomplete, missing: [punching_checked]}}
      - {at: [5], masonry.take_down.floor: fail, masonry.take_down.balance: fail}
      - {at: [C], rc_column.take_down: {status: incomplete, missing: [slab_checked]}}
      - {at: [unplaced], rc_column.take_down: {status: incomplete, missing: [b, h, x, y]}}
      - {at: [outside], rc_column.take_down: fail}
  - title: What walls and beams stand on
    model:
      building: *plan
      types: *types
      storeys: [{id: 1, type: storey}, {id: 2, type: storey}]
      masonry_walls:
        - {id: S, type: wall, storey: 1..2, start: [0 m, 0 m], end: [6 m, 0 m]}
        - {id: N, type: wall, storey: 1..2, start: [0 m, 4 m], end: [6 m, 4 m]}
        - {id: on-slab, type: wall, storey: 2, start: [0 m, 1 m], end: [3 m, 1 m]}
        - {id: declared, type: wall, storey: 2, start: [0 m, 2 m], end: [3 m, 2 m], slab_checked: true}
        - {id: partition, type: wall, storey: 2, start: [0 m, 3 m], end: [3 m, 3 m], load_bearing: false}
        - {id: on-beam, type: wall, storey: 2, start: [5 m, 0 m], end: [5 m, 4 m]}
        - {id: forces, type: wall, storey: 2, start: [4 m, 0 m], end: [4 m, 4 m], N_G: 90 kN}
        - {id: in-the-air, type: wall, storey: 2, start: [9 m, 0 m], end: [9 m, 4 m]}
        - {id: unplaced, type: wall, storey: 2}
      rc_beams:
        - {id: held, type: frame, storey: 1, start: [5 m, 0 m], end: [5 m, 4 m]}
        - {id: short, type: frame, storey: 1, start: [1 m, 0 m], end: [1 m, 3 m]}
      rc_walls: [{id: core, b_w: 20 cm, up_to: 1, start: [0 m, 0 m], end: [0 m, 4 m]}]
      rc_columns: [{id: C, storey: 1, x: 6 m, y: 0 m, b: 25 cm, h: 25 cm}]
    expect:
      - {at: [1], masonry.take_down.balance: pass}
      - {at: [S @ 2], masonry.take_down.wall: pass}
      - {at: [on-slab], masonry.take_down.wall: {status: incomplete, missing: [slab_checked]}}
      - {at: [declared], masonry.take_down.wall: pass}
      - {at: [partition], masonry.take_down.wall: pass}
      - {at: [on-beam], masonry.take_down.wall: pass}
      - {at: [forces], masonry.take_down.wall: out_of_range}
      - {at: [in-the-air], masonry.take_down.wall: fail}
      - {at: [unplaced], masonry.take_down.wall: incomplete}
      - {at: [held], rc_beam.take_down: pass, l_eff: 4.000 m, system: simply_supported}
      - {at: [short], rc_beam.take_down: fail}
      - {at: [C], rc_column.take_down: pass}
  - title: Typed areas may leave out a twentieth of the load
    model:
      building: *plan
      types: *types
      storeys: [{id: 1, type: storey}]
      masonry_walls:
        - {id: S, type: wall, storey: 1, start: [0 m, 0 m], end: [6 m, 0 m], A_trib: 10.7 m2}
        - {id: N, type: wall, storey: 1, start: [0 m, 4 m], end: [6 m, 4 m]}
    expect: [{at: [S], N_G: 125.5 kN}, {at: [1], masonry.take_down.balance: {status: incomplete, missing: [floor_carried]}}]
  # Each balcony twists its beam by 7 kN/m2 x 4 m2 x 0.5 m = 14 kNm, where 6 m x 0.5 kNm/m would be let pass.
  - title: The engineer answers for the torsion of a beam under a balcony
    model:
      building: *plan
      types: *types
      storeys:
        - id: 1
          type: storey
          floors:
            - {id: joists, spans: x, material: timber}
            - {id: south, spans: cantilever, material: concrete, outline: [[1 m, -1 m], [5 m, -1 m], [5 m, 0 m], [1 m, 0 m]]}
            - {id: north, spans: cantilever, material: concrete, outline: [[1 m, 4 m], [5 m, 4 m], [5 m, 5 m], [1 m, 5 m]]}
      masonry_walls:
        - {id: W, type: wall, storey: 1, start: [0 m, 0 m], end: [0 m, 4 m]}
        - {id: E, type: wall, storey: 1, start: [6 m, 0 m], end: [6 m, 4 m]}
      rc_beams:
        - {id: designed, type: frame, storey: 1, start: [0 m, 0 m], end: [6 m, 0 m], torsion_checked: true}
        - {id: twisted, type: frame, storey: 1, start: [0 m, 4 m], end: [6 m, 4 m], torsion_checked: false}
    expect: [{at: [designed], rc_beam.take_down: pass}, {at: [twisted], rc_beam.take_down: {status: fail, reason: twists}}]
  - title: A slab on a column passes once it is designed for punching
    model:
      building: *plan
      types: *types
      storeys: [{id: 1, type: storey, floors: [{id: slab, punching_checked: true}]}]
      masonry_walls:
        - {id: S, type: wall, storey: 1, start: [0 m, 0 m], end: [6 m, 0 m]}
        - {id: N, type: wall, storey: 1, start: [0 m, 4 m], end: [6 m, 4 m]}
      rc_columns: [{id: C, storey: 1, x: 3 m, y: 2 m, b: 30 cm, h: 30 cm}]
    expect: [{at: [1, slab], masonry.take_down.floor: pass}]
  - title: The wall below must give each force that the wall above gives
    model:
      storeys: [{id: 1}, {id: 2}]
      masonry_walls:
        - {id: bare, storey: 1}
        - {id: typed, storey: 1, <<: &all {N_G: 90 kN, N_Q: 9 kN, N_S: 9 kN, N_W: 9 kN}}
        - {id: none, storey: 2, rests_on: bare}
        - {id: all, storey: 2, rests_on: typed, <<: *all}
    expect: [{at: [none], forces_held_below: true}, {at: [all], forces_held_below: true}]
  - title: A wall that gives its forces must stand wholly on one that is as long
    model:
      building: {loads_from_plan: true}
      types: {upper: {storey: 2, in_plan: true, founded: false, rests_on: low, N_G: 90 kN, t: 30 cm, l: 4.2 m, forces_held_below: true, slab_checked: true, path: {G: 9 kN}}}
      storeys: [{id: 1}, {id: 2}]
      masonry_walls:
        - {id: low, storey: 1, l: 4 m, in_plan: true, founded: true, N_G: 900 kN, path: {G: 9 kN}}
        - {id: A, type: upper}
        - {id: long, type: upper, l: 4.4 m}
        - {id: slab, type: upper, path: {on_beams: 0.3 m, on_slab: 0.3 m}}
        - {id: unheld, type: upper, forces_held_below: false}
    expect:
      - {at: [low], masonry.take_down.wall: pass}
      - {at: [A], masonry.take_down.wall: pass}
      - {at: [long], masonry.take_down.wall: out_of_range}
      - {at: [slab], masonry.take_down.wall: out_of_range}
      - {at: [unheld], masonry.take_down.wall: out_of_range}
  - {entity: masonry_wall, given: {<<: &wall {loads_from_plan: true, in_plan: true, l: 4 m, footings_linked: true}, path: {on_nothing: 0.5 m}}, expect: {masonry.take_down.wall: fail}}
  - {entity: masonry_wall, given: {<<: *wall, path: {on_ground: 1.9 m}}, expect: {masonry.take_down.wall: pass}}
  - {entity: masonry_wall, given: {<<: *wall, path: {on_ground: 2.1 m}}, expect: {masonry.take_down.wall: fail}}
  - {entity: masonry_wall, given: {<<: *wall, load_bearing: true, G_path: 0 kN, slab_checked: false, path: {on_slab: 0.5 m}}, expect: {masonry.take_down.wall: fail}}
  - title: A beam may take 0.5 kNm of torsion for each metre, and a member without a place is asked for one
    model:
      building: {loads_from_plan: true}
      storeys: [{id: 1}]
      types: {beam: {storey: 1, in_plan: true, l: 4 m, torsion_checked: false}}
      rc_beams:
        - {id: A, type: beam, path: {leaning_G: 1 kNm, leaning_Q: 0.9 kNm}}
        - {id: B, type: beam, path: {leaning_G: -1 kNm, leaning_Q: -1.1 kNm}}
        - {id: C, type: beam, path: {on_nothing: 0.5 m}}
        - {id: D, type: beam, in_plan: false, start: [-0.4 m, 0 m], end: [0.1 m, 4 m], b_w: 20 cm}
        - {id: E}
      rc_columns: [{id: F, storey: 1, in_plan: false, x: -0.2 m, y: -0.1 m, b: 12 cm, h: 12 cm}, {id: G}]
      masonry_walls: [{id: H, storey: 1, x: -0.5 m, y: -0.3 m, l: 0.1 m, t: 20 cm, angle: -10 deg}, {id: I, storey: 1, t: 20 cm}]
    expect:
      - {at: [A], rc_beam.take_down: pass}
      - {at: [B], rc_beam.take_down: fail}
      - {at: [C], rc_beam.take_down: fail}
      - {at: [D], rc_beam.take_down: fail}
      - {at: [E], rc_beam.take_down: not_applicable}
      - {at: [F], rc_column.take_down: fail}
      - {at: [G], rc_column.take_down: not_applicable}
      - {at: [H], place_found: true}
      - {at: [I], place_found: unknown}
  - title: The balance closes to a thousandth, or to 5 % where walls give their areas
    model:
      building: {loads_from_plan: true}
      types: {even: {G_applied: 1000 kN, Q_applied: 0 kN, Q_supported: 0 kN, S_applied: 0 kN, S_supported: 0 kN, floor_carried: false, floors_typed: false}}
      storeys:
        - {id: 1, type: even, G_supported: 999.05 kN}
        - {id: 2, type: even, G_supported: 998.95 kN}
        - {id: 3, type: even, G_supported: 960 kN, floors_typed: true}
    expect: [{at: [1], masonry.take_down.balance: pass}, {at: [2], masonry.take_down.balance: fail}, {at: [3], masonry.take_down.balance: pass}]
  - {given: {loads_from_plan: true, roofed: true, A_overlap: 0 m2, floor_path: {unsupported: 0.26 m2}}, expect: {masonry.take_down.floor: fail}}
  - {given: {loads_from_plan: true, roofed: true, A_overlap: 0.5 m2, floor_path: {astray: 0}}, expect: {masonry.take_down.floor: fail}}
  - {entity: masonry_wall, given: {loads_from_plan: true, in_plan: true, l: 4 m, footings_linked: false, path: {on_ground: 4 m}}, expect: {masonry.take_down.wall: pass}}
  - model:
      building: {loads_from_plan: true}
      storeys: [{id: 1, height: 3 m, G_applied: 0 kN, G_supported: 0 kN, Q_applied: 0 kN, Q_supported: 0 kN, S_applied: 0 kN, S_supported: 0 kN}]
      rc_walls: [{id: W, start: [-0.4 m, 0 m], end: [0.1 m, 4 m], b_w: 20 cm, in_plan: false}]
      masonry_walls: [{id: M, storey: 1, in_plan: false, t: 20 cm, x: 0 m, y: 0 m, l: 4 m}]
    expect: [{at: [1], masonry.take_down.balance: fail}, {at: [M], place_found: unknown}]
