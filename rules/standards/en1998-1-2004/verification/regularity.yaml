# What the geometry shows must not contradict the regularity that the design relies on.
standard: en1998-1
entity: storey_direction
source: Published excerpts of 4.2.3.2; 4.2.3.3 as recalled
confidence: confirmed

inputs:
  torsion_verified:
    entity: building
    title: The other analysis shows that the torsional radius reaches the radius of gyration in every storey
    clause: 5.2.2.1(4)P
    yes_no: true
    judgement: true

values:
  walls_tell_torsion:
    title: The storey's walls have their places, and brace it both ways
    formula: >-
      count(storey.rc_storeys) > 1 and all(w.placed for w in rc_walls) and all(w.placed for w in storey.masonry_walls if w.primary)
      and storey.braced_both_ways
  walls_alone:
    title: Nothing braces the building but the walls in the model
    formula: structural_system in [uncoupled_walls, coupled_walls] and not (given(braced_by_others) and braced_by_others)

checks:
  seismic.regularity.shape:
    entity: building
    title: The outline bears out the declared regularity in plan
    clause: 4.2.3.2(3)
    when:
      - {that: seismic, otherwise: the model describes no earthquake}
      - {that: given(regular_in_plan) and regular_in_plan, otherwise: the building is not declared regular in plan}
      - {that: count(outline) > 0, otherwise: the model has no outline}
    require:
      - {that: A_setback <= A_setback_max, otherwise: the plan is not compact}
      - {that: L_long <= L_long_max, otherwise: the plan is too slender}

  seismic.regularity.torsion:
    title: The walls bear out the declared regularity in plan
    resistance: false
    clause: 4.2.3.2(6)
    when:
      - {that: seismic, otherwise: the model describes no earthquake}
      - {that: given(regular_in_plan) and regular_in_plan, otherwise: the building is not declared regular in plan}
      - {that: walls_in_plan, otherwise: the walls have no places in plan}
      - &sways {that: storey.sways, otherwise: the storey is a rigid basement or an attic}
    require:
      - {that: e_0 <= e_0_max, otherwise: the centres of mass and stiffness are too far apart}
      - {that: r_least >= storey.l_s, otherwise: the storey is torsionally flexible}
      - {that: crossed_directions or e_across <= 0.30 * r_across, otherwise: the centres are too far apart for forces across this direction}

  seismic.regularity.elevation:
    title: The storey above bears out the declared regularity in elevation
    resistance: false
    clause: 4.2.3.3(3)
    confidence: unconfirmed
    when:
      - {that: seismic, otherwise: the model describes no earthquake}
      - {that: given(regular_in_elevation) and regular_in_elevation, otherwise: the building is not declared regular in elevation}
      - {that: walls_in_storeys, otherwise: the model does not hold the walls of the whole building}
      - *sways
      - {that: storey.sways_with_next, otherwise: this is the top storey}
    require:
      - {that: above.K_along <= K_above_max, otherwise: the storey is much softer than the one above}
      - {that: above.storey.mass <= storey.mass_above_max, otherwise: the storey is much lighter than the one above}
      - {that: not storey.cut_short, otherwise: "a wall ends at the top of this storey, where the building has no setback"}

  seismic.regularity.wall_heights:
    entity: storey
    title: The concrete walls of another analysis bear out the declared regularity in elevation
    clause: 4.2.3.3(2)
    confidence: unconfirmed
    when:
      - {that: seismic_analysis == external, otherwise: the forces do not come from another analysis}
      - {that: given(regular_in_elevation) and regular_in_elevation, otherwise: the building is not declared regular in elevation}
      - {that: sways_with_next and count(rc_storeys) > count(above.rc_storeys), otherwise: no concrete wall ends at the top of the storey below the roof}
    require: {that: above.floor_area < floor_area, otherwise: "a wall ends at the top of this storey, where the building has no setback"}

  seismic.regularity.torsional_rigidity:
    title: A concrete wall system is stiff enough in torsion for its behaviour factor
    clause: 5.2.2.1(4)P
    confidence: unconfirmed
    when:
      - {that: analysed, otherwise: the seismic forces are not found from this model}
      - {that: walls_in_plan, otherwise: the walls have no places in plan}
      - {that: given(structural_system) and structural_system == uncoupled_walls, otherwise: the system is not named as one of uncoupled concrete walls}
      - *sways
      - {that: not named_flexible, otherwise: the building is named torsionally flexible}
    require: {that: r_least >= storey.l_s, otherwise: "the building is torsionally flexible, so name that structural_system"}

  seismic.regularity.external_torsion:
    title: The walls of another analysis are stiff enough in torsion for their behaviour factor
    clause: 5.2.2.1(4)P
    confidence: unconfirmed
    resistance: false
    guards: [rc_wall.bending]
    when:
      - {that: seismic and seismic_analysis == external, otherwise: the forces do not come from another analysis}
      - *sways
      - {that: walls_tell_torsion, otherwise: the model does not place concrete walls in both directions}
      - {that: not named_flexible, otherwise: the building is named torsionally flexible}
      - {that: ductility_class != DCL and structural_system != inverted_pendulum, otherwise: torsion does not lower the behaviour factor}
    require:
      that: r_least >= storey.l_s or not walls_alone and torsion_verified
      otherwise: "the building is torsionally flexible, so name that structural_system"

examples:
  - title: A plan at every limit
    model:
      building: &plan
        a_g: 0.2 g
        regular_in_plan: true
        walls_in_plan: true
        outline: [[0 m, 0 m], [20 m, 0 m], [20 m, 5 m], [0 m, 5 m]]
        A_setback: 5 m2
      storeys: &storey [{id: ground, x_m: 11 m, y_m: 3 m, x_cs: 10 m, y_cs: 1.5 m, K_twist: 2500 MNm, l_s: 5 m}]
      directions:
        - {id: x, structural_system: uncoupled_walls, storeys: [{id: ground, K_free: 100 MN/m, r_across: 5 m, e_across: 1.5 m}]}
    expect:
      - {at: [], plan_regularity_holds: true, seismic.regularity.shape: {status: pass, utilisation: 1.000}}
      - {at: [x, ground], e_0: 1.500 m, r_torsion: 5.000 m, e_0_max: 1.500 m, seismic.regularity.torsion: pass}
      - {at: [x, ground], seismic.regularity.torsional_rigidity: pass}
  - title: Too flexible in torsion one way, and too eccentric another
    model:
      building: *plan
      storeys: *storey
      directions:
        - {id: y, structural_system: uncoupled_walls, storeys: [{id: ground, K_free: 101 MN/m}]}
        - {id: x, structural_system: uncoupled_walls}
        - {id: u, angle: 160 deg, structural_system: inverted_pendulum, storeys: [{id: ground, K_free: 100 MN/m}]}
    expect:
      - {at: [], plan_regularity_holds: false}
      - {at: [y, ground], seismic.regularity.torsion: {status: fail, reason: flexible}, seismic.regularity.torsional_rigidity: fail}
      - {at: [u, ground], e_0: 1.7516 m, seismic.regularity.torsion: {status: fail, reason: too far apart}}
      - {at: [u, ground], seismic.regularity.torsional_rigidity: not_applicable}
  - entity: building
    given: {<<: *plan, A_setback: 5.01 m2}
    expect: {plan_regularity_holds: false, seismic.regularity.shape: {status: fail, reason: not compact}}
  - entity: building
    given: {<<: *plan, L_long: 20.01 m}
    expect: {plan_regularity_holds: false, seismic.regularity.shape: {status: fail, reason: too slender}}
  - entity: building
    given: {<<: *plan, regular_in_plan: false}
    expect: {plan_regularity_holds: false, seismic.regularity.shape: not_applicable}
  - entity: building
    given: {a_g: 0.2 g, regular_in_plan: true}
    expect: {plan_regularity_holds: true, seismic.regularity.shape: not_applicable}
  - title: Without an earthquake the declarations are not checked
    model:
      building: {regular_in_plan: true, regular_in_elevation: true, walls_in_plan: true, walls_in_storeys: true, outline: [[0 m, 0 m]]}
      storeys: &two [{id: 1}, {id: 2}]
      directions: &walls [{id: x, structural_system: uncoupled_walls}]
    expect: &not_asked
      - {at: [], seismic.regularity.shape: not_applicable}
      - {at: [x, 1], seismic.regularity.torsion: not_applicable, seismic.regularity.elevation: not_applicable}
      - {at: [x, 1], seismic.regularity.torsional_rigidity: not_applicable}
  - title: Nor without walls
    model: {building: {a_g: 0.2 g, regular_in_plan: true, regular_in_elevation: true}, storeys: *two, directions: *walls}
    expect: *not_asked
  - title: Nor where the building is declared irregular
    model:
      building: {<<: *plan, walls_in_storeys: true, regular_in_plan: false, regular_in_elevation: false}
      storeys: *two
      directions: [{id: x, structural_system: masonry}]
    expect: *not_asked
  - title: A soft storey contradicts the declaration
    model:
      building: &declared {a_g: 0.2 g, walls_in_storeys: true, regular_in_elevation: true}
      storeys: [{id: 1, mass: 100 t}, {id: 2, mass: 120 t}]
      directions:
        - {id: x, storeys: [{id: 1, K_along: 100 MN/m}, {id: 2, K_along: 120 MN/m}]}
        - {id: y, storeys: [{id: 1, K_along: 100 MN/m}, {id: 2, K_along: 120.1 MN/m}]}
    expect:
      - {at: [], elevation_regularity_holds: false}
      - {at: [x, 1], seismic.regularity.elevation: pass}
      - {at: [x, 2], seismic.regularity.elevation: not_applicable}
      - {at: [y, 1], seismic.regularity.elevation: {status: fail, reason: softer}}
  - title: So does a heavy roof
    model:
      building: *declared
      storeys: [{id: 1, mass: 100 t}, {id: 2, mass: 120.1 t}]
      directions: [{id: x, storeys: [{id: 1, K_along: 100 MN/m}, {id: 2, K_along: 79.9 MN/m}]}]
    expect:
      - {at: [], no_abrupt_growth: false, gradual_reduction: unknown}
      - {at: [x, 1], seismic.regularity.elevation: {status: fail, reason: lighter}}
  - title: So does a wall that ends below the roof
    model: {building: *declared, storeys: [{id: 1, cut_short: true}, {id: 2}]}
    expect: [{at: [x, 1], seismic.regularity.elevation: {status: fail, reason: a wall ends}}]
  - title: One direction does not hide the torsion across it
    model:
      building: *plan
      storeys: *storey
      directions: [{id: x, storeys: [{id: ground, K_free: 100 MN/m, r_across: 5 m, e_across: 1.51 m}]}]
    expect: [{at: [x, ground], seismic.regularity.torsion: {status: fail, reason: across}}]
  - model:
      building: *plan
      storeys: *storey
      directions: [{id: x, structural_system: uncoupled_walls}, {id: y, structural_system: torsionally_flexible}]
    expect: [{at: [x, ground], seismic.regularity.torsional_rigidity: not_applicable}]
  - title: The heights of concrete walls count with the forces of another analysis too
    model:
      building: {a_g: 0.2 g, seismic_analysis: external, regular_in_elevation: true, plan_area: 100 m2}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}, {id: 3, height: 3 m}, {id: 4, height: 3 m, floor_area: 80 m2}]
      rc_walls: [{id: tall}, {id: at-setback, h_w: 9 m}, {id: low, h_w: 6 m}]
    expect:
      - {at: [1], seismic.regularity.wall_heights: not_applicable}
      - {at: [2], seismic.regularity.wall_heights: fail}
      - {at: [3], seismic.regularity.wall_heights: pass}
      - {at: [4], seismic.regularity.wall_heights: not_applicable}
  # Four equal walls 3 m from the middle have a torsional radius of 3 m x sqrt(2).
  - title: The walls of another analysis stand near the middle of the floor
    model: &centred
      building: &external {a_g: 0.2 g, seismic_analysis: external, ductility_class: DCM, rigid_floors: true}
      storeys: [{id: 1, height: 3 m, l_s: 4.24 m}, {id: 2, height: 3 m, l_s: 4.25 m}]
      directions: [{id: x, structural_system: uncoupled_walls}, {id: y, structural_system: wall_equivalent_dual}]
      rc_walls:
        - &near {id: S, concrete: C30/37, b_w: 20 cm, l_w: 4 m, direction: x, x: 0 m, y: -3 m}
        - {<<: *near, id: N, y: 3 m}
        - {<<: *near, id: W, direction: y, x: -3 m, y: 0 m}
        - {<<: *near, id: E, direction: y, x: 3 m, y: 0 m}
    expect:
      - {at: [x, 1], seismic.regularity.external_torsion: pass}
      - {at: [x, 2], r_least: 4.243 m, seismic.regularity.external_torsion: fail}
      - {at: [y, 2], seismic.regularity.external_torsion: {status: incomplete, missing: [torsion_verified]}}
  - title: The other analysis can show the torsional radius of a dual system, but not that of walls alone
    model: {<<: *centred, building: {<<: *external, torsion_verified: true}}
    expect: [{at: [x, 2], seismic.regularity.external_torsion: fail}, {at: [y, 2], seismic.regularity.external_torsion: pass}]
  - title: One wall of a building tells nothing of its torsion
    model: {building: *external, storeys: [{id: 1, height: 3 m}], directions: [{id: x, structural_system: uncoupled_walls}], rc_walls: [*near]}
    expect: [{at: [x, 1], seismic.regularity.external_torsion: not_applicable}]
  - model: {storeys: [{id: 1, height: 3 m, braced_both_ways: true}], rc_walls: [{id: A, placed: true}]}
    expect: {at: [x, 1], walls_tell_torsion: false}
