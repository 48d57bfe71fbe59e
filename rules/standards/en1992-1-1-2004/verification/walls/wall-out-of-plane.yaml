# A wall across its plane, as a strip between the floors with the web's grids: second-order moments by nominal curvature, and shear.
standard: en1992-1-1
entity: rc_case
source: MIDAS design guides and Blueprints, which cite these clauses
confidence: secondary

inputs:
  stable_out_of_plane:
    entity: rc_wall
    title: A separate calculation shows that the wall resists bending and buckling out of its plane
    yes_no: true
    judgement: true
  phi_ef: {entity: rc_wall, title: Effective creep ratio, clause: 5.8.4(2), range: [0, 6], default: 3}

solvers:
  across:
    title: The wall's section at failure across its plane
    clause: 6.1(2)P
    run: section.resistance
    takes:
      N [kN]: N_across
      layers: {"width [mm]": "[l_across]", "depth [mm]": "[b_w]"}
      bars: {"depth [mm]": "[b_w - d_across, d_across]", "area [mm2]": "[A_s_face, A_s_face]", "f_yd [MPa]": "[f_yd_web, f_yd_web]"}
      f_cd [MPa]: f_cd
      eps_c2 [‰]: eps_c2
      eps_cu2 [‰]: eps_cu2
      n: n_parabola
      E_s [GPa]: E_s
    gives: {N_min: kN, N_max: kN,
            M_top: kNm, x_top: mm, eps_c_top: "", eps_s_top: "", A_t_top: mm2,
            M_bottom: kNm, x_bottom: mm, eps_c_bottom: "", eps_s_bottom: "", A_t_bottom: mm2}

values:
  verified_across:
    entity: rc_wall
    title: The wall is declared to be verified out of its plane
    formula: given(stable_out_of_plane) and stable_out_of_plane
  d_across:
    entity: rc_section
    title: Effective depth across the wall, with the vertical bars inside the horizontal ones
    unit: mm
    formula: b_w - cover - d_bh - d_bv / 2
  A_s_face: {entity: rc_section, title: Area of the vertical bars on one face, unit: mm2, formula: rho_v * b_w * l_across / 2}
  l_0_across: {entity: rc_section, title: Effective height, clause: 5.8.3.2(1), unit: m, formula: l_0 if given(l_0) else h_across}
  lambda_wall:
    entity: rc_wall
    title: Slenderness out of plane
    clause: 5.8.3.2(1)
    formula: sqrt(12) * (l_0 if given(l_0) else h_s) / b_w
  n_across: {title: Relative axial force, clause: 5.8.3.1(1), formula: N_across / (b_w * l_across * f_cd)}
  lambda_lim_wall:
    title: Slenderness below which second-order effects are small, with A, B and C at 0.7, 1.1 and 0.7
    clause: 5.8.3.1(1)
    formula: 20 * 0.7 * 1.1 * 0.7 / sqrt(n_across)
  slender_across: {title: Second-order effects count, clause: 5.8.3.1(1), formula: N_Ed > 0 and lambda_wall > lambda_lim_wall}
  omega_across: {title: Mechanical ratio of the vertical bars, clause: 5.8.3.1(1), formula: rho_v * f_yd_web / f_cd}
  e_i_across:
    entity: rc_section
    title: Eccentricity that stands for the imperfections
    clause: 5.2(7)
    equation: "5.2"
    unit: mm
    formula: theta_0 * l_0_across / 2
  curvature_across:
    title: Nominal curvature
    clause: 5.8.8.3(1)
    equation: 5.34, 5.36, 5.37
    unit: 1/m
    formula: >-
      clamp((1 + omega_across - n_across) / (1 + omega_across - 0.4), 0, 1)
      * max(1, 1 + (0.35 + f_ck / 200[MPa] - sqrt(12) * l_0_across / b_w / 150) * phi_ef) * f_yd_web / E_s / (0.45 * d_across)
  M_2_across:
    title: Second-order moment
    clause: 5.8.8.2(3)
    unit: kNm
    cases:
      - {title: The wall is not slender, when: not slender_across, formula: 0}
      - {equation: "5.33", formula: N_across * curvature_across * l_0_across^2 / 8}
  M_0_across:
    title: First-order moment, with the floors' moment over the whole height
    clause: 5.8.8.2(1)
    unit: kNm
    formula: M_floors + M_pressed + max(0, N_across) * e_i_across
  M_Ed_across:
    title: Design moment across the wall, at least that of the least eccentricity
    clause: 6.1(4)
    unit: kNm
    formula: max(M_0_across + M_2_across, N_across * max(b_w / 30, 20[mm]))
  M_Rd_across: {title: Bending resistance across the wall, clause: 6.1(2)P, unit: kNm, formula: across.M_top}
  V_Rd_across:
    title: Shear resistance across the wall, without links
    clause: 6.2.2(1)
    unit: kN
    formula: shear_without_links(l_across, d_across, A_s_face, N_across / (b_w * l_across), f_ck, f_cd, gamma_c)

  used_in_plane:
    title: Part of the bending resistance in plane that is used
    formula: max(p.M_Ed_pier / p.M_Rd_pier for p in loaded_piers) if holed else M_Ed / M_Rd
  used_across:
    title: Part of the bending resistance across the wall that is used, without the least eccentricity
    clause: 5.8.9(2)
    formula: (M_0_across + M_2_across) / M_Rd_across
  one_way_bending:
    title: One relative eccentricity is at most a fifth of the other, and second-order effects do not count
    clause: 5.8.9(3)
    formula: M_Ed == 0 or not slender_across and min(M_0_across / b_w, M_Ed / l_w) <= 0.2 * max(M_0_across / b_w, M_Ed / l_w)
  a_both_ways:
    title: Exponent of the interaction
    symbol: a
    clause: 5.8.9(4)
    formula: biaxial_exponent(clamp(n_across / (1 + omega_across), 0.1, 1))

checks:
  rc_wall.out_of_plane:
    title: Bending and buckling out of plane
    clause: 5.8.8.2(1)
    when:
      - &elastic {that: not dissipating or earth_pressed, otherwise: the limits of EN 1998-1 on the thickness apply}
      - {that: N_Ed > 0 or face_loaded, otherwise: neither compression nor a pressure on the face acts}
    valid_if: {that: verified_across or not wind_bounded or M_Ed_across <= M_Rd_across, otherwise: &bounded "the wind on the face may decide: give W_k"}
    unit: kNm
    require: true if verified_across else M_Ed_across <= M_Rd_across
  rc_wall.out_of_plane.top:
    entity: rc_wall
    title: The part of the wall above the highest floor is checked as a cantilever
    description: A strip between floors that is twice as high has the same moment and the same effective height.
    clause: 5.8.3.2(1)
    when:
      - {that: walls_in_storeys and 2 * (h_w - H_walls) > h_s, otherwise: the wall rises little above the highest floor}
      - {that: not verified_across, otherwise: the wall is verified out of its plane elsewhere}
    valid_if:
      that: given(l_0) or any(s.storey.attic for s in storeys)
      otherwise: &unheld "nothing holds the top of the wall: give l_0, of at least twice its height above the highest floor"
    require:
      that: given(l_0) and l_0 >= 2 * (h_w - H_walls) or any(s.storey.attic for s in storeys) and roof_holds_walls
      otherwise: *unheld
  rc_wall.out_of_plane.shear:
    title: Shear out of plane
    clause: 6.2.2(1)
    when:
      - *elastic
      - &calculated {that: not verified_across, otherwise: the wall is verified out of its plane elsewhere}
      - {that: face_loaded, otherwise: no pressure acts on the face}
    valid_if: {that: not wind_bounded or V_pressed <= V_Rd_across, otherwise: *bounded}
    require: V_pressed <= V_Rd_across
  rc_wall.out_of_plane.biaxial:
    title: Bending in and out of plane together
    clause: 5.8.9(4)
    equation: "5.39"
    when: [*elastic, *calculated, {that: not one_way_bending, otherwise: each way may be checked by itself}]
    valid_if: {that: not wind_bounded or used_in_plane^a_both_ways + used_across^a_both_ways <= 1, otherwise: *bounded}
    require: used_in_plane^a_both_ways + used_across^a_both_ways <= 1

# The figures are model-calculated, by tests/reference/members.py.
examples:
  - model:
      storeys: [{id: ground, height: 3 m}]
      types: {wall: {h_s: 2.8 m, h_w: 4.41 m}}
      rc_walls:
        - {id: low, type: wall, h_w: 4.39 m}
        - {id: free, type: wall}
        - {id: short, type: wall, l_0: 2.81 m}
        - {id: doubled, type: wall, l_0: 2.83 m}
        - {id: verified, type: wall, stable_out_of_plane: true}
    expect:
      - {at: [low], rc_wall.out_of_plane.top: not_applicable}
      - {at: [free], rc_wall.out_of_plane.top: out_of_range}
      - {at: [short], rc_wall.out_of_plane.top: fail}
      - {at: [doubled], rc_wall.out_of_plane.top: pass}
      - {at: [verified], rc_wall.out_of_plane.top: not_applicable}
  - model: {storeys: [{id: ground, height: 3 m}, {id: roof, attic: true, height: 3 m}], rc_walls: [{id: gable, h_s: 2.8 m, h_w: 6 m}]}
    expect: [{at: [gable], rc_wall.out_of_plane.top: {status: incomplete, missing: [roof_holds_walls]}}]
  - title: A stocky wall under wind, which bends little in its plane
    given: &wall
      {concrete: C25/30, steel: B500B, l_w: 4 m, b_w: 20 cm, h_s: 2.8 m, h_w: 9 m, n_storeys: 3, z: 0 m, cover: 25 mm, web: Ø10/200,
       situation: persistent, N_Ed: 400 kN, M_Ed: 52 kNm, W_k: 1 kN/m2}
    expect:
      {M_0_across: 13.12 kNm, M_2_across: 0.00 kNm, M_Rd_across: 149.2 kNm, a_both_ways: 1.000,
       rc_wall.out_of_plane: {status: pass, demand: 13.12 kNm}, rc_wall.out_of_plane.biaxial: not_applicable,
       rc_wall.out_of_plane.shear: {status: pass, demand: 11.57 kN, capacity: 364.8 kN}}
  - {given: {<<: *wall, M_Ed: 53 kNm, M_Rd: 1000 kNm}, expect: {rc_wall.out_of_plane.biaxial: {status: pass, utilisation: 0.141}}}
  - {given: {<<: *wall, M_Ed: 1300 kNm, M_Rd: 1400 kNm}, expect: {rc_wall.out_of_plane.biaxial: fail}}
  - {given: {<<: *wall, M_Ed: 1320 kNm}, expect: {rc_wall.out_of_plane.biaxial: not_applicable}}
  - title: A slender wall
    given: &slender {<<: *wall, N_Ed: 3000 kN, M_Ed: 0 kNm}
    expect:
      {lambda_wall: 48.50, lambda_lim_wall: 22.73, M_0_across: 60.21 kNm, M_2_across: 129.2 kNm, M_Rd_across: 310.0 kNm, a_both_ways: 1.087,
       rc_wall.out_of_plane: {status: pass, demand: 189.4 kNm}, rc_wall.out_of_plane.biaxial: not_applicable, V_Rd_across: 636.8 kN}
  - {given: {<<: *slender, M_Ed: 10 kNm, M_Rd: 40 kNm}, expect: {rc_wall.out_of_plane.biaxial: {status: pass, utilisation: 0.807}}}
  - given: &buckles {<<: *wall, N_Ed: 7000 kN, h_s: 4 m, W_k: 0 kN/m2}
    expect: {M_2_across: 361.2 kNm, M_Rd_across: 384.9 kNm, a_both_ways: 1.3135, rc_wall.out_of_plane: fail, rc_wall.out_of_plane.shear: not_applicable}
  - {given: {<<: *buckles, stable_out_of_plane: true}, expect: {rc_wall.out_of_plane: pass, rc_wall.out_of_plane.biaxial: not_applicable}}
  - {given: {<<: *buckles, stable_out_of_plane: false}, expect: {rc_wall.out_of_plane: fail}}
  - {given: {<<: *buckles, l_0: 3 m, phi_ef: 0}, expect: {lambda_wall: 51.96, l_0_across: 3.000 m, rc_wall.out_of_plane: pass}}
  - title: The least eccentricity
    given: {N_across: 1000 kN, b_w: 20 cm, M_0_across: 19 kNm, slender_across: false}
    expect: {M_Ed_across: 20.00 kNm}
  - {given: {N_across: 1000 kN, b_w: 90 cm, M_0_across: 19 kNm, slender_across: false}, expect: {M_Ed_across: 30.00 kNm}}
  - {given: {<<: *wall, p_Ed: 66 kN/m2}, expect: {rc_wall.out_of_plane: fail, rc_wall.out_of_plane.shear: fail}}
  - {given: {<<: *wall, N_Ed: -100 kN}, expect: {M_0_across: 5.880 kNm, slender_across: false, rc_wall.out_of_plane: pass}}
  - {given: {situation: persistent, N_Ed: 0 kN}, expect: {rc_wall.out_of_plane: not_applicable}}
  - {given: {situation: seismic, ductility_class: DCM, N_Ed: 9 kN}, expect: {rc_wall.out_of_plane: not_applicable}}
  - title: Wind that the building does not describe is asked for only where it may decide
    given: &unknown {wind: true, situation: persistent, N_Ed: 9 kN, M_Ed_across: 10 kNm, M_Rd_across: 9 kNm, V_pressed: 10 kN, V_Rd_across: 9 kN,
                     one_way_bending: false, used_in_plane: 0.8, used_across: 0.61, a_both_ways: 2}
    expect: {rc_wall.out_of_plane: out_of_range, rc_wall.out_of_plane.shear: out_of_range, rc_wall.out_of_plane.biaxial: out_of_range}
  - given: {<<: *unknown, M_Rd_across: 11 kNm, V_Rd_across: 11 kN, used_across: 0.59}
    expect: {rc_wall.out_of_plane: pass, rc_wall.out_of_plane.shear: pass, rc_wall.out_of_plane.biaxial: pass}
  - {given: {M_floors: 2 kNm, M_pressed: 3 kNm, N_across: -9 kN, e_i_across: 20 mm}, expect: {M_0_across: 5.00000 kNm}}
  - {given: {n_across: 3, omega_across: 0.5}, expect: {a_both_ways: 2.00}}
