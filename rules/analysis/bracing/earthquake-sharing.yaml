# Each wall's part of its storey's shear: from the frame, or by translation and twist about the centre of stiffness.
title: Sharing of the earthquake among walls
entity: wall_share

traits:
  wall_share: {title: What a wall takes of the earthquake in one direction}

entities:
  masonry_share:
    title: Share of a masonry wall in one direction
    parent: masonry_wall
    collection: shares
    label: towards
    includes: [wall_share]
    links:
      towards: {to: direction}
    generated: {for_each: towards, when: analysed and walls_in_storeys and primary and not storey.attic, only: true}
  rc_share:
    title: Share of a concrete wall in one storey and direction
    parent: rc_wall_storey
    collection: shares
    label: towards
    includes: [wall_share]
    links:
      towards: {to: direction}
    generated: {for_each: towards, when: analysed and walls_in_storeys and not storey.attic, only: true}

exports: [V_storey, part_of_shear]

values:
  e_real:
    entity: storey_direction
    title: Distance of the storey shear from the centre of stiffness, anticlockwise positive
    unit: m
    formula: >-
      sum(s.dV_i * ((s.storey.x_m - storey.x_cs) * sin(angle) - (s.storey.y_m - storey.y_cs) * cos(angle))
      for s in from_here_up) / V_i

  V_storey:
    title: Shear of the storey in this direction
    unit: kN
    formula: only(d.V_i for d in storey.directions if d.direction == towards)
  part_of_shear:
    title: The wall's part of the storey shear, along this direction and without accidental torsion
    description: The parts of a storey's walls and columns add up to one. In a modal analysis they are those at the storey's peak shear.
    formula: at(quake.part, towards.shaken_frame.number) if framed else share_real * cos(angle - towards.angle)

  movement:
    title: Movement along the wall for a unit movement of the floor in this direction
    formula: >-
      cos(angle - towards.angle)
      + sin(angle - towards.angle) * only(d.veer for d in storey.directions if d.direction == towards)
  share_translation:
    title: Part of the storey shear from the floor's translation
    symbol: kappa_tr
    cases:
      - title: In the frame, with its floors held against twist
        when: framed
        formula: at(quake.V_translation, towards.shaken_frame.number) / V_storey
      - formula: k_wall * movement / only(d.K_storey for d in storey.directions if d.direction == towards)
  share_twist:
    title: Shear in the wall for a unit torsional moment
    symbol: kappa_M
    aside: true
    unit: 1/m
    valid_if:
      that: framed and floors_twist or storey.resists_torsion
      otherwise: "the planes of the walls all meet in one point, so the storey has no torsional stiffness"
    cases:
      - title: In the frame
        when: framed and floors_twist
        formula: at(quake.V_torsion, towards.shaken_frame.number) / (V_storey * towards.e_a)
      - formula: k_wall * arm / storey.K_twist
  share_real:
    title: Part of the storey shear from translation and real torsion
    symbol: kappa_0
    aside: true
    cases:
      - title: In the frame
        when: framed and floors_twist
        formula: at(quake.V_sway, towards.shaken_frame.number) / V_storey
      - formula: share_translation + share_twist * only(d.e_real for d in storey.directions if d.direction == towards)
  share_accidental:
    title: Part of the storey shear from the accidental torsion
    symbol: kappa_a
    aside: true
    formula: abs(share_twist) * towards.e_a
  share_in_plan:
    title: Part of the storey shear, with the accidental torsion on the worse side
    symbol: kappa_plan
    formula: abs(share_real) + share_accidental

  M_full_height:
    entity: storey_direction
    title: Overturning moment, raised where the storeys above have fewer walls to share it
    unit: kNm
    cases:
      - {when: framed, out_of_range: "the frame has replaced this step: see M_E"}
      - formula: sum(s.second_order * abs(s.dM_i) * max(1, K_storey / s.K_storey) for s in from_here_up if not s.storey.attic)

examples:
  - model:
      building: {analysed: true, walls_in_storeys: true, framed: false}
      storeys: [{id: 1}]
      directions: [{id: u, angle: 20 deg}]
      masonry_walls: [{id: A, storey: 1, primary: true, angle: 50 deg, shares: [{id: u, share_real: 0.4}]}]
    expect: {at: [A, u], part_of_shear: 0.346}
  - model:
      building: {analysed: true, walls_in_storeys: true, framed: true, floors_twist: true}
      storeys: [{id: 1, height: 3 m, resists_torsion: false}]
      directions: [{id: x, e_a: 0.5 m, shaken_frame: {number: 1}}]
      masonry_walls: [{id: A, storey: 1, primary: true, quake: {V_torsion: [5 kN]}, shares: [{id: x, V_storey: 100 kN}]}]
    expect: {at: [A, x], share_twist: 0.100 1/m}
