# What Tiebeam reads from a plan but no plan can show, so the engineer confirms it. The thicknesses are Tiebeam's.
standard: en1996-1-1
entity: masonry_wall
source: Statics
confidence: confirmed

values:
  held_by_joists:
    title: A timber floor of the building is taken to hold the wall's top
    formula: (drawn or given(floors) and n_levels > 0) and not in_attic and is_known(floors) and floors == timber
  like_a_partition:
    title: The wall is thin, stands among thicker ones, and takes floor from them
    formula: >-
      by_plan and t <= 125[mm] and bears and not given(A_trib) and not given(G_floor) and not given(t_outer) and path.floor_area > 0[m2] and storey.t_thickest >= 1.5 * t
  t_thickest: {entity: storey, title: Thickness of the thickest masonry wall, unit: mm, formula: max(w.t for w in masonry_walls if w.in_plan)}

checks:
  masonry.floors_tied:
    entity: building
    title: Timber floors are strapped to the walls that they hold
    clause: "8.5"
    when:
      - {that: any(w.held_by_joists for w in masonry_walls), otherwise: no wall is taken to be held by a timber floor}
      - {that: not seismic, otherwise: masonry.seismic.floors_tied asks for it}
    require: {that: floors_tied, otherwise: "a floor without straps holds no wall: give those walls `floors: none`"}
  masonry.partition:
    title: A thin wall is meant to carry the floor, and is built before it
    clause: "8.5"
    when: {that: like_a_partition, otherwise: the wall is not thin or carries no floor}
    require: as_given(load_bearing)

examples:
  - title: Joists, and thin walls between two thicker ones
    model:
      building: &plan {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 8 m], [0 m, 8 m]]}
      types: &types {wall: {t: 188 mm, storey: 1}}
      storeys: &timber [{id: 1, height: 3 m, spans: y, material: timber}]
      masonry_walls:
        - &S {id: S, type: wall, start: [0 m, 0 m], end: [6 m, 0 m]}
        - {id: N, type: wall, start: [0 m, 8 m], end: [6 m, 8 m]}
        - &thin {id: thin, type: wall, t: 125 mm, start: [0 m, 2 m], end: [6 m, 2 m]}
        - {id: meant, type: wall, t: 10 cm, start: [0 m, 4 m], end: [6 m, 4 m], load_bearing: true}
        - {id: partition, type: wall, t: 10 cm, start: [0 m, 6 m], end: [6 m, 6 m], load_bearing: false}
        - {id: typed, type: wall, t: 10 cm, start: [0 m, 7 m], end: [6 m, 7 m], A_trib: 9 m2}
    expect:
      - {at: [], masonry.floors_tied: {status: incomplete, missing: [floors_tied]}}
      - {at: [thin], masonry.partition: {status: incomplete, missing: [load_bearing]}}
      - {at: [meant], masonry.partition: pass}
      - {at: [partition], masonry.partition: not_applicable}
      - {at: [typed], masonry.partition: not_applicable}
  - model: {building: {<<: *plan, floors_tied: true}, types: *types, storeys: *timber, masonry_walls: [{<<: *S, t: 187 mm}, *thin]}
    expect: [{at: [], masonry.floors_tied: pass}, {at: [thin], masonry.partition: not_applicable}]
  - model: {building: {<<: *plan, floors_tied: false}, types: *types, storeys: *timber, masonry_walls: [{<<: *S, t: 30 cm}, {<<: *thin, t: 126 mm}]}
    expect: [{at: [], masonry.floors_tied: fail}, {at: [thin], masonry.partition: not_applicable}]
  - model: {building: {<<: *plan, a_g: 0.2 g}, types: *types, storeys: *timber, masonry_walls: [*S]}
    expect: [{at: [], masonry.floors_tied: not_applicable}]
  - model: {building: *plan, types: *types, storeys: [{id: 1, height: 3 m, thickness: 18 cm}], masonry_walls: [*S]}
    expect: [{at: [], masonry.floors_tied: not_applicable}]
  - {given: {like_a_partition: true, load_bearing: false}, expect: {masonry.partition: fail}}
  - model: {building: {seismic: false, floors_tied: false}, masonry_walls: [{id: A, held_by_joists: true}, {id: B, held_by_joists: false}]}
    expect: {masonry.floors_tied: fail}
  - {given: {floors: timber, drawn: true, in_attic: false}, expect: {held_by_joists: true}}
