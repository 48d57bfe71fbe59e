# Regularity in plan and in elevation. A model may declare either; what its geometry shows is then still checked.
standard: en1998-1
entity: building
source: Published excerpts of 4.2.3.2; 4.2.3.3 as recalled
confidence: confirmed

exports: [torsionally_rigid]

inputs:
  plan_symmetric:
    title: Stiffness and mass are about symmetric in plan, about two axes at right angles
    clause: 4.2.3.2(2)
    yes_no: true
    judgement: true
  abrupt_change:
    title: Change of stiffness or mass between storeys beyond which it counts as abrupt
    description: The standard gives no figure. This one is what it allows between the storeys of a simple masonry building.
    clause: 4.2.3.3(3)
    unit: "%"
    range: [0 %, 50 %]
    default: 20 %

values:
  A_setback_max:
    title: Largest set-back of a compact plan
    clause: 4.2.3.2(3)
    unit: m2
    formula: 5[%] * plan_area
  L_long_max:
    title: Longest side of a plan that is not slender
    clause: 4.2.3.2(5)
    unit: m
    formula: 4 * L_short

  e_0:
    entity: storey_direction
    title: Distance between the centres of mass and stiffness, across this direction
    clause: 4.2.3.2(6)
    unit: m
    formula: abs((storey.x_m - storey.x_cs) * sin(angle) - (storey.y_m - storey.y_cs) * cos(angle))
  r_torsion:
    entity: storey_direction
    title: Torsional radius
    clause: 4.2.3.2(6)
    unit: m
    formula: r_frame if storey.twisted_in_frame else sqrt(storey.K_twist / K_free)
  e_0_max:
    entity: storey_direction
    title: Greatest eccentricity of a regular plan
    clause: 4.2.3.2(6)
    equation: 4.1a
    unit: m
    formula: 0.30 * r_torsion
  e_across:
    entity: storey_direction
    title: Distance between the centres of mass and stiffness, for forces across this direction
    clause: 4.2.3.2(6)
    unit: m
    formula: abs((storey.x_m - storey.x_cs) * cos(angle) + (storey.y_m - storey.y_cs) * sin(angle))
  r_across:
    entity: storey_direction
    title: Torsional radius for forces across this direction
    clause: 4.2.3.2(6)
    unit: m
    formula: r_torsion * sqrt(K_along / K_across)
  r_least:
    entity: storey_direction
    title: Torsional radius, the lesser of both ways where the model has no direction across this one
    unit: m
    formula: r_torsion if crossed_directions else min(r_torsion, r_across)

  torsionally_rigid:
    title: In every storey and direction the torsional radius reaches the radius of gyration
    clause: 4.2.3.2(6)
    equation: 4.1b
    formula: all(all(s.r_least >= s.storey.l_s for s in d.storeys if s.storey.sways) for d in directions)

  shape_regular:
    title: The outline is compact and not slender
    formula: A_setback <= A_setback_max and L_long <= L_long_max
  torsion_regular:
    title: Every storey has a small eccentricity and a large torsional radius
    formula: >-
      torsionally_rigid and all(all(s.e_0 <= s.e_0_max and (crossed_directions or s.e_across <= 0.30 * s.r_across)
      for s in d.storeys if s.storey.sways) for d in directions)

  regular_in_plan:
    title: The building is regular in plan
    clause: 4.2.3.2(1)P
    may_be_given: true
    judgement: true
    when: walls_in_plan
    formula: plan_symmetric and rigid_floors and shape_regular and torsion_regular
  plan_regularity_holds:
    title: The building is regular in plan, and its geometry does not say otherwise
    clause: 4.2.3.2(1)P
    formula: regular_in_plan and (count(outline) == 0 or shape_regular) and (not walls_in_plan or torsion_regular)

  walls_continuous:
    title: The walls run without a break from the foundations to the roof, or to that of their part at a setback
    clause: 4.2.3.3(2)
    confidence: unconfirmed
    may_be_given: true
    judgement: true
    cases:
      - {when: any(s.cut_short for s in storeys), formula: false}
      - {when: walls_reach_roof and all(s.above.on_walls_below for s in storeys if s.sways_with_next), formula: true}
  cut_short:
    entity: storey
    title: A wall ends at the top of the storey, where the building has no setback
    clause: 4.2.3.3(2)
    confidence: unconfirmed
    formula: walls_stop and above.floor_area >= floor_area
  walls_reach_roof:
    title: No wall ends or shortens below the roof
    formula: not any(s.walls_stop or s.walls_shorten for s in storeys)
  on_walls_below:
    entity: storey
    title: Every primary masonry wall of the storey stands on those below
    formula: stacked or all(w.placed and w.overhang <= w.t for w in masonry_walls if w.primary)
  setbacks_regular:
    title: The building has no setbacks, or only those that 4.2.3.3(5) allows
    clause: 4.2.3.3(5)
    confidence: unconfirmed
    may_be_given: true
    judgement: true
    when: all(s.floor_area == s.above.floor_area for s in storeys if s.sways_with_next)
    formula: true

  K_above_max:
    entity: storey_direction
    title: Greatest stiffness of the storey above
    clause: 4.2.3.3(3)
    confidence: unconfirmed
    unit: MN/m
    formula: (1 + abrupt_change) * K_along
  mass_above_max:
    entity: storey
    title: Greatest mass of the storey above
    clause: 4.2.3.3(3)
    confidence: unconfirmed
    unit: t
    formula: (1 + abrupt_change) * mass
  no_abrupt_growth:
    title: Neither stiffness nor mass grows abruptly upwards
    formula: >-
      all(all(s.above.K_along <= s.K_above_max for s in d.storeys if s.storey.sways_with_next) for d in directions)
      and all(s.above.mass <= s.mass_above_max for s in storeys if s.sways_with_next)
  gradual_reduction:
    title: Stiffness and mass stay constant or fall gradually upwards
    description: >-
      Follows from the model where no storey loses more than abrupt_change, or is that much higher than the one above.
      The roof may be lighter by any amount.
    clause: 4.2.3.3(3)
    confidence: unconfirmed
    may_be_given: true
    judgement: true
    when: >-
      all(all(s.above.K_along >= (1 - abrupt_change) * s.K_along for s in d.storeys if s.storey.sways_with_next) for d in directions)
      and all(s.mass >= (1 - abrupt_change) * s.below.mass for s in storeys if s.sways_with_next and not s.lowest_swaying)
      and all(s.height <= (1 + abrupt_change) * s.above.height for s in storeys if s.sways_with_next)
    formula: true

  regular_in_elevation:
    title: The building is regular in elevation
    clause: 4.2.3.3(1)P
    confidence: secondary
    may_be_given: true
    judgement: true
    when: walls_in_storeys or n_swaying == 1
    formula: walls_continuous and no_abrupt_growth and gradual_reduction and setbacks_regular
  elevation_regularity_holds:
    title: The building is regular in elevation, and its storeys do not say otherwise
    clause: 4.2.3.3(1)P
    confidence: secondary
    formula: regular_in_elevation and (not walls_in_storeys or no_abrupt_growth and not any(s.cut_short for s in storeys))

refuse:
  - if: given(regular_in_plan) and regular_in_plan and not (plan_symmetric and rigid_floors)
    at: regular_in_plan
    because: a building that is regular in plan is about symmetric and has rigid floors
  - if: given(regular_in_elevation) and regular_in_elevation and not (as_given(walls_continuous) and gradual_reduction and setbacks_regular)
    at: regular_in_elevation
    because: a building that is regular in elevation has continuous walls, gradual changes and no large setbacks

examples:
  - model:
      storeys: [{id: 1, l_s: 5 m}, {id: 2, l_s: 5 m}]
      directions: [{id: x, storeys: [{id: 1, e_0: 0 m, r_torsion: 4.99 m}, {id: 2, e_0: 0 m, r_torsion: 5 m}]}, {id: y}]
    expect: [{at: [], torsion_regular: false}]
  - model: {storeys: [{id: ground, l_s: 5 m}], directions: [{id: x, storeys: [{id: ground, e_0: 1.51 m, r_torsion: 5 m}]}]}
    expect: [{at: [], torsion_regular: false}]
  - given: &derived {walls_in_plan: true, plan_symmetric: true, rigid_floors: true, shape_regular: true, torsion_regular: true}
    expect: {regular_in_plan: true}
  - {given: {<<: *derived, plan_symmetric: false}, expect: {regular_in_plan: false}}
  - {given: {<<: *derived, rigid_floors: false}, expect: {regular_in_plan: false}}
  - {given: {<<: *derived, shape_regular: false}, expect: {regular_in_plan: false}}
  - {given: {<<: *derived, torsion_regular: false}, expect: {regular_in_plan: false}}
  - {given: {<<: *derived, walls_in_plan: false}, expect: {regular_in_plan: unknown}}

  - title: Stiffness and mass grow and fall by 20 %, under a light roof
    model:
      building: {walls_in_storeys: true, plan_area: 80 m2}
      storeys:
        - {id: 1, mass: 100 t, height: 3.6 m}
        - {id: 2, mass: 120 t, height: 3 m}
        - {id: 3, mass: 96 t, height: 3 m}
        - {id: 4, mass: 10 t, height: 3 m}
      directions:
        - id: x
          storeys: [{id: 1, K_along: 100 MN/m}, {id: 2, K_along: 120 MN/m}, {id: 3, K_along: 96 MN/m}, {id: 4, K_along: 96 MN/m}]
    expect: [{at: [], regular_in_elevation: true, elevation_regularity_holds: true}]
  - title: Larger losses, setbacks and walls out of line are for the engineer to judge
    given:
      storeys: [{id: 1, mass: 100 t, floor_area: 80 m2}, {id: 2, mass: 79.9 t, floor_area: 79 m2, on_walls_below: false}, {id: 3}]
    expect: {gradual_reduction: unknown, setbacks_regular: unknown, walls_continuous: unknown, regular_in_elevation: unknown}
  - title: So is a storey that is much higher than the next
    given:
      storeys: [{id: 1, height: 3.61 m, mass: 100 t}, {id: 2, height: 3 m, mass: 100 t}, {id: 3, height: 3 m}]
      directions: [{id: x, storeys: [{id: 1, K_along: 100 MN/m}, {id: 2, K_along: 100 MN/m}, {id: 3, K_along: 100 MN/m}]}]
    expect: {gradual_reduction: unknown}
  - {given: {storeys: [{id: hall}]}, expect: {regular_in_elevation: true}}
  - title: The plan shows which walls stand on those below, without rests_on
    model:
      types: {wall: {t: 30 cm, angle: 0 deg, x: 5 m, y: 0 m}}
      storeys: [{id: 1}, {id: 2}, {id: 3}, {id: 4}]
      masonry_walls:
        - {id: A, type: wall, storey: 1, l: 6 m}
        - {id: B, type: wall, storey: 2, l: 6.3 m}
        - {id: partition, storey: 2, primary: false}
        - {id: C, type: wall, storey: 3, l: 6.61 m}
        - {id: D, type: wall, storey: 3, l: 2 m}
        - {id: unplaced, storey: 4}
    expect: [{at: [2], on_walls_below: true}, {at: [3], on_walls_below: false}, {at: [4], on_walls_below: false}]
  - title: One storey out of three is enough, in one direction
    given:
      storeys: [{id: 1, mass: 100 t, floor_area: 80 m2}, {id: 2, mass: 100 t, floor_area: 80 m2}, {id: 3, mass: 100 t, floor_area: 60 m2}]
      directions:
        - {id: x, storeys: &even [{id: 1, K_along: 100 MN/m}, {id: 2, K_along: 100 MN/m}, {id: 3, K_along: 100 MN/m}]}
        - {id: y, storeys: [{id: 1, K_along: 100 MN/m}, {id: 2, K_along: 130 MN/m}, {id: 3, K_along: 50 MN/m}]}
    expect: {no_abrupt_growth: false, gradual_reduction: unknown, setbacks_regular: unknown}
  - given: {storeys: [{id: 1, mass: 100 t}, {id: 2, mass: 100 t}, {id: 3, mass: 130 t}], directions: [{id: x, storeys: *even}]}
    expect: {no_abrupt_growth: false}
  - {given: {regular_in_elevation: false, walls_continuous: false}, expect: {elevation_regularity_holds: false}}
  - given: &upright {walls_in_storeys: true, walls_continuous: true, no_abrupt_growth: true, gradual_reduction: true, setbacks_regular: true}
    expect: {regular_in_elevation: true}
  - {given: {<<: *upright, walls_continuous: false}, expect: {regular_in_elevation: false}}
  - {given: {<<: *upright, no_abrupt_growth: false}, expect: {regular_in_elevation: false}}
  - {given: {<<: *upright, gradual_reduction: false}, expect: {regular_in_elevation: false}}
  - {given: {<<: *upright, setbacks_regular: false}, expect: {regular_in_elevation: false}}

  - {given: {regular_in_plan: true, plan_symmetric: false}, expect: {refused: is about symmetric}}
  - {given: {regular_in_plan: true, rigid_floors: false}, expect: {refused: has rigid floors}}
  - {given: {regular_in_elevation: true, walls_continuous: false}, expect: {refused: has continuous walls}}
  - {given: {regular_in_elevation: true, gradual_reduction: false}, expect: {refused: gradual changes}}
  - {given: {regular_in_elevation: true, setbacks_regular: false}, expect: {refused: no large setbacks}}
  - title: A loss of stiffness in one direction is for the engineer to judge
    given:
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      directions:
        - {id: x, storeys: [{id: 1, K_along: 100 MN/m}, {id: 2, K_along: 100 MN/m}]}
        - {id: y, storeys: [{id: 1, K_along: 100 MN/m}, {id: 2, K_along: 79.9 MN/m}]}
    expect: {gradual_reduction: unknown}
  - title: A concrete wall that ends below the roof makes the building irregular, however little stiffness it takes away
    model:
      building: &even_building {a_g: 0.2 g, plan_area: 280 m2, no_abrupt_growth: true, gradual_reduction: true, ductility_class: DCM}
      directions: &walled [{id: x, structural_system: uncoupled_walls, alpha_0: 3}]
      storeys: &three [{id: 1, height: 3 m}, {id: 2, height: 3 m}, {id: 3, height: 3 m}]
      rc_walls: &stopped [{id: tall}, {id: low, h_w: 6 m}]
    expect: &irregular [{at: [], elevation_regularity_holds: false, seismic.lateral_force.regularity: fail}, {at: [x], q: 2.400}]
  - title: Whatever is declared
    model: {building: {<<: *even_building, regular_in_elevation: true}, directions: *walled, storeys: *three, rc_walls: *stopped}
    expect: *irregular
  - title: At a setback the engineer says whether it reaches the roof of its own part
    model:
      building: *even_building
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}, {id: 3, height: 3 m, floor_area: 279 m2}]
      rc_walls: *stopped
    expect: [{at: [], walls_continuous: unknown}]
  - given: {storeys: [{id: 1, walls_stop: true, floor_area: 80 m2}, {id: 2, floor_area: 80 m2}]}
    expect: {walls_continuous: false}
  - given: {storeys: [{id: 1, walls_shorten: true}, {id: 2}]}
    expect: {walls_continuous: unknown}
  - title: A model with one direction is classified across it too
    model:
      storeys: [{id: 1, l_s: 5 m, x_m: 11.5 m, y_m: 3 m, x_cs: 10 m, y_cs: 3 m}]
      directions: [{id: x, storeys: [{id: 1, r_torsion: 10 m, K_along: 100 MN/m, K_across: 400 MN/m}]}]
    expect: [{at: [], torsion_regular: true}, {at: [x, 1], r_across: 5.000 m, e_across: 1.500 m}]
  - model:
      storeys: [{id: 1, l_s: 5 m, x_m: 11 m, y_m: 4 m, x_cs: 10 m, y_cs: 3 m}]
      directions: [{id: u, angle: 30 deg, storeys: [{id: 1, r_torsion: 10 m, K_along: 100 MN/m, K_across: 401 MN/m}]}]
    expect: [{at: [], torsionally_rigid: false}, {at: [u, 1], e_across: 1.366 m}]
  - model:
      storeys: [{id: 1, l_s: 5 m}]
      directions: [{id: x, storeys: [{id: 1, e_0: 0 m, r_torsion: 10 m, r_across: 5 m, e_across: 1.51 m}]}]
    expect: [{at: [], torsion_regular: false}]
  - model:
      storeys: [{id: 1, x_m: 1 m, y_m: 0 m, x_cs: 3 m, y_cs: 0 m}]
    expect: {at: [x, 1], e_across: 2.00 m}
  - model:
      building: {torsionally_rigid: true}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      directions:
        - {id: x, storeys: [&even {id: 1, e_0: 0 m, e_0_max: 1 m}, {<<: *even, id: 2}]}
        - {id: y, storeys: [*even, {<<: *even, id: 2, e_0: 2 m}]}
    expect: {torsion_regular: false}
