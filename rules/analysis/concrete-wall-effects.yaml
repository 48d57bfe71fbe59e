# The characteristic effects in a section of a concrete wall, from its tributary area and its share of the earthquake.
title: Effects in the sections of a concrete wall
entity: rc_section

inputs:
  A_trib: {entity: rc_wall, title: Area of each floor that the wall carries, unit: m2, range: [0 m2, 2000 m2]}

exports: [placed_section, statics_in_plane, M_G_plan, M_Q_plan, M_S_plan]

values:
  placed_section: {title: The section's loads follow from the plan, aside: true, formula: loads_from_plan and any(s.in_plan for s in storeys)}
  N_G:
    title: Characteristic axial force from permanent actions
    unit: kN
    axial: true
    may_be_given: true
    range: [-5e4 kN, 2e5 kN]
    cases:
      - when: placed_section
        formula: only(s.G_path + s.path.outer + s.G_storey for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)
      - when: given(A_trib) and count(storeys) > 0
        formula: sum(s.storey.g_k * A_trib + s.G_storey for s in storeys if s.storey.z > z)
  statics_in_plane:
    title: Gravity's moment in the wall's plane follows from where its loads stand
    aside: true
    formula: placed_section and (not given(gravity_shear) or gravity_shear)
  M_G_plan:
    title: Moment in the wall's plane from permanent actions
    unit: kNm
    formula: only(s.path.M_G for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z and s.G_known)
  M_Q_plan:
    title: Moment in the wall's plane from imposed loads
    unit: kNm
    formula: only(s.path.M_Q for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z and s.Q_known)
  M_S_plan:
    title: Moment in the wall's plane from snow
    unit: kNm
    formula: only(s.path.M_S for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z and s.S_known)
  N_Q:
    title: Characteristic axial force from imposed loads
    unit: kN
    axial: true
    may_be_given: true
    range: [0 kN, 2e5 kN]
    cases:
      - when: placed_section
        formula: only(s.Q_reduced for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)
      - when: given(A_trib) and count(storeys) > 0
        formula: A_trib * sum(s.storey.q_k for s in storeys if s.storey.z > z)

  V_seismic:
    title: Shear from the design earthquake
    unit: kN
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    when: every_storey or analysed and walls_in_storeys
    formula: only(s.V_E for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)
  M_seismic:
    title: Moment from the design earthquake
    unit: kNm
    may_be_given: true
    range: [-1e7 kNm, 1e7 kNm]
    when: every_storey or analysed and walls_in_storeys
    formula: only(s.M_E_most for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)
  N_seismic:
    title: Axial force from the design earthquake, when its moment compresses the wall's end
    unit: kN
    axial: true
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    when: analysed and walls_in_storeys and not (given(V_seismic) or given(M_seismic))
    formula: only(s.N_E_taken for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)

  M_E_most:
    entity: rc_wall_storey
    title: Seismic moment at the foot of the storey, or at its top where that is larger
    unit: kNm
    formula: max(M_E, abs(M_E_top)) if forces_shared and in_frame else M_E
  N_E_taken:
    entity: rc_wall_storey
    title: Seismic axial force; a wall that gives its own shear and moment is uncoupled unless it gives this too
    unit: kN
    formula: N_E if forces_shared or given(N_E) or in_frame and (count(coupling_beams) > 0 or junctions_act) else 0[kN]

examples:
  - title: Two storeys of 100 and 60 kN on one wall
    model:
      building: {a_g: 0.2 g}
      storeys:
        - {id: ground, height: 4 m, g_k: 6 kN/m2, q_k: 3 kN/m2, category: C}
        - {id: first, height: 3 m, g_k: 5 kN/m2, q_k: 2 kN/m2, category: A}
      rc_walls:
        - id: W
          l_w: 4 m
          b_w: 20 cm
          A_trib: 30 m2
          storeys: [{id: ground, V_E: 160 kN, M_E: 820 kNm}, {id: first, V_E: 60 kN, M_E: 180 kNm}]
          sections: [{id: own, z: 2 m, M_seismic: 500 kNm}]
    expect:
      - {at: [W, ground], N_G: 470.0 kN, N_Q: 150.0 kN, psi_2: 0.600, V_seismic: 160.0 kN, M_seismic: 820.0 kNm}
      - {at: [W, first], N_G: 210.0 kN, N_Q: 60.0 kN, psi_2: 0.300, V_seismic: 60.0 kN, M_seismic: 180.0 kNm, two_senses: false}
      - {at: [W, first, G+E+psi2Q], N_Ed: 228.0 kN}
      - {at: [W, own], N_seismic: unknown, V_seismic: 160.0 kN}
  - {given: {z: 0 m}, expect: {combine: false, N_G: unknown, M_seismic: unknown}}
  - title: The storeys' forces come from another program
    model:
      building: {a_g: 0.2 g, seismic_analysis: external}
      storeys: [{id: ground, height: 4 m}]
      rc_walls: [{id: W, every_storey: true, storeys: [{id: ground, V_E: 160 kN, M_E: 640 kNm}]}]
    expect:
      - {at: [W, ground], V_seismic: 160.0 kN, M_seismic: 640.0 kNm, N_seismic: unknown}
      - {at: [W], n_storeys: 1, l_end: 0.000 mm}
  - title: A section takes the loads of the storey that it stands in, and of no other
    model:
      building: {loads_from_plan: true}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}, {id: 3, height: 3 m}]
      types: {known: {in_plan: true, G_known: true, Q_known: true, S_known: true, G_storey: 50 kN}}
      rc_walls:
        - id: W
          storeys:
            - {id: 1, type: known, Q_reduced: 90 kN, path: {G: 900 kN, M_G: 90 kNm}}
            - {id: 2, type: known, Q_reduced: 60 kN, path: {G: 400 kN, outer: 20 kN, M_G: 30 kNm, M_Q: 12 kNm, M_S: 4 kNm}}
            - {id: 3, type: known, Q_reduced: 30 kN, path: {G: 100 kN}, in_plan: false}
          sections: [{id: own, z: 4 m}]
    expect: {at: [W, own], placed_section: true, N_G: 470.0 kN, N_Q: 60.0 kN, M_G_plan: 30.0 kNm, M_Q_plan: 12.0 kNm, M_S_plan: 4.0 kNm}
  - model:
      storeys: [{id: 1, height: 3 m, g_k: 5 kN/m2, q_k: 2 kN/m2}]
      rc_walls: [{id: W, A_trib: 10 m2, storeys: [{id: 1, G_storey: 40 kN, V_E: 9 kN, M_E: 9 kNm, N_E_taken: 9 kN}], sections: [{id: own, z: 0 m}]}]
      building: {analysed: false, walls_in_storeys: true}
    expect: {at: [W, own], N_G: 90.0 kN, N_Q: 20.0 kN, V_seismic: unknown, M_seismic: unknown, N_seismic: unknown}
  - model:
      storeys: [{id: 1, height: 3 m}]
      types: {shaken: {forces_shared: false, in_frame: true, N_E: 30 kN}}
      rc_walls: [{id: A, storeys: [{id: 1, type: shaken}]}, {id: B, storeys: [{id: 1, forces_shared: true, in_frame: true, M_E: 20 kNm, M_E_top: -50 kNm}]}]
    expect: [{at: [A, 1], N_E_taken: 30.0 kN}, {at: [B, 1], M_E_most: 50.0 kNm}]
  - model:
      storeys: [{id: 1, height: 3 m}]
      rc_walls: [{id: A, storeys: [{id: 1, forces_shared: false, in_frame: true, quake: {N: 30 kN}}], coupling_beams: [{id: L}]}]
    expect: {at: [A, 1], N_E_taken: unknown}
