# A wall's seismic moment and axial force: from the frame, or as a cantilever where walls share by hand.
title: Seismic moments and axial forces of walls
entity: rc_wall_storey

values:
  M_from_above:
    title: Seismic moment from the storeys above
    unit: kNm
    formula: k_frame * quake.M_top if in_frame else sum(s.dM_E for s in all_above)

  M_E:
    entity: bracing
    title: Seismic moment in the wall's plane, at its base
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e7 kNm]
    cases:
      - {title: In the frame, when: forces_shared and in_frame, formula: k_frame * quake.M}
      - {when: forces_shared and (framed or storey.attic), formula: "0[kNm]"}
      - title: The wall and those that stand on it form one cantilever
        when: forces_shared and shared_fairly and (stack_known or not primary)
        formula: dM_E + M_from_above
      - when: forces_shared and shared_fairly
        note: Not every upper wall stands in line on one that it names with rests_on, so each wall's seismic moment is that of a wall reaching the roof.
        formula: >-
          max(M_to_roof + dM_E * (1 - 1 / base_gain), moment_gain * M_to_roof)
      - {when: not_analysed_in_plane, formula: "0[kNm]"}

  M_to_roof:
    entity: bracing
    title: The wall's share of the overturning moment, from both directions
    unit: kNm
    formula: max(s.M_share + other_direction * sum(o.M_share for o in shares if o != s) for s in shares)

  M_E_top:
    entity: bracing
    title: Seismic moment in the wall's plane at its top, positive where it has the sense of that at its base
    unit: kNm
    formula: M_from_above

  N_E:
    entity: bracing
    title: Axial force from the design earthquake, with the sign that goes with V_E
    unit: kN
    axial: true
    may_be_given: true
    range: [-5e4 kN, 5e4 kN]
    cases:
      - {title: In the frame, when: forces_shared and in_frame, formula: k_frame * quake.N}
      - {when: forces_shared and framed, formula: "0[kN]"}
      - when: forces_shared
        note: The walls are analysed as uncoupled, so the earthquake gives them no axial force.
        formula: 0[kN]
      - {when: not_analysed_in_plane, formula: "0[kN]"}

  V_E_junction:
    entity: bracing
    title: Largest vertical shear at a bonded junction over this storey, from the design earthquake
    unit: kN
    formula: k_frame * quake.V_junction

exports: [M_E_top, V_E_junction]

examples:
  - title: A wall that stops below the roof
    model:
      storeys: [{id: ground, height: 4 m}, {id: first, height: 3 m}, {id: attic, height: 3 m}]
      rc_walls:
        - {id: W, E_cm: 33 GPa, l_w: 5 m, b_w: 20 cm, h_w: 5.51 m, storeys: [{id: ground}, {id: first, dM_E: 70 kNm}]}
        - {id: low, h_w: 5.5 m}
    expect:
      - {at: [W, ground], EI_gross: 68750 MN*m2, GA_gross: 11458 MN, k_wall: 87.39 MN/m, M_from_above: 70.00 kNm}
      - {at: [low, ground], M_from_above: 0.00 kNm}
  - title: The same without rests_on; one wall gives a shear of its own
    model:
      building: &building {a_g: 0.2 g, rigid_floors: true}
      types:
        A: {k_wall: 100 MN/m, x: 5 m, y: 0 m, angle: 0 deg}
        B: {k_wall: 80 MN/m, x: 0 m, y: 4 m, angle: 90 deg}
        C: {k_wall: 50 MN/m, x: 9 m, y: 5 m, angle: 60 deg}
      storeys: [{id: ground, height: 4 m, x_m: 5 m, y_m: 4 m}, {id: first, height: 3 m, x_m: 6 m, y_m: 3 m}]
      directions:
        - {id: u, angle: 20 deg, L_across: 8 m, storeys: [{id: ground, V_i: 300 kN, second_order: 1.1}, {id: first, V_i: 200 kN, theta: 0}]}
        - {id: v, angle: 110 deg, L_across: 10 m, storeys: [{id: ground, V_i: 240 kN, theta: 0}, {id: first, V_i: 160 kN, theta: 0}]}
      rc_walls: [{id: R, x: 8 m, y: 7 m, angle: 150 deg, h_w: 4 m, storeys: [{id: ground, k_wall: 70 MN/m}]}]
      masonry_walls:
        - {id: A0, type: A, storey: ground}
        - {id: B0, type: B, storey: ground, V_E: 500 kN}
        - {id: C0, type: C, storey: ground, M_E: 500 kNm}
        - {id: S0, type: C, storey: ground, primary: false}
        - {id: A1, type: A, storey: first}
        - {id: B1, type: B, storey: first}
        - {id: C1, type: C, storey: first}
    expect:
      - {at: [A0], M_E: 1296.5 kNm}
      - {at: [B0], M_E: unknown}
      - {at: [C0], V_E: unknown}
      - {at: [S0], M_E: 0.00 kNm}
  - title: A skew direction, in which the given moment is less at the base than above
    model:
      building: {<<: *building, regular_in_plan: true}
      storeys: [{id: ground}, {id: first}]
      directions:
        - {id: u, angle: 30 deg, storeys: [{id: ground, M_i: 90 kNm, theta: 0}, {id: first, M_i: 100 kNm, theta: 0}]}
      masonry_walls:
        - {id: A, storey: ground, k_wall: 30 MN/m, angle: 30 deg, delta_torsion: 1.5}
        - {id: B, storey: first, k_wall: 30 MN/m, angle: 30 deg}
    expect: [{at: [A], dM_E: 15.00 kNm, M_E: 165.0 kNm}]
  - title: The forces of another analysis have to be given
    model: {building: {a_g: 0.2 g, seismic_analysis: external}, storeys: [{id: ground, height: 3 m}], masonry_walls: [{id: A, storey: ground, k_wall: 30 MN/m, angle: 180 deg, delta_torsion: 1.6}, {id: B, storey: ground, k_wall: 70 MN/m, angle: 0 deg}, {id: across, storey: ground, k_wall: 70 MN/m, angle: 90 deg, delta_torsion: 1.6}, {id: nearly, storey: ground, k_wall: 1 kN/m, angle: 0.057 deg, delta_torsion: 1}, {id: askew, storey: ground, k_wall: 1 kN/m, angle: -0.058 deg, delta_torsion: 1}]}
    expect: [{at: [A], V_E: unknown, M_E: unknown}]
  - title: Without an analysis a wall has no share, and no axial force from it
    model: {storeys: [{id: ground}], masonry_walls: [{id: A, storey: ground, N_G: 9 kN}]}
    expect: [{at: [A], N_E: unknown}]
  - {entity: masonry_wall, given: {forces_shared: true, in_frame: false, framed: true, k_frame: 1.2, quake: {V_junction: 10 kN}}, expect: {M_E: 0.00 kNm, N_E: 0.00 kN, V_E_junction: 12.0 kN}}
  - entity: masonry_wall
    given: {forces_shared: true, in_frame: false, framed: false, shared_fairly: true, stack_known: false, primary: true, M_to_roof: 100 kNm, dM_E: 10 kNm, base_gain: 1, moment_gain: 1.2}
    expect: {M_E: unknown}
  - model:
      building: {framed: false}
      storeys: [{id: 1, height: 3 m}]
      masonry_walls:
        - {id: A, storey: 1, forces_shared: true, in_frame: false, shared_fairly: true, stack_known: false, primary: true,
           M_to_roof: 100 kNm, dM_E: 10 kNm, base_gain: 1, moment_gain: 1.2}
    expect: {at: [A], M_E: 120.0 kNm}
