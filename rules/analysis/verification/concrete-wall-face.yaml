# What bends a concrete wall across its plane: the floors, and the pressures on its face. It spans from floor to floor.
title: A concrete wall across its plane
entity: rc_case
exports: [f_quake, f_wind, holed, l_across, h_across, N_across, M_floors, M_pressed, V_pressed, face_loaded, earth_pressed, wind_bounded, reach]

entities:
  rc_section:
    links:
      reach: {to: rc_wall_storey, formula: only(s for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)}

values:
  holed:
    entity: rc_section
    title: The wall has openings in the section's storey
    formula: pierced and (count(storeys) == 0 or reach.has_holes)
  in_storey:
    entity: rc_section
    title: The section lies in a storey of the model
    formula: count(storeys) > 0 and z < max(s.storey.z for s in storeys)
  h_across:
    entity: rc_section
    title: Span of the wall across its plane
    unit: m
    cases:
      - {when: given(l_0), formula: "max(l_0, h_s)"}
      - {when: every_storey and in_storey, formula: "min(h_s, reach.storey.height)"}
      - formula: h_s
  l_across:
    entity: rc_section
    title: Length of solid wall that is stressed as highly as the worst pier
    unit: m
    formula: min(p.l_pier / p.pier_share for p in reach.piers) if holed else l_w
  N_across:
    title: Axial force on the web
    unit: kN
    formula: N_Ed if shape == rectangular else N_Ed * b_w * l_w / A_c
  M_floors:
    title: Design moment across the wall at its ends, from the floors
    description: Unless it is given, one floor's part of the axial force acts a sixth of the thickness off centre.
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    formula: max(0, N_across) / max(1, n_storeys * (1 - z / h_w)) * b_w / 6

  f_wind:
    title: Size of the factor on wind
    cases:
      - {when: exists(combination), formula: f_W_size}
      - formula: "gamma_Q if situation in [persistent, transient] and (given(W_k) or (given(wind) or wind_described) and wind) else 0"
  f_quake:
    title: Size of the factor on the earthquake
    formula: 1 if situation == 'seismic' else 0
  wind_bounded:
    title: The wind on the face is not known, so a high pressure stands in for it
    formula: f_wind > 0 and not (given(W_k) or wind_described or buried)
  buried:
    entity: rc_section
    title: The section's storey lies wholly below the ground
    formula: ground_level > 0 and every_storey and in_storey and reach.storey.z <= ground_level
  p_Ed:
    title: Design pressure on the face, without that of the earth
    unit: kN/m2
    may_be_given: true
    range: [0 kN/m2, 500 kN/m2]
    cases:
      - {when: f_quake > 0, formula: p_a if seismic else 0}
      - {when: f_wind == 0 or buried, formula: 0}
      - {title: No wind on a building presses harder, when: wind_bounded, formula: "f_wind * 5[kN/m2]"}
      - formula: f_wind * W_k
  earth_pressed:
    entity: rc_section
    title: Earth presses on the wall in the section's storey
    formula: earth_acts and in_storey and reach.retains_earth
  face_loaded:
    title: A pressure acts on the face
    formula: p_Ed > 0 or earth_pressed
  m_ground:
    title: Design moment from the earth and the load on it, for each metre
    unit: kNm/m
    cases:
      - {when: not earth_pressed, formula: 0}
      - {when: f_quake > 0, formula: reach.m_earth + reach.m_surcharge + reach.m_earth_E}
      - formula: gamma_G_sup * reach.m_earth + gamma_Q * reach.m_surcharge
  v_ground:
    title: Design shear from the earth and the load on it, for each metre
    unit: kN/m
    cases:
      - {when: not earth_pressed, formula: 0}
      - {when: f_quake > 0, formula: reach.v_earth + reach.v_surcharge + reach.v_earth_E}
      - formula: gamma_G_sup * reach.v_earth + gamma_Q * reach.v_surcharge
  M_pressed:
    title: Design moment across the wall from the pressures on its face
    unit: kNm
    formula: (p_Ed * h_across^2 / 8 + m_ground) * l_w
  V_pressed:
    title: Design shear across the wall
    unit: kN
    formula: (p_Ed * h_across / 2 + v_ground) * l_w + 2 * M_floors / h_across

inputs:
  l_0:
    entity: rc_wall
    title: Effective height for buckling across the wall, if not the clear height
    description: Give twice the height for a wall whose top is free.
    unit: m
    range: [0.5 m, 60 m]

refuse:
  - {entity: rc_wall, if: 2 * l_0 < h_s, at: l_0, because: even between fixed ends a wall buckles over half its height}

examples:
  - given: &wall {l_w: 4 m, b_w: 30 cm, h_s: 3 m, h_w: 12 m, n_storeys: 4, z: 6 m, N_Ed: 600 kN, situation: persistent, W_k: 1 kN/m2}
    expect: {M_floors: 15.00 kNm, p_Ed: 1.500 kN/m2, M_pressed: 6.750 kNm, V_pressed: 19.00 kN}
  - {given: {<<: *wall, z: 11 m, l_0: 6 m}, expect: {M_floors: 30.00 kNm, M_pressed: 27.00 kNm}}
  - {given: {<<: *wall, N_Ed: -600 kN, l_0: 1.5 m}, expect: {M_floors: 0.00 kNm, h_across: 3.000 m}}
  - {given: {<<: *wall, l_0: 1.49 m}, expect: {refused: half its height}}
  - {given: {<<: *wall, shape: barbell, b_barbell: 60 cm, l_barbell: 50 cm}, expect: {N_across: 480.0 kN}}
  - {given: {<<: *wall, situation: accidental}, expect: {p_Ed: 0.000 kN/m2, face_loaded: false}}
  - {given: {situation: transient, wind: true}, expect: {p_Ed: 7.500 kN/m2, wind_bounded: true}}
  - {given: {situation: persistent, q_p: 0.5 kN/m2}, expect: {p_Ed: 1.200 kN/m2, wind_bounded: false}}
  - {given: {situation: seismic, a_g: 0.2 g, S: 1, b_w: 20 cm}, expect: {p_Ed: 2.750 kN/m2, wind_bounded: false}}
  - {given: {situation: seismic}, expect: {p_Ed: 0.000 kN/m2}}
  - title: A basement wall takes the earth and no wind, and the worst pier sets the length that resists
    model:
      building: {ground_level: 2.5 m, wind: true, a_g: 0.2 g, seismic_analysis: external}
      storeys: [{id: cellar, height: 2.5 m}, {id: ground, height: 3 m}]
      rc_walls:
        - id: W
          l_w: 4 m
          every_storey: true
          combine: false
          b_w: 20 cm
          M_floors: 0 kNm
          openings: [{storey: ground, offset: 1 m, width: 1 m}]
          storeys:
            - {id: cellar, retains_earth: true, m_earth: 10 kNm/m, m_surcharge: 2 kNm/m, m_earth_E: 5 kNm/m,
               v_earth: 20 kN/m, v_surcharge: 4 kN/m, v_earth_E: 7 kN/m}
            - {id: ground, retains_earth: false}
          sections: [{id: cellar, cases: &cases [{id: P, situation: persistent}, {id: E, situation: seismic}]}, {id: ground, cases: *cases}]
    expect:
      - {at: [W, cellar, P], p_Ed: 0.000 kN/m2, face_loaded: true, wind_bounded: false, M_pressed: 66.00 kNm, V_pressed: 132.0 kN}
      - {at: [W, cellar, E], m_ground: 17.00 kNm/m, v_ground: 31.00 kN/m}
      - {at: [W, cellar], h_across: 2.500 m, l_across: 4.000 m, holed: false}
      - {at: [W, ground], h_across: 3.000 m, l_across: 2.667 m, earth_pressed: false}
      - {at: [W, ground, P], m_ground: 0.00 kNm/m, v_ground: 0.00 kN/m, p_Ed: 7.500 kN/m2}
  - {given: {situation: seismic}, expect: {f_quake: 1.00}}
  - model:
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      building: {ground_level: 0.5 m}
      rc_walls: [{id: W, every_storey: false, h_s: 3.5 m, sections: [{id: a, z: 4 m}, {id: c, z: 0 m}], storeys: [{id: 1, retains_earth: true}, {id: 2}]}]
    expect: [{at: [W, a], in_storey: true, h_across: 3.50 m}, {at: [W, c], earth_pressed: true}]
  - model:
      building: {ground_level: 3 m}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      rc_walls: [{id: W, every_storey: false, b_w: 30 cm, sections: [{id: s, z: 0 m, N_across: -9 kN}]}]
    expect: {at: [W, s], in_storey: true, buried: false, M_floors: 0.000000 kNm}
  - title: A walk-out basement, whose ground is lowest at its floor. The strip's moment is 10 x 3^3 / (9 sqrt 3) kNm/m
    model:
      building: {K_0: 0.5, soil_weight: 20 kN/m3, surcharge: 0 kN/m2, water_level: 0 m}
      storeys: [{id: cellar, height: 3 m}]
      rc_walls: [{id: W, h_w: 3 m, h_fill: 3 m, sections: [{id: foot, z: 0 m, cases: [{id: c, situation: persistent}]}]}]
    expect: [{at: [W, foot], earth_pressed: true}, {at: [W, foot, c], m_ground: 23.38 kNm/m}]
