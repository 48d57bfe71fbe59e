# The structural system of each direction. The frame's elastic forces stand for the resistances that the definitions speak of.
standard: en1998-1
entity: direction
source: The definitions of EN 1998-1 5.1.2, as recalled
confidence: unconfirmed

exports: [system_in_model]

values:
  structural_system:
    title: Structural system
    may_be_given: true
    words:
      - masonry
      - uncoupled_walls
      - coupled_walls
      - wall_equivalent_dual
      - frame_equivalent_dual
      - frame
      - torsionally_flexible
      - inverted_pendulum
    cases:
      - when: count(masonry_walls) > 0 and not concrete_sways
        source: Černac 2006 for 4.3.1 and 4.3.3; the rest as recalled
        confidence: secondary
        formula: masonry
      - when: walls_in_plan and framed and floors_twist
        formula: "'torsionally_flexible' if floors_rigid and not torsionally_rigid else system_in_model"

  concrete_sways:
    entity: building
    title: A concrete wall or a primary column stands above any rigid box
    formula: >-
      count(rc_walls) > 0 and (z_fixed == 0 or any(w.h_w > z_fixed for w in rc_walls))
      or any(c.in_frame_placed and c.storey.sways for c in rc_columns)

  system_in_model:
    title: System that the frame shows, by the walls' part of the base shear and by their coupling
    clause: 5.1.2
    words: [masonry, uncoupled_walls, coupled_walls, wall_equivalent_dual, frame_equivalent_dual, frame, torsionally_flexible, inverted_pendulum]
    cases:
      - {when: "walls_part > 65[%] and coupling_part >= 25[%] and concrete_coupled", formula: coupled_walls}
      - {when: "walls_part > 65[%]", formula: uncoupled_walls}
      - {when: "walls_part > 50[%]", formula: wall_equivalent_dual}
      - {when: "walls_part >= 35[%]", formula: frame_equivalent_dual}
      - formula: "'frame'"
  concrete_coupled:
    title: A concrete wall in this direction has coupling beams
    formula: any(count(w.coupling_beams) > 0 for w in rc_walls)

examples:
  - title: A concrete wall in either direction leaves the system to the engineer
    model: {masonry_walls: [{id: A}], rc_walls: [{id: B, direction: y}]}
    expect: [{at: [x], structural_system: unknown}, {at: [y], structural_system: unknown}]
  - {given: &walls {walls_part: 0.651, coupling_part: 0.25, concrete_coupled: true}, expect: {system_in_model: coupled_walls}}
  - {given: {<<: *walls, coupling_part: 0.249}, expect: {system_in_model: uncoupled_walls}}
  - {given: {<<: *walls, concrete_coupled: false}, expect: {system_in_model: uncoupled_walls}}
  - {given: {<<: *walls, walls_part: 0.65}, expect: {system_in_model: wall_equivalent_dual}}
  - {given: {walls_part: 0.501}, expect: {system_in_model: wall_equivalent_dual}}
  - {given: {walls_part: 0.5}, expect: {system_in_model: frame_equivalent_dual}}
  - {given: {walls_part: 0.35}, expect: {system_in_model: frame_equivalent_dual}}
  - {given: {walls_part: 0.349}, expect: {system_in_model: frame}}
  - given: &spatial {walls_in_plan: true, framed: true, floors_twist: true, floors_rigid: true, torsionally_rigid: true, system_in_model: frame}
    expect: {structural_system: frame}
  - {given: {<<: *spatial, torsionally_rigid: false}, expect: {structural_system: torsionally_flexible}}
  - {given: {<<: *spatial, torsionally_rigid: false, floors_rigid: false}, expect: {structural_system: frame}}
  - {given: {<<: *spatial, floors_twist: false}, expect: {structural_system: unknown}}
  - {given: {<<: *spatial, framed: false}, expect: {structural_system: unknown}}
  - model: {rc_walls: [{id: A, direction: x, coupling_beams: [{id: B}]}, {id: C, direction: x}, {id: D, direction: y}]}
    expect: [{at: [x], concrete_coupled: true}, {at: [y], concrete_coupled: false}]
  - title: Masonry on a concrete box
    model: {building: {z_fixed: 3 m}, masonry_walls: [{id: A}], rc_walls: [{id: B, h_w: 3 m}]}
    expect: [{at: [x], structural_system: masonry}]
  - {given: {z_fixed: 3 m, rc_walls: [{id: B, h_w: 3 m}, {id: core, h_w: 9 m}]}, expect: {concrete_sways: true}}
  - model: {storeys: [{id: 1, sways: true}], rc_columns: [{id: C, storey: 1, in_frame_placed: false}]}
    expect: {concrete_sways: false}
