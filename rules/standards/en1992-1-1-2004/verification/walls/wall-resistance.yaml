# The checks of a wall's section: axial force, bending and shear in its plane.
standard: en1992-1-1
entity: rc_case
source: V. Černac, thesis, Ljubljana 2006
confidence: confirmed

checks:
  rc_wall.axial:
    title: Axial resistance
    clause: 6.1(2)P
    when: &solid {that: not holed or reach.solid_foot, otherwise: the piers between the openings are checked, instead: rc_wall.pier.bending}
    require: N_Ed <= N_Rd_max if N_Ed >= 0 else -N_Ed <= N_Rd_tension

  rc_wall.bending:
    title: Bending resistance
    clause: 6.1(2)P
    when: *solid
    require:
      - M_Ed <= M_Rd
      - {that: "min(M_Rd_start, M_Rd_end) > 0", otherwise: the section cannot carry the axial force}

  rc_wall.bending.given:
    title: A given bending resistance is near that of the section analysis
    resistance: false
    description: The margin is the overstrength factor. A low M_Rd matters where it lowers the magnification of the shear.
    clause: 6.1(2)P
    source: A limit of plausibility that these rules set, and not the standard
    when: {that: given(M_Rd), otherwise: M_Rd comes from the section analysis}
    require:
      - that: M_Rd <= gamma_Rd * M_Rd_section
        otherwise: the given M_Rd is far above what the section resists at this axial force; correct or delete it
      - that: gamma_Rd * M_Rd >= M_Rd_section or not (quake and high_ductility and at_hinge)
        otherwise: the given M_Rd is far below what the section resists, and lowers the design shear; correct or delete it

  rc_wall.bending.least:
    title: Bending resistance to the least eccentricity
    clause: 6.1(4)
    confidence: secondary
    when: [*solid, {that: N_Ed > 0, otherwise: the wall is not in compression}]
    unit: kNm
    require: N_Ed * max(l_w / 30, 20[mm]) <= min(M_Rd_start, M_Rd_end)

  rc_wall.shear.struts:
    title: Shear resistance of the struts
    clause: 6.2.3(3)
    when: &ordinary
      - {that: not (quake and high_ductility), otherwise: the rules for DCH apply}
      - {that: not holed, otherwise: the piers between the openings are checked, instead: rc_wall.pier.shear}
    require: V_Ed <= V_Rd_max

  rc_wall.shear.web:
    title: Shear resistance of the web or of its horizontal bars
    clause: 6.2.3(3)
    when: *ordinary
    unit: kN
    require: V_Ed <= max(V_Rd_c, V_Rd_s)

examples:
  - given:
      {concrete: C30/37, l_w: 5 m, b_w: 20 cm, f_yk_boundary: 400 MPa, f_yk_web: 500 MPa, cover: 20 mm, d_bw: 6 mm, web: 2xQ226,
       l_c: 75 cm, boundary_bars: 10Ø10, situation: persistent, N_Ed: 2500 kN, M_Ed: 7700 kNm, V_Ed: 810 kN}
    expect:
      {M_Rd: 7793 kNm, x_n: 963.3 mm, eps_c: 3.500 ‰, eps_s: 14.55 ‰, A_sl: 2256 mm2, N_Rd_max: 21180 kN, N_Rd_tension: 1235 kN,
       rc_wall.bending: pass, rc_wall.axial: pass, rc_wall.shear.web: pass, rc_wall.shear.struts: pass}
  - title: Beyond the axial resistance, a given M_Rd is no help
    given:
      {concrete: C30/37, l_w: 5 m, b_w: 20 cm, f_yk_boundary: 400 MPa, f_yk_web: 500 MPa, cover: 20 mm, d_bw: 6 mm, web: 2xQ226,
       l_c: 75 cm, boundary_bars: 10Ø10, situation: persistent, N_Ed: 21200 kN, M_Ed: 0 kNm, M_Rd: 8200 kNm}
    expect: {rc_wall.axial: fail, rc_wall.bending: fail, rc_wall.bending.least: fail}
  - {given: {N_Rd_tension: 1000 kN, N_Ed: -999 kN}, expect: {rc_wall.axial: pass}}
  - {given: {N_Rd_tension: 1000 kN, N_Ed: -1001 kN}, expect: {rc_wall.axial: fail}}
  - given: {N_Ed: 3000 kN, l_w: 3 m, M_Rd_start: 400 kNm, M_Rd_end: 900 kNm}
    expect: {rc_wall.bending.least: {status: pass, demand: 300.0 kNm, capacity: 400.0 kNm}}
  - given: {N_Ed: 3000 kN, l_w: 0.5 m, M_Rd_start: 90 kNm, M_Rd_end: 59 kNm}
    expect: {rc_wall.bending.least: {status: fail, demand: 60.00 kNm}}
  - {given: {N_Ed: 0 kN}, expect: {rc_wall.bending.least: not_applicable}}
  - given: {situation: persistent, V_Ed: 500 kN, V_Rd_max: 499 kN, V_Rd_c: 499 kN, V_Rd_s: 400 kN}
    expect: {rc_wall.shear.struts: fail, rc_wall.shear.web: fail}
  - {given: {situation: seismic, ductility_class: DCM, V_Ed: 500 kN, V_Rd_c: 501 kN, V_Rd_s: 400 kN}, expect: {rc_wall.shear.web: pass}}
  - given: {situation: seismic, ductility_class: DCH, l_w: 5 m, cot_theta: 2}
    expect: {rc_wall.shear.web: not_applicable, z_shear: 4.000 m, cot_theta_used: 1.000}
  - {given: {ductility_class: DCM, situation: seismic, V_Ed: 500 kN, V_Rd_max: 500 kN}, expect: {rc_wall.shear.struts: pass}}
  - {given: {ductility_class: DCH, situation: seismic}, expect: {rc_wall.shear.struts: not_applicable}}
  - given: {ductility_class: DCH, situation: persistent, V_Ed: 5 kN, V_Rd_max: 5 kN, V_Rd_c: 5 kN, V_Rd_s: 5 kN}
    expect: {rc_wall.shear.struts: pass, rc_wall.shear.web: pass}
  - {given: {situation: persistent, M_Rd_section: 1000 kNm, M_Rd: 1200 kNm}, expect: {rc_wall.bending.given: pass}}
  - {given: {situation: persistent, M_Rd_section: 1000 kNm, M_Rd: 1201 kNm}, expect: {rc_wall.bending.given: fail}}
  - given: &hinge {ductility_class: DCH, situation: seismic, z: 0 m, M_Rd_section: 1200 kNm, M_Rd: 999 kNm}
    expect: {rc_wall.bending.given: fail}
  - {given: {<<: *hinge, M_Rd: 1000 kNm}, expect: {rc_wall.bending.given: pass}}
  - {given: {<<: *hinge, z: 3 m}, expect: {rc_wall.bending.given: pass}}
  - {given: {<<: *hinge, ductility_class: DCM}, expect: {rc_wall.bending.given: pass}}
  - {given: {<<: *hinge, situation: persistent}, expect: {rc_wall.bending.given: pass}}
  - {given: {holed: false, M_Ed: 0 kNm, M_Rd: 90 kNm, M_Rd_start: 90 kNm, M_Rd_end: 0 kNm}, expect: {rc_wall.bending: fail}}
