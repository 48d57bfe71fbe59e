# Vertical shear where bonded concrete walls meet, which makes one the flange of the other.
standard: en1992-1-1
entity: rc_case
source: EN 1992-1-1 6.2.4, as recalled
confidence: unconfirmed

values:
  flanged_in_frame:
    title: The frame takes the wall with a flange, or as one, in this case
    formula: >-
      junctions_act and exists(combination) and n_levels > 0 and reach.in_frame
      and (f_quake > 0 and reach.forces_shared or f_wind > 0 and not given(V_W)) and reach.as_framed.bonded
  V_Ed_junction:
    title: Design vertical shear at a junction over the storey, magnified like the wall's shear
    unit: kN
    formula: (max(1, V_Ed / V_1) if V_1 > 0 else 1) * reach.V_E_junction if f_quake > 0 else f_wind * reach.V_W_junction
  v_Ed_junction:
    title: Shear stress along the junction
    clause: 6.2.4
    unit: MPa
    formula: V_Ed_junction / (b_w * reach.storey.height)
  cot_junction: {symbol: cot_theta_f, title: Cotangent of the flattest struts of a flange in tension, clause: 6.2.4, formula: 1.25}

checks:
  rc_wall.shear.junction:
    title: Vertical shear at a bonded junction
    description: The web's horizontal bars are taken to be anchored in the wall that they meet.
    clause: 6.2.4
    when: {that: flanged_in_frame, otherwise: no flange resists with the wall}
    unit: MPa
    require:
      - v_Ed_junction <= max(rho_h * f_yd_web * cot_junction, 0.4 * f_ctd)
      - v_Ed_junction <= nu_cracked(f_ck) * f_cd * cot_junction / (1 + cot_junction^2)

examples:
  # 0.004 x 400 MPa x 1.25 = 2 MPa, and 0.54 x 16 MPa x 1.25 / 2.5625 = 4.215 MPa.
  - given: &joint {flanged_in_frame: true, f_ck: 25 MPa, f_cd: 16 MPa, f_ctd: 1.2 MPa, f_yd_web: 400 MPa, rho_h: 0.004, v_Ed_junction: 1.9 MPa}
    expect: {rc_wall.shear.junction: {status: pass, capacity: 2.000 MPa}}
  - {given: {<<: *joint, rho_h: 0.0005}, expect: {rc_wall.shear.junction: {status: fail, capacity: 0.4800 MPa}}}
  - {given: {<<: *joint, rho_h: 0.02, v_Ed_junction: 4.3 MPa}, expect: {rc_wall.shear.junction: {status: fail, capacity: 4.215 MPa}}}
  - {given: {<<: *joint, flanged_in_frame: false}, expect: {rc_wall.shear.junction: not_applicable}}
  - title: The junction's shear grows with the wall's in an earthquake, and with the factor on the wind
    model:
      building: {junctions_act: true, snow: false, gravity_shear: false, wind: true, seismic: true, seismic_analysis: external}
      storeys: [{id: 1, height: 3 m}]
      types:
        wall:
          b_w: 20 cm
          storeys: [&storey {id: 1, in_frame: true, forces_shared: true, as_framed: {bonded: true}, V_E_junction: 120 kN, V_W_junction: 40 kN}]
          sections: [&section {id: s, z: 0 m, N_G: 90 kN, N_Q: 0 kN, tabulated: true}]
      rc_walls:
        - {id: A, type: wall, sections: [{<<: *section, cases: [{id: G+E, V_1: 100 kN, V_Ed: 150 kN}]}]}
        - {id: B, type: wall, sections: [{<<: *section, cases: [{id: G+E, V_1: 100 kN, V_Ed: 50 kN}, {id: G-E, V_1: 0 kN}]}]}
        - {id: typed, type: wall, storeys: [{<<: *storey, forces_shared: false}], sections: [{<<: *section, V_W: 9 kN}]}
        - {id: written, type: wall, sections: [{id: s, z: 0 m, cases: [{id: own, situation: seismic}]}]}
    expect:
      - {at: [A, s, G+E], flanged_in_frame: true, V_Ed_junction: 180.0 kN, v_Ed_junction: 0.300 MPa}
      - {at: [A, s, Gsup+W], flanged_in_frame: true, V_Ed_junction: 60.0 kN}
      - {at: [A, s, Gsup], flanged_in_frame: false}
      - {at: [B, s, G+E], V_Ed_junction: 120.0 kN}
      - {at: [B, s, G-E], V_Ed_junction: 120.0 kN}
      - {at: [typed, s, G+E], flanged_in_frame: false}
      - {at: [typed, s, Gsup+W], flanged_in_frame: false}
      - {at: [written, s, own], flanged_in_frame: false}
