# Simple masonry buildings, which need no explicit seismic verification.
standard: en1998-1
entity: building
source: Gotovac, thesis, 2016, chapter 5
confidence: confirmed

inputs:
  walls_carry_load:
    title: The shear walls carry at least 75 % of the vertical load
    clause: 9.7.2(3)
    yes_no: true
    judgement: true

values:
  simple_building:
    title: The model claims to be a simple masonry building
    clause: 9.7.1(1)
    may_be_given: true
    cases:
      - when: seismic_analysis == none
        formula: true
      - when: has_masonry
        clause: 9.6(1)P
        note: The model does not claim to be a simple masonry building (9.7), so the explicit seismic checks are needed.
        formula: false
      - formula: false

  lambda_plan_min:
    title: Least ratio of the plan's sides
    clause: 9.7.2(2)
    national: true
    range: [0, 1]
    formula: 0.25
  p_recess_max:
    title: Greatest area of the recesses, as a share of the floor
    clause: 9.7.2(2)
    unit: "%"
    national: true
    range: [0 %, 100 %]
    formula: 15[%]
  Delta_m_max:
    title: Greatest difference in mass between adjacent storeys
    clause: 9.7.2(5)
    unit: "%"
    national: true
    range: [0 %, 100 %]
    formula: 20[%]
  Delta_A_max:
    title: Greatest difference in wall area between adjacent storeys
    clause: 9.7.2(5)
    unit: "%"
    national: true
    range: [0 %, 100 %]
    formula: 20[%]

  about_rectangular:
    title: The plan is approximately rectangular
    clause: 9.7.2(2)
    description: A plan that fills the rectangle around it to within 1 % needs no declaration.
    may_be_given: true
    judgement: true
    when: A_recesses <= 1[%] * plan_area
    formula: "true"

  l_unbroken:
    entity: masonry_wall
    title: Length that counts as one wall
    clause: 9.7.2(3)
    unit: m
    cases:
      - when: piers_joined and low_seismicity and count(run_piers) > 1
        title: In low seismicity the piers of all the wall's pieces add up
        clause: 9.7.2(4)
        confidence: unconfirmed
        formula: l_net_whole if max(run_piers) >= 2 * geometry_limits.length * h_beside else max(run_piers)
      - when: piers_joined
        formula: max(run_piers)
      - when: low_seismicity and not solid
        title: In low seismicity the piers of a wall add up
        clause: 9.7.2(4)
        confidence: unconfirmed
        formula: l_net if longest_pier >= 2 * geometry_limits.length * h_beside else longest_pier
      - formula: longest_pier
  long_wall_lines:
    entity: storey_direction
    title: Where the walls longer than 30 % of the building lie, across the direction
    clause: 9.7.2(3)
    unit: m
    formula: >-
      [w.y_whole * cos(angle) - w.x_whole * sin(angle) for w in storey.masonry_walls
       if w.primary and runs_along(w.angle, angle) and w.l_net_whole > 30[%] * L_along and w.l_unbroken > 30[%] * L_along]
  long_walls_apart:
    entity: storey_direction
    title: Distance between the outermost long walls
    clause: 9.7.2(3)
    unit: m
    may_be_given: true
    range: [0 m, 1000 m]
    formula: max(long_wall_lines) - min(long_wall_lines) if count(long_wall_lines) > 0 else 0[m]

  storey_own_mass:
    entity: storey
    title: Mass of the storey's walls and the floor over them, with the attic on it
    clause: 9.7.2(5)
    description: The seismic mass at the roof lacks half of the top walls, and would overstate the difference.
    unit: t
    may_be_given: true
    range: [0.5 t, 1e5 t]
    formula: mass if given(mass) else (W_floor + W_walls + (above.W_floor + above.W_walls if under_attic else 0)) / 1[g]

  A_shear_walls:
    entity: storey_direction
    title: Area of the masonry shear walls
    clause: 9.7.2(1)
    unit: m2
    formula: sum(w.primary_part * w.A for w in storey.masonry_walls if w.primary and runs_along(w.angle, angle))

refuse:
  - if: seismic_analysis == none and not simple_building
    at: simple_building
    because: only a simple building may go without a seismic analysis

checks:
  seismic.simple_building.importance:
    title: Importance class of a simple building
    clause: 9.7.1(1)
    confidence: unconfirmed
    note: A simple building must also pass the masonry.seismic checks. One that fails any of these rules needs the explicit seismic checks.
    when: &claimed
      that: simple_building
      otherwise: the model does not claim to be a simple building, so the explicit seismic checks are needed
    valid_if:
      - {that: not has_rc_walls or z_fixed > 0 and all(count(s.rc_storeys) == 0 for s in storeys if s.sways), otherwise: the rules for simple buildings do not cover concrete walls}
    require: {that: "importance_class in ['I', 'II']", otherwise: only importance classes I and II may be simple buildings}

  seismic.simple_building.directions:
    title: The building is checked in two directions at right angles
    clause: 9.7.2(1)
    when: *claimed
    require:
      - {that: count(storeys) > 0, otherwise: the model has no storeys}
      - {that: crossed_directions, otherwise: no two of the model's directions are at right angles}

  seismic.simple_building.plan.rectangular:
    title: The plan is approximately rectangular
    clause: 9.7.2(2)
    when: *claimed
    require: {that: about_rectangular, otherwise: the plan is not approximately rectangular}

  seismic.simple_building.plan.sides:
    title: Ratio of the plan's sides
    clause: 9.7.2(2)
    when: *claimed
    require: L_short / L_long >= lambda_plan_min

  seismic.simple_building.plan.recesses:
    title: Recesses from the rectangle
    clause: 9.7.2(2)
    when: *claimed
    require: A_recesses <= p_recess_max * plan_area

  seismic.simple_building.symmetry:
    title: The shear walls are almost symmetric in plan
    clause: 9.7.2(3)
    when: *claimed
    require: plan_symmetric

  seismic.simple_building.long_walls:
    entity: storey_direction
    title: Two parallel walls, each longer than 30 % of the building
    clause: 9.7.2(3)
    description: Walls less than 1 m apart count as standing in one line.
    when: [*claimed, {that: storey.sways, otherwise: &still the storey is a rigid basement or an attic}]
    require: {that: "long_walls_apart >= 1[m]", otherwise: fewer than two lines hold a pier longer than 30 % of the building}

  seismic.simple_building.walls_apart:
    entity: storey
    title: In one direction the long walls are more than 75 % of the building apart
    clause: 9.7.2(3)
    when: [*claimed, {that: sways, otherwise: *still}]
    require: any(d.long_walls_apart > 75[%] * d.L_across for d in directions)

  seismic.simple_building.vertical_load:
    title: The shear walls carry most of the vertical load
    clause: 9.7.2(3)
    when: *claimed
    require: walls_carry_load

  seismic.simple_building.continuity:
    entity: masonry_wall
    title: Shear walls run from the top of the building to its base
    clause: 9.7.2(3)
    when: [*claimed, &primary {that: primary and not (exists(storey) and not storey.sways), otherwise: the wall is not relied on in an earthquake}]
    require: {that: continuous, otherwise: the wall does not go on in the storey above or below}

  seismic.simple_building.mass_change:
    entity: storey
    title: Difference in mass from the storey below
    clause: 9.7.2(5)
    when: [*claimed, {that: sways, otherwise: *still}, {that: not lowest_swaying, otherwise: this is the lowest storey}]
    unit: t
    require: abs(storey_own_mass - below.storey_own_mass) <= Delta_m_max * min(storey_own_mass, below.storey_own_mass)

  seismic.simple_building.area_change:
    entity: storey_direction
    title: Difference in wall area from the storey below
    clause: 9.7.2(5)
    when: [*claimed, {that: storey.sways, otherwise: *still}, {that: not storey.lowest_swaying, otherwise: this is the lowest storey}]
    unit: m2
    require: abs(A_shear_walls - below.A_shear_walls) <= Delta_A_max * min(A_shear_walls, below.A_shear_walls)

  seismic.simple_building.cross_walls:
    entity: masonry_wall
    title: Spacing of the cross walls of unreinforced masonry
    clause: 9.7.2(6)
    source: EN 1998-1 9.7.2, as recalled
    confidence: unconfirmed
    when: [*claimed, *primary, {that: construction == unreinforced, otherwise: the wall is confined or reinforced}]
    require: cross_wall_spacing <= 7[m]

examples:
  - {given: {importance_class: III}, expect: {simple_building: false, seismic.simple_building.importance: not_applicable}}
  - {given: {importance_class: II, masonry_walls: [{id: A}]}, expect: {simple_building: false}}
  - {entity: storey, given: {W_floor: 800 kN, W_walls: 181 kN}, expect: {storey_own_mass: 100.0 t}}
  - {given: {seismic_analysis: none, importance_class: III}, expect: {seismic.simple_building.importance: fail, seismic.simple_building.directions: fail}}
  - {given: {simple_building: true, importance_class: I}, expect: {seismic.simple_building.importance: pass}}
  - {given: {simple_building: true, importance_class: II, rc_walls: [{id: core}]}, expect: {seismic.simple_building.importance: out_of_range}}
  - given: {simple_building: true, storeys: [{id: ground}], directions: [{id: x}, {id: skew, angle: 60 deg}]}
    expect: {seismic.simple_building.directions: fail}
  - given:
      simple_building: true
      importance_class: II
      plan_symmetric: true
      walls_carry_load: true
      storeys: [{id: ground}]
      outline: [[0 m, 0 m], [20 m, 0 m], [20 m, 5 m], [0 m, 5 m]]
    expect:
      seismic.simple_building.importance: pass
      seismic.simple_building.directions: pass
      seismic.simple_building.symmetry: pass
      seismic.simple_building.vertical_load: pass
      seismic.simple_building.plan.rectangular: pass
      seismic.simple_building.plan.sides: {status: pass, utilisation: 1.000}
      seismic.simple_building.plan.recesses: pass
  - given:
      simple_building: true
      about_rectangular: false
      plan_symmetric: false
      walls_carry_load: false
      outline: [[0 m, 0 m], [24 m, 0 m], [24 m, 3 m], [14 m, 3 m], [14 m, 5 m], [0 m, 5 m]]
    expect:
      seismic.simple_building.symmetry: fail
      seismic.simple_building.vertical_load: fail
      seismic.simple_building.plan.rectangular: fail
      seismic.simple_building.plan.sides: {status: fail, utilisation: 1.200}
      seismic.simple_building.plan.recesses: {status: fail, utilisation: 1.333}
  - {given: {simple_building: true, plan_area: 100 m2, A_recesses: 15 m2}, expect: {seismic.simple_building.plan.recesses: pass}}
  - {given: {plan_area: 100 m2, A_recesses: 1 m2}, expect: {about_rectangular: true}}
  - {given: {plan_area: 100 m2, A_recesses: 1.01 m2}, expect: {about_rectangular: unknown}}

  - {entity: masonry_wall, given: {low_seismicity: true, construction: confined, l: 5 m, l_net: 4 m, h: 3 m, longest_pier: 1.8 m}, expect: {l_unbroken: 4.000 m}}
  - {entity: masonry_wall, given: {low_seismicity: true, construction: confined, l: 5 m, l_net: 4 m, h: 3 m, longest_pier: 1.79 m}, expect: {l_unbroken: 1.790 m}}
  - {entity: masonry_wall, given: {low_seismicity: false, construction: confined, l: 5 m, l_net: 4 m, h: 3 m, longest_pier: 2 m}, expect: {l_unbroken: 2.000 m}}
  - title: Walls of exactly 30 %, or exactly 75 % apart, do not count
    model:
      building: {simple_building: true, low_seismicity: false, L_x: 10 m, L_y: 8 m}
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - {id: A0, storey: ground, direction: x, x: 5 m, y: 1 m, l: 3.01 m}
        - {id: B0, storey: ground, direction: x, x: 4 m, y: 7.01 m, l: 3.01 m}
        - {id: C0, storey: ground, direction: y, x: 1 m, y: 2 m, l: 3 m}
        - {id: D0, storey: ground, direction: y, x: 1.99 m, y: 6 m, l: 3 m}
        - {id: E0, storey: ground, direction: y, x: 9 m, y: 6 m, l: 3 m, primary: false}
        - {id: A1, storey: first, direction: x, x: 5 m, y: 1 m, l: 4 m}
        - {id: B1, storey: first, direction: x, x: 5 m, y: 7 m, l: 4 m}
        - {id: F1, storey: first, direction: x, x: 5 m, y: 8 m, l: 6 m, openings: [{offset: 3 m, width: 1 m}]}
        - {id: G1, storey: first, direction: x, x: 5 m, y: 9 m, l: 4 m, l_net: 3 m}
        - {id: C1, storey: first, direction: y, x: 1 m, y: 2 m, l: 2.4 m}
    expect:
      - {at: [x, ground], long_walls_apart: 6.010 m, seismic.simple_building.long_walls: pass}
      - {at: [y, ground], long_walls_apart: 0.990 m, seismic.simple_building.long_walls: fail}
      - {at: [y, first], long_walls_apart: 0.000 m, seismic.simple_building.long_walls: fail}
      - {at: [ground], seismic.simple_building.walls_apart: pass}
      - {at: [first], seismic.simple_building.walls_apart: fail}
  - model:
      building: {simple_building: true}
      storeys: [{id: ground}]
      directions: [{id: skew, angle: 30 deg, L_along: 10 m}]
      masonry_walls:
        - {id: A, storey: ground, direction: skew, x: 0 m, y: 0 m, l: 4 m}
        - {id: B, storey: ground, direction: skew, x: -2 m, y: 0 m, l: 4 m}
    expect:
      - {at: [skew, ground], seismic.simple_building.long_walls: {status: pass, utilisation: 1.000}}
  - model:
      building: {simple_building: true}
      storeys: [{id: ground}]
      directions: [{id: skew, angle: 30 deg, L_along: 10 m}]
      masonry_walls:
        - {id: A, storey: ground, direction: skew, x: 0 m, y: 0 m, l: 4 m}
        - {id: B, storey: ground, direction: skew, x: 2 m, y: 6 m, l: 4 m}
    expect:
      - {at: [skew, ground], long_walls_apart: 4.196 m}

  - title: Differences are measured against the smaller storey
    model:
      building: {simple_building: true}
      storeys: [{id: ground, mass: 120 t}, {id: first, mass: 100 t}, {id: second, mass: 125 t}]
      masonry_walls:
        - {id: A0, storey: ground, direction: x, t: 30 cm, l: 12 m}
        - {id: A1, storey: first, direction: x, t: 30 cm, l: 10 m}
        - {id: A2, storey: second, direction: x, t: 30 cm, l: 13 m}
    expect:
      - {at: [ground], seismic.simple_building.mass_change: not_applicable}
      - {at: [first], seismic.simple_building.mass_change: {status: pass, utilisation: 1.000}}
      - {at: [second], seismic.simple_building.mass_change: {status: fail, utilisation: 1.250}}
      - {at: [x, first], seismic.simple_building.area_change: {status: pass, utilisation: 1.000}}
      - {at: [x, second], seismic.simple_building.area_change: {status: fail, utilisation: 1.500}}
  - entity: masonry_wall
    given: {simple_building: true, construction: unreinforced, continuous: true, cross_wall_spacing: 7 m}
    expect: {seismic.simple_building.continuity: pass, seismic.simple_building.cross_walls: pass}
  - entity: masonry_wall
    given: {simple_building: true, construction: unreinforced, continuous: false, cross_wall_spacing: 7.7 m}
    expect: {seismic.simple_building.continuity: fail, seismic.simple_building.cross_walls: {status: fail, utilisation: 1.100}}
  - {entity: masonry_wall, given: {simple_building: true, construction: confined}, expect: {seismic.simple_building.cross_walls: not_applicable}}
  - {given: {seismic_analysis: none, simple_building: false}, expect: {refused: only a simple building}}
  - title: In low seismicity the piers of a joined wall add up if one is twice the least length
    entity: masonry_wall
    given: &joined {piers_joined: true, low_seismicity: true, geometry_limits: {length: 0.4}, h_beside: 2 m, l_net_whole: 2.7 m, run_piers: [1.7 m, 1 m]}
    expect: {l_unbroken: 2.70 m}
  - {entity: masonry_wall, given: {<<: *joined, run_piers: [1.5 m, 1.2 m]}, expect: {l_unbroken: 1.50 m}}
  - {entity: masonry_wall, given: {<<: *joined, low_seismicity: false}, expect: {l_unbroken: 1.70 m}}
  - model:
      storeys: [{id: 1, height: 3 m, W_floor: 400 kN, W_walls: 100 kN}, {id: 2, height: 3 m, W_floor: 400 kN, W_walls: 100 kN}, {id: 3, height: 2 m, attic: true, W_floor: 300 kN, W_walls: 181 kN}]
    expect: [{at: [1], storey_own_mass: 50.96840 t}, {at: [2], storey_own_mass: 100.0 t}]
  - model:
      building: {simple_building: true, importance_class: II, z_fixed: 3 m, has_rc_walls: true}
      storeys: [{id: 1, height: 3 m, sways: false}, {id: 2, height: 3 m, sways: true}, {id: 3, height: 3 m, sways: true}]
      rc_walls: [{id: W, h_w: 3 m}]
      masonry_walls:
        - {id: A, storey: 1, <<: &broken {continuous: false, construction: unreinforced, cross_wall_spacing: 9 m}, primary: true}
        - {id: B, storey: 2, <<: *broken, primary: false}
    expect:
      - {seismic.simple_building.importance: pass}
      - {at: [A], <<: &spared {seismic.simple_building.continuity: not_applicable, seismic.simple_building.cross_walls: not_applicable}}
      - {at: [B], <<: *spared}
