# A wall's seismic forces: its share with accidental torsion, and the two horizontal components together.
standard: en1998-1
entity: wall_share
source: Statics; 4.3.2, 4.3.3.2.4 and 4.3.3.5.1 as open-source programs cite them
confidence: secondary

exports: [k_frame, k_second_order, not_analysed_in_plane]

values:
  share:
    title: Part of the storey shear that the wall takes
    symbol: kappa
    valid_if:
      - {that: framed and floors_twist or rigid_floors and floors_rigid, otherwise: "only rigid floors share the forces by hand: place the walls, and give no k_wall"}
      - that: two_axes or given(delta_torsion) and abs(sin(angle - towards.angle)) < 0.001
        otherwise: "sharing needs two directions at right angles, or delta_torsion on a wall that runs in the direction analysed"
      - {that: not given(delta_torsion) or plan_regularity_holds, otherwise: delta_torsion is for buildings that are regular in plan}
    cases:
      - title: The given factor may not hide the torsion that the plan shows
        when: given(delta_torsion) and walls_in_plan and two_axes
        clause: 4.3.3.2.4(2)
        formula: max(delta_torsion * abs(share_translation), share_in_plan)
      - when: given(delta_torsion)
        clause: 4.3.3.2.4(2)
        formula: delta_torsion * abs(share_translation)
      - clause: 4.3.3.3.3(1)
        formula: share_in_plan

  V_share:
    title: Shear from this direction
    symbol: V
    unit: kN
    formula: share * only(d.second_order * d.V_i for d in storey.directions if d.direction == towards)
  dM_share:
    title: Moment gained over this storey, from this direction
    unit: kNm
    cases:
      - {when: framed, out_of_range: "the frame has replaced this step: see dM_E"}
      - formula: share * only(d.second_order * abs(d.dM_i) for d in storey.directions if d.direction == towards)
  M_share:
    title: Moment from this direction, if the wall keeps its stiffness up to the roof
    unit: kNm
    formula: share * only(d.M_full_height for d in storey.directions if d.direction == towards)

  forces_shared:
    entity: bracing
    title: The wall's seismic forces come from this model
    description: A wall that gives one of V_E and M_E must give the other, so that the two come from one analysis.
    formula: analysed and walls_in_storeys and not (given(V_E) or given(M_E))

  V_E:
    entity: bracing
    title: Seismic shear in the wall's plane
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    cases:
      - when: forces_shared and (not primary or storey.attic)
        clause: 4.2.2(1)P
        title: A secondary wall takes no seismic force
        formula: 0
      - when: forces_shared and shared_fairly
        formula: V_shared
      - {when: not_analysed_in_plane, formula: "0[kN]"}
  not_analysed_in_plane:
    entity: bracing
    title: The building is a simple one, whose walls need no seismic forces in their planes
    clause: 9.7.1(1)
    formula: seismic_analysis == none and not (given(V_E) or given(M_E))
  V_shared:
    entity: bracing
    title: Shear from both directions
    clause: 4.3.3.5.1(3)
    unit: kN
    cases:
      - title: The worse of the frames with and without masonry flanges
        when: framed and junctions_act and not masonry_flanges_resist and count(masonry_walls) > 0
        formula: >-
          max(max(s.V_share + other_direction * sum(o.V_share for o in shares if o != s) for s in shares),
          max(d.second_order for d in storey.directions) * quake.V)
      - {when: framed, formula: max(s.V_share + other_direction * sum(o.V_share for o in shares if o != s) for s in shares)}
      - formula: base_gain * max(s.V_share + other_direction * sum(o.V_share for o in shares if o != s) for s in shares)

  k_second_order:
    entity: storey
    title: Factor for second-order effects on the frame's moments and axial forces, the largest from this storey up
    clause: 4.4.2.2(3)
    formula: max(max(d.second_order for d in s.directions) for s in from_here_up)
  k_frame:
    entity: bracing
    title: Factor on the wall's forces from the frame
    valid_if: {that: V_shared >= 0 and shared_fairly, otherwise: the wall's share is not known}
    formula: storey.k_second_order

  dM_E:
    entity: bracing
    title: Seismic moment that the wall gains over this storey
    clause: 4.3.3.5.1(3)
    unit: kNm
    cases:
      - when: not primary or storey.attic
        formula: 0
      - {when: framed, formula: k_frame * (quake.M - quake.M_top)}
      - formula: base_gain * max(s.dM_share + other_direction * sum(o.dM_share for o in shares if o != s) for s in shares)

examples:
  - title: Skew walls under skew directions; figures from the stiffness matrix of the floors
    model:
      building: &building {a_g: 0.2 g, rigid_floors: true}
      types: &types
        A: {k_wall: 100 MN/m, x: 5 m, y: 0 m, angle: 0 deg}
        B: {k_wall: 80 MN/m, x: 0 m, y: 4 m, angle: 90 deg}
        C: {k_wall: 50 MN/m, x: 9 m, y: 5 m, angle: 60 deg}
      storeys: &storeys [{id: ground, height: 4 m, x_m: 5 m, y_m: 4 m}, {id: first, height: 3 m, x_m: 6 m, y_m: 3 m}]
      directions: &directions
        - {id: u, angle: 20 deg, L_across: 8 m, storeys: [{id: ground, V_i: 300 kN, second_order: 1.1}, {id: first, V_i: 200 kN, theta: 0}]}
        - {id: v, angle: 110 deg, L_across: 10 m, storeys: [{id: ground, V_i: 240 kN, theta: 0}, {id: first, V_i: 160 kN, theta: 0}]}
      rc_walls: &concrete [{id: R, x: 8 m, y: 7 m, angle: 150 deg, h_w: 4 m, storeys: [{id: ground, k_wall: 70 MN/m}]}]
      masonry_walls:
        - {id: A0, type: A, storey: ground}
        - {id: B0, type: B, storey: ground}
        - {id: C0, type: C, storey: ground}
        - {id: S0, type: C, storey: ground, primary: false}
        - {id: A1, type: A, storey: first, rests_on: A0, in_line: true}
        - {id: B1, type: B, storey: first, rests_on: B0, in_line: true}
        - {id: C1, type: C, storey: first, rests_on: C0, in_line: true}
    expect:
      - {at: [A0, u], V_share: 198.64 kN}
      - {at: [A0, v], V_share: 25.560 kN}
      - {at: [A0], V_E: 206.30 kN, M_E: 1601.8 kNm}
      - {at: [C0], V_E: 116.25 kN, M_E: 1154.2 kNm}
      - {at: [B1], V_E: 117.73 kN, M_E: 353.19 kNm}
      - {at: [R, ground], V_E: 154.45 kN, M_E: 617.79 kNm}
      - {at: [S0], V_E: 0.0000 kN, M_E: 0.0000 kNm}
  - title: Walls without a place in plan, in one direction
    model:
      building: {<<: *building, regular_in_plan: true}
      storeys: &storey [{id: ground, height: 3 m}]
      directions: &along_x [{id: x, storeys: [{id: ground, V_i: 100 kN, theta: 0}]}]
      masonry_walls: &unplaced
        - {id: A, storey: ground, k_wall: 30 MN/m, angle: 180 deg, delta_torsion: 1.6}
        - {id: B, storey: ground, k_wall: 70 MN/m, angle: 0 deg}
        - {id: across, storey: ground, k_wall: 70 MN/m, angle: 90 deg, delta_torsion: 1.6}
        - {id: nearly, storey: ground, k_wall: 1 kN/m, angle: 0.057 deg, delta_torsion: 1}
        - {id: askew, storey: ground, k_wall: 1 kN/m, angle: -0.058 deg, delta_torsion: 1}
    expect:
      - {at: [A], V_E: 48.00 kN, M_E: 144.0 kNm}
      - {at: [B], V_E: out_of_range}
      - {at: [across], V_E: out_of_range}
      - {at: [nearly], V_E: 0.001000 kN}
      - {at: [askew], V_E: out_of_range}
  - title: A secondary wall of a building that is not analysed
    model: {storeys: *storey, masonry_walls: [{id: A, storey: ground, primary: false}]}
    expect: [{at: [A], V_E: unknown}]
  - title: Where the walls have places, the factor for torsion counts only if it is the worse
    model:
      building: {<<: *building, plan_regularity_holds: true}
      types: *types
      storeys: *storeys
      directions: *directions
      rc_walls: *concrete
      masonry_walls:
        - {id: A0, type: A, storey: ground, delta_torsion: 1, shares: [{id: u, share_translation: -0.5, share_in_plan: 0.6}]}
        - {id: B0, type: B, storey: ground, delta_torsion: 1.6, shares: [{id: u, share_translation: -0.5, share_in_plan: 0.6}]}
    expect: [{at: [A0, u], share: 0.6000}, {at: [B0, u], share: 0.8000}]
  - title: The factor for torsion needs a regular plan
    model: {building: {<<: *building, regular_in_plan: false}, storeys: *storey, directions: *along_x, masonry_walls: *unplaced}
    expect: [{at: [A], V_E: out_of_range}]
  - title: Flexible floors do not share by stiffness
    model:
      building: {a_g: 0.2 g, rigid_floors: false, plan_regularity_holds: true}
      storeys: *storey
      directions: *along_x
      masonry_walls: *unplaced
    expect: [{at: [A], V_E: out_of_range}]
  - title: The wall takes the worse of the frames with and without flanges
    model:
      building: {analysed: true, walls_in_storeys: true, framed: true, junctions_act: true}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      directions:
        - {id: x, storeys: [{id: 1, second_order: 1.0}, {id: 2, second_order: 1.2}]}
        - {id: y, storeys: [{id: 1, second_order: 1.1}, {id: 2, second_order: 1.0}]}
      types: {wall: {storey: 1, primary: true, shared_fairly: true, shares: [{id: x, V_share: 100 kN}, {id: y, V_share: 20 kN}]}}
      masonry_walls: [{id: A, type: wall, quake: {V: 50 kN, M: 300 kNm, M_top: 100 kNm}}, {id: B, type: wall, quake: {V: 200 kN}}]
    expect: [{at: [A], V_shared: 106.0 kN, dM_E: 240.0 kNm}, {at: [B], V_shared: 220.0 kN}, {at: [1], k_second_order: 1.20}]
  - {entity: masonry_wall, given: {V_shared: 9 kN, shared_fairly: false}, expect: {k_frame: out_of_range}}
  - {entity: masonry_wall, given: {seismic_analysis: none, V_E: 9 kN}, expect: {not_analysed_in_plane: false}}
