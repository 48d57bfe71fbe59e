# Which models the frame analyses, and which of their elements are in it.
title: What the frame holds
entity: building
source: Structural analysis

exports: [framed, floors_twist, floors_rigid, in_frame, in_frame_placed]

values:
  stiffness_given: {entity: bracing, title: The wall gives its own stiffness, formula: given(k_wall) and primary and not storey.attic}
  rigidity_given: {entity: storey_direction, title: The storey gives its own rigidity, formula: given(EI_storey) or given(GA_storey)}
  all_placed:
    title: The walls have places in plan
    formula: any(w.placed for w in masonry_walls) or any(w.placed for w in rc_walls)

  rigid_floor:
    entity: storey
    title: The floor over the storey is rigid in its plane
    description: Write false for a timber floor or roof in a building whose other floors are rigid, or true for the reverse.
    may_be_given: true
    judgement: true
    cases:
      - {when: floor_stiffened, formula: true}
      - {when: floors_twist, formula: rigid_floors}
      - {title: A planar model moves each floor as a whole, formula: true}
  floors_rigid:
    title: Every floor is rigid
    formula: all(s.rigid_floor for s in storeys if not s.attic)

  floors_twist:
    title: The analysis is spatial, so its floors twist
    formula: all_placed and two_axes
  framed:
    title: The horizontal forces are shared by the frame
    aside: true
    cases:
      - title: The model lacks the walls of a storey
        when: >-
          n_levels == 0 or count(masonry_walls) + count(rc_walls) == 0
          or any(count(s.masonry_walls) + count(s.rc_storeys) + count(s.rc_columns) == 0 for s in storeys if not s.attic)
        formula: false
      - title: A given stiffness asks for sharing by hand
        when: >-
          any(w.stiffness_given for w in masonry_walls) or any(w.stiffness_given for w in all_rc_storeys)
          or any(any(s.rigidity_given for s in d.storeys) for d in directions)
        formula: false
      - title: Masonry walls of one storey stand for those above, which are not in the model
        when: any(count(s.masonry_walls) == 0 and s.below.walls_repeat for s in storeys if exists(s.below) and not s.attic)
        formula: false
      - formula: all_placed or count(masonry_walls) == 0
  walls_repeat:
    entity: storey
    title: A masonry wall of the storey stands for its likes in the storeys above
    formula: any(w.repeats_above for w in masonry_walls if w.tributary_given)
  tributary_given: {entity: masonry_wall, title: The wall gives its tributary area, formula: given(A_trib)}

  primary: {entity: rc_wall_storey, title: The wall is a primary seismic member, formula: true}
  in_frame:
    entity: bracing
    title: The wall is a part of the frame
    aside: true
    formula: framed and primary and not storey.attic
  in_frame_placed:
    entity: framing_member
    title: The member is primary, and has its storey and its place in a spatial frame
    formula: framed and floors_twist and exists(storey) and given(x) and primary and not storey.attic

  piers_in_frame:
    entity: masonry_wall
    title: The frame has the wall as piers and openings
    aside: true
    formula: perforated and piers_placed and in_frame

examples:
  - given: &placed {storeys: [{id: 1}], masonry_walls: [&A {id: A, storey: 1, x: 0 m, primary: true}]}
    expect: {framed: true, floors_twist: true}
  - {given: {<<: *placed, directions: [{id: x}]}, expect: {framed: true, floors_twist: false, floors_rigid: true}}
  - {given: {<<: *placed, masonry_walls: [{id: A, storey: 1}]}, expect: {framed: false, floors_twist: false}}
  - {given: {<<: *placed, masonry_walls: [*A, {<<: *A, id: B, k_wall: 9 MN/m}]}, expect: {framed: false}}
  - {given: {<<: *placed, directions: [{id: x, storeys: [{id: 1, GA_storey: 9 MN}]}, {id: y}]}, expect: {framed: false}}
  - {given: {<<: *placed, directions: [{id: x, storeys: [{id: 1, EI_storey: 9 MN*m2}]}, {id: y}]}, expect: {framed: false}}
  - {given: {<<: *placed, storeys: [{id: 1}, {id: 2}]}, expect: {framed: false}}
  - {given: {<<: *placed, storeys: [{id: 1}, {id: 2}], rc_columns: [{id: K, storey: 2}]}, expect: {framed: true}}
  - {given: {<<: *placed, rigid_floors: true, storeys: [{id: 1}, {id: 2, attic: true, rigid_floor: false}]}, expect: {framed: true, floors_rigid: true}}
  - {given: {<<: *placed, rigid_floors: true, storeys: [{id: 1, rigid_floor: false}, {id: 2}]}, expect: {floors_rigid: false}}
  - {given: {storeys: &two [{id: 1, height: 3 m}, {id: 2, height: 3 m}], rc_walls: [{id: core}]}, expect: {framed: true}}
  - {given: {storeys: *two, rc_walls: [{id: core, storeys: [{id: 2, k_wall: 9 MN/m}]}]}, expect: {framed: false}}
  - {given: {storeys: *two, rc_walls: [{id: core}], masonry_walls: [*A]}, expect: {framed: true}}
  - {given: {storeys: *two, rc_walls: [{id: core}], masonry_walls: [{<<: *A, A_trib: 9 m2}]}, expect: {framed: false}}
  - {given: {rc_walls: [{id: core}]}, expect: {framed: false}}
  - {given: {storeys: [{id: 1}], rc_columns: [{id: K, storey: 1}]}, expect: {framed: false}}
  - model:
      storeys: [{id: 1}, {id: 2, attic: true}]
      masonry_walls: [*A, {<<: *A, id: secondary, primary: false}, {<<: *A, id: gable, storey: 2}]
      rc_columns:
        - &K {id: K, storey: 1, x: 0 m, primary: true}
        - {<<: *K, id: leaning, primary: false}
        - {<<: *K, id: post, storey: 2}
        - {id: unplaced, storey: 1, primary: true}
    expect:
      - {at: [A], in_frame: true, piers_in_frame: false}
      - {at: [gable], in_frame: false}
      - {at: [K], in_frame: true}
      - {at: [secondary], in_frame: false}
      - {at: [leaning], in_frame: false}
      - {at: [post], in_frame: false}
      - {at: [unplaced], in_frame: false}
  - {entity: storey, given: {floor_stiffened: false, floors_twist: false}, expect: {rigid_floor: true}}
  - model:
      building: {framed: false, floors_twist: true}
      storeys: [{id: 1}]
      rc_columns: [{id: C, storey: 1, x: 0 m, y: 0 m, primary: true}]
      masonry_walls: [{id: A, perforated: true, piers_placed: false, in_frame: true}]
    expect: [{at: [C], in_frame_placed: false}, {at: [A], piers_in_frame: false}]
  - model:
      building: {all_placed: true}
      storeys: [{id: 1, height: 3 m}]
      masonry_walls: [{id: A, storey: 1}]
      rc_columns: [{id: C, storey: 1}]
    expect: {framed: true}
