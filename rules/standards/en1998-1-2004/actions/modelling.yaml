# The choice of analysis and of structural system, and the factors that the standard sets for any model.
standard: en1998-1
entity: building
source: Černac 2006 for 4.3.1 and 4.3.3; the rest as recalled
confidence: secondary

inputs:
  seismic_analysis:
    title: How the seismic forces are found
    description: >-
      lateral_force and modal analyse the building from its storeys and all its walls. With external, the model gives the
      forces and drifts of another analysis. With none, the building has to be a simple masonry building.
    clause: 4.3.3.1(3)
    words: [lateral_force, modal, external, none]
    default: lateral_force

values:
  analysed:
    title: The seismic forces are found from this model
    source: Černac 2006 for 4.3.1 and 4.3.3; the rest as recalled
    confidence: secondary
    formula: seismic and seismic_analysis in [lateral_force, modal]

  walls_in_storeys:
    title: The model holds the storeys and the walls of the whole building
    formula: seismic_analysis != external and n_levels > 0 and count(masonry_walls) + count(rc_walls) > 0
  walls_in_plan:
    title: The walls have their places in plan
    formula: walls_in_storeys and (any(w.placed for w in masonry_walls) or any(w.placed for w in rc_walls)) and not one_coupled_wall
  one_coupled_wall:
    title: The model is one coupled wall, whose places only tell its piers apart
    formula: >-
      count(directions) == 1 and count(masonry_walls) == 0 and any(count(w.coupling_beams) > 0 for w in rc_walls)
      and all(all(abs((v.x - w.x) * sin(w.angle) - (v.y - w.y) * cos(w.angle)) <= w.b_w for v in rc_walls) for w in rc_walls)

  cracked_stiffness:
    title: Stiffness of cracked walls, as a part of the uncracked
    clause: 4.3.1(7)
    source: Elastic beam theory, as used by Gotovac 2016 and Černac 2006
    confidence: confirmed
    may_be_given: true
    range: [0.1, 1]
    formula: 0.5

  other_direction:
    title: Part of one direction's effects that acts with the whole of the other's
    symbol: k_other
    clause: 4.3.3.5.1(3)
    equation: 4.18 and 4.19
    source: Statics; 4.3.2, 4.3.3.2.4 and 4.3.3.5.1 as open-source programs cite them
    formula: 0.30

refuse:
  - entity: direction
    if: seismic_analysis == modal and given(F_b)
    at: F_b
    because: the modal analysis finds its own forces, so give F_b only with the lateral force method
  - entity: storey_direction
    if: seismic_analysis == modal and given(F_i)
    at: F_i
    because: the modal analysis finds its own forces, so give F_i only with another method

examples:
  - given: &piers {directions: [{id: u, angle: 45 deg}], rc_walls: [&A {id: A, direction: u, x: 1 m, y: 2 m, b_w: 20 cm, coupling_beams: [{id: B}]}, {<<: *A, id: B, x: 4 m, y: 5.28 m}]}
    expect: {one_coupled_wall: true}
  - {given: {<<: *piers, rc_walls: [*A, {<<: *A, id: B, x: 4 m, y: 5.29 m}]}, expect: {one_coupled_wall: false}}
  - given: {a_g: 0.2 g, seismic_analysis: external, storeys: [{id: ground}], masonry_walls: [{id: A, x: 0 m}]}
    expect: {analysed: false, walls_in_storeys: false, walls_in_plan: false}
  - given: {storeys: [{id: ground}], masonry_walls: [{id: A, x: 0 m}]}
    expect: {analysed: false, walls_in_storeys: true, walls_in_plan: true}
  - given: {storeys: [{id: ground}], rc_walls: [{id: A, y: 0 m}]}
    expect: {walls_in_storeys: true, walls_in_plan: true}
  - given: {storeys: [{id: ground}], rc_walls: [{id: A}]}
    expect: {walls_in_plan: false}
  - given: {rc_walls: [{id: A}]}
    expect: {walls_in_storeys: false}
  - {entity: direction, given: {seismic_analysis: modal, F_b: 100 kN}, expect: {refused: finds its own forces}}
  - {entity: storey_direction, given: {seismic_analysis: modal, F_i: 100 kN}, expect: {refused: finds its own forces}}
  - {given: {directions: [{id: x}, {id: y}], rc_walls: [{id: A, angle: 0 deg, x: 0 m, y: 0 m, b_w: 20 cm, coupling_beams: [{id: B}]}]}, expect: {one_coupled_wall: false}}
  - {title: A modal analysis without given forces is accepted, given: {seismic_analysis: modal, storeys: [{id: 1}]}, expect: {seismic_analysis: modal}}
