# The stiffness of walls and storeys. Each wall is a cantilever of the building's height that resists in its own plane.
title: Stiffness of walls as cantilevers
entity: storey
source: Elastic beam theory, as used by Gotovac 2016 and Černac 2006

exports: [twisted_in_frame]

values:
  k_gross:
    entity: bracing
    title: Stiffness of the uncracked wall without openings
    unit: MN/m
    formula: 1 / (H_total^3 / (3 * EI_gross) + H_total / GA_gross)
  bending_part:
    entity: bracing
    title: Part of the wall's deflection that is due to bending
    formula: k_gross * H_total^3 / (3 * EI_gross)
  k_wall:
    entity: bracing
    title: Stiffness of the wall
    unit: MN/m
    may_be_given: true
    range: [0.001 MN/m, 1e6 MN/m]
    formula: cracked_stiffness * k_openings * k_gross

  k_x:
    entity: bracing
    title: Force along x for a unit movement along the wall
    unit: MN/m
    formula: k_wall * cos(angle)
  k_y:
    entity: bracing
    title: Force along y for a unit movement along the wall
    unit: MN/m
    formula: k_wall * sin(angle)
  arm_origin:
    entity: bracing
    title: Distance of the wall's plane from the origin, anticlockwise positive
    unit: m
    formula: x * sin(angle) - y * cos(angle)
  arm:
    entity: bracing
    title: Distance of the wall's plane from the centre of stiffness, anticlockwise positive
    unit: m
    formula: (x - storey.x_cs_walls) * sin(angle) - (y - storey.y_cs_walls) * cos(angle)

  K_xx:
    title: Force along x for a unit movement of the floor along x
    unit: MN/m
    valid_if:
      that: count(masonry_walls) + count(rc_storeys) > 0 or framed
      otherwise: "the analysis needs the walls of every storey, and one has none in the model"
    formula: sum(w.k_x * cos(w.angle) for w in masonry_walls if w.primary) + sum(w.k_x * cos(w.angle) for w in rc_storeys)
  K_yy:
    title: Force along y for a unit movement of the floor along y
    unit: MN/m
    formula: sum(w.k_y * sin(w.angle) for w in masonry_walls if w.primary) + sum(w.k_y * sin(w.angle) for w in rc_storeys)
  K_xy:
    title: Force along x for a unit movement of the floor along y
    unit: MN/m
    formula: sum(w.k_x * sin(w.angle) for w in masonry_walls if w.primary) + sum(w.k_x * sin(w.angle) for w in rc_storeys)
  K_none:
    title: A stiffness so small that it counts as none
    unit: MN/m
    formula: 1e-6 * (K_xx + K_yy)

  K_xt:
    title: Moment about the origin for a unit movement of the floor along x
    unit: MN
    formula: sum(w.k_x * w.arm_origin for w in masonry_walls if w.primary) + sum(w.k_x * w.arm_origin for w in rc_storeys)
  K_yt:
    title: Moment about the origin for a unit movement of the floor along y
    unit: MN
    formula: sum(w.k_y * w.arm_origin for w in masonry_walls if w.primary) + sum(w.k_y * w.arm_origin for w in rc_storeys)

  braced_both_ways:
    title: Walls resist a movement of the floor in every direction
    formula: K_xx * K_yy - K_xy^2 > K_none * (K_xx + K_yy)
  K_det:
    title: Determinant of the floor's stiffness in translation
    unit: MN2/m2
    valid_if: {that: braced_both_ways, otherwise: there is a direction in which no wall of the storey resists}
    formula: K_xx * K_yy - K_xy^2

  twisted_in_frame:
    title: The frame shows how the floors twist
    formula: framed and floors_twist and floors_rigid and not attic
  x_cs:
    title: Centre of stiffness, x
    unit: m
    formula: stiff_centre.x if twisted_in_frame else x_cs_walls
  y_cs:
    title: Centre of stiffness, y
    unit: m
    formula: stiff_centre.y if twisted_in_frame else y_cs_walls
  x_cs_walls:
    title: Centre of the walls' stiffness as cantilevers, x
    unit: m
    formula: (K_xx * K_yt - K_xy * K_xt) / K_det
  y_cs_walls:
    title: Centre of the walls' stiffness as cantilevers, y
    unit: m
    formula: (K_xy * K_yt - K_yy * K_xt) / K_det

  K_twist:
    title: Torsional stiffness about the centre of stiffness
    unit: MNm
    formula: sum(w.k_wall * w.arm^2 for w in masonry_walls if w.primary) + sum(w.k_wall * w.arm^2 for w in rc_storeys)
  resists_torsion:
    title: The planes of the walls do not all meet in one point
    formula: columns_brace or K_twist > K_none * 1[m2]
  columns_brace:
    title: Columns of the frame resist in every direction, and against twist
    formula: count(c for c in rc_columns if c.in_frame_placed) > 1

  K_along:
    entity: storey_direction
    title: Stiffness in this direction, with the floor held across it
    unit: MN/m
    formula: max(0, storey.K_xx * cos(angle)^2 + storey.K_xy * sin(2 * angle) + storey.K_yy * sin(angle)^2)
  K_across:
    entity: storey_direction
    title: Stiffness across this direction
    unit: MN/m
    formula: storey.K_xx + storey.K_yy - K_along
  K_couple:
    entity: storey_direction
    title: Force across this direction for a unit movement along it
    unit: MN/m
    formula: (storey.K_yy - storey.K_xx) * sin(2 * angle) / 2 + storey.K_xy * cos(2 * angle)
  veer:
    entity: storey_direction
    title: Movement of the floor across this direction for a unit movement along it
    formula: -K_couple / K_across if K_across > storey.K_none else 0
  K_free:
    entity: storey_direction
    title: Stiffness in this direction, with the floor free to veer
    unit: MN/m
    formula: K_along + veer * K_couple
  braced:
    entity: storey_direction
    title: Walls resist in this direction
    formula: storey.columns_brace or K_free > storey.K_none
  K_secondary:
    entity: storey_direction
    title: Stiffness of the secondary walls in this direction
    unit: MN/m
    description: The short piers of a primary wall count as one cantilever of their joint length.
    formula: sum(w.k_wall * cos(w.angle - angle)^2 * ((1 - w.primary_part)^3 if w.primary else 1) for w in storey.masonry_walls if not w.unheld_top)
  K_storey:
    entity: storey_direction
    title: Stiffness of the storey's walls in this direction
    unit: MN/m
    valid_if:
      - {that: braced, otherwise: no wall of the storey resists in this direction}
      - that: not given(structural_system) or as_given(structural_system) in [masonry, uncoupled_walls, torsionally_flexible]
        otherwise: "sharing by hand treats cantilever walls, not frames or coupled walls: place the members, and give no k_wall"
    formula: K_free

functions:
  wall_movement:
    entity: storey_direction
    title: Movement along a wall for a unit movement of the floor in this direction
    of: {bearing: deg}
    formula: cos(bearing - angle) + veer * sin(bearing - angle)

examples:
  - title: Walls at four angles and a secondary one; figures from the stiffness matrix of the floor
    model:
      building: {a_g: 0.2 g}
      directions: [{id: u, angle: 20 deg}]
      storeys: [{id: ground, height: 3 m}]
      masonry_walls:
        - {id: A, storey: ground, k_wall: 100 MN/m, x: 5 m, y: 0 m, angle: 0 deg, bending_part: 0.6}
        - {id: B, storey: ground, k_wall: 80 MN/m, x: 0 m, y: 4 m, angle: 90 deg, bending_part: 0.5}
        - {id: C, storey: ground, k_wall: 50 MN/m, x: 9 m, y: 5 m, angle: 60 deg, bending_part: 0.4}
        - {id: S, storey: ground, k_wall: 20 MN/m, x: 3 m, y: 3 m, angle: 45 deg, primary: false}
      rc_walls:
        - {id: R, x: 8 m, y: 7 m, angle: 150 deg, storeys: [{id: ground, k_wall: 70 MN/m, bending_part: 0.8}]}
    expect:
      - {at: [ground], K_xx: 165.00 MN/m, K_yy: 135.00 MN/m, K_xy: -8.6603 MN/m, K_none: 0.0003000 MN/m}
      - {at: [ground], x_cs: 4.1351 m, y_cs: 2.6777 m, K_twist: 4805.6 MNm, seismic.bracing.torsion: pass}
      - {at: [u, ground], K_along: 155.92 MN/m, veer: 0.11297, K_storey: 154.09 MN/m}
      - {at: [u, ground], EI_storey: 2424.3 MN*m2, GA_storey: 1080.1 MN, seismic.bracing.direction: pass}
      - {at: [u, ground], seismic.bracing.secondary: {status: pass, utilisation: 0.7024}}
  - {given: {K_xx: 60 MN/m, K_yy: 40 MN/m, K_twist: 101 Nm}, expect: {resists_torsion: true}}
  - {given: {K_xx: 60 MN/m, K_yy: 40 MN/m, K_twist: 99 Nm}, expect: {resists_torsion: false}}
  - {given: {K_xx: 100 MN/m, K_yy: 101 N/m, K_xy: 0 MN/m}, expect: {braced_both_ways: true}}
  - {given: {K_xx: 100 MN/m, K_yy: 99 N/m, K_xy: 0 MN/m}, expect: {braced_both_ways: false}}
  - {given: {K_xx: 99 N/m, K_yy: 100 MN/m, K_xy: 0 MN/m}, expect: {braced_both_ways: false}}
  - {given: {K_xx: 50 MN/m, K_yy: 50 MN/m, K_xy: 50 MN/m}, expect: {braced_both_ways: false}}
  - entity: storey_direction
    given: {structural_system: coupled_walls, braced: true, K_free: 100 MN/m}
    expect: {K_storey: out_of_range}
  - {entity: storey_direction, given: {structural_system: masonry, braced: true, K_free: 9 MN/m}, expect: {K_storey: 9.000 MN/m}}
  - model:
      building: {framed: true, floors_twist: true, floors_rigid: true}
      storeys: [{id: 1, height: 3 m}]
      masonry_walls: [{id: A, storey: 1, primary: true, primary_part: 0.6, k_wall: 100 MN/m, angle: 0 deg, unheld_top: false}]
    expect: [{at: [1], twisted_in_frame: true}, {at: [x, 1], K_secondary: 6.40 MN/m}]
  - model:
      building: {framed: false}
      storeys: [{id: 1, height: 3 m}]
      masonry_walls: [{id: A, storey: 1, primary: true, k_wall: 100 MN/m, angle: 0 deg}]
      rc_walls: [{id: W, angle: 0 deg, k_wall: 50 MN/m}]
    expect: {at: [1], K_xx: 150.0 MN/m}
