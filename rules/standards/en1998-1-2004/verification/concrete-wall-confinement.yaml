# The curvature ductility that a wall's base needs, and the confinement of the compressed end that gives it.
standard: en1998-1
entity: rc_case
source: V. Černac, thesis, Ljubljana 2006, which quotes the clauses
confidence: confirmed

functions:
  curvature_ductility:
    entity: rc_wall
    title: Curvature ductility factor for a basic behaviour factor
    clause: 5.2.3.4(3)
    of: {q_basic: ""}
    cases:
      - {when: direction.T_1 >= T_C, equation: "5.4", formula: 2 * q_basic - 1}
      - {equation: "5.5", formula: 1 + 2 * (q_basic - 1) * T_C / direction.T_1}
  class_factor:
    entity: rc_wall
    title: Factor on the curvature ductility for the class of the longitudinal bars
    clause: 5.2.3.4(4)
    of: {class_C: yes_no}
    formula: 1 if class_C else 1.5
  confinement_for:
    title: Effective confinement that a depth of the compressed zone needs
    symbol: alpha_omega
    clause: 5.4.3.4.2(4)
    equation: 5.20 with 5.21
    of: {depth: mm}
    formula: max(0, 30 * mu_phi * eps_syd * depth / l_w - 0.035)

values:
  moment_ratio:
    entity: rc_wall
    title: Greatest ratio of the moment to the resistance at the base
    symbol: k_M
    clause: 5.4.3.4.2(2)
    valid_if: {that: has_base, otherwise: the wall has no seismic case at z = 0 m}
    formula: max(max(1 if c.M_1 >= c.M_Rd else c.M_1 / c.M_Rd for c in s.cases if c.quake) for s in sections if s.at_hinge and s.has_quake)
  mu_phi:
    entity: rc_wall
    title: Curvature ductility factor
    clause: 5.4.3.4.2(2)
    formula: class_factor(steel_class == 'C' and web_steel_class == 'C') * curvature_ductility(max(1, direction.q_0 * moment_ratio))

  nu_d_max:
    entity: rc_wall
    title: Greatest normalised axial force of the seismic cases
    formula: max(max(c.nu_d for c in s.cases if c.quake) for s in sections if s.has_quake)
  exempt:
    entity: rc_wall
    title: The hoops of the boundary elements need follow only EN 1992-1-1
    clause: 5.4.3.4.2(12)
    formula: not high_ductility and (nu_d_max <= 0.15 or nu_d_max <= 0.20 and direction.q <= 0.85 * direction.q_system)
  confined:
    entity: rc_section
    title: The boundary elements must be confined
    formula: critical and not exempt

  omega_wd:
    entity: rc_section
    title: Mechanical volumetric ratio of the hoops
    clause: 5.4.3.2.2(8)
    cases:
      - when: caged
        formula: >-
          hoop_length * A_bars(1, d_bw) / (s_w * b_0 * h_0)
          * f_yd_of(f_yk_hoops, gamma_s_seismic_rc) / (alpha_cc * f_ck / gamma_c_seismic_rc)
      - formula: 0
  alpha_n:
    entity: rc_section
    title: Effectiveness of the confinement in plan
    clause: 5.4.3.2.2(8)
    equation: 5.16a
    formula: max(0, 1 - sum_b_i2 / (6 * b_0 * h_0))
  alpha_s:
    entity: rc_section
    title: Effectiveness of the confinement between the hoops
    clause: 5.4.3.2.2(8)
    equation: 5.17a
    formula: max(0, 1 - s_w / (2 * b_0)) * max(0, 1 - s_w / (2 * h_0))
  alpha_omega:
    entity: rc_section
    title: Effective confinement provided
    clause: 5.4.3.2.2(8)
    formula: alpha_n * alpha_s * omega_wd if caged else 0

  eps_syd: {title: Design yield strain of the boundary bars, clause: 5.4.3.2.2(8), formula: f_yd_boundary / E_s}

  cage_compressed:
    title: The case compresses a boundary element
    formula: not flanged or compressed != start or start_caged

  x_u:
    title: Depth of the neutral axis at the ultimate curvature
    clause: 5.4.3.4.2(5)
    unit: mm
    formula: depth_of(A_core_needed)
  alpha_omega_needed:
    title: Effective confinement needed
    clause: 5.4.3.4.2(4)
    formula: confinement_for(x_u)

  large_flange:
    entity: rc_wall
    title: The flange is thick and wide enough to steady the web
    clause: 5.4.3.4.2(7)
    formula: b_f >= h_s / 15 and l_f >= h_s / 5

  l_c_spalling:
    title: Length over which the concrete may spall
    clause: 5.4.3.4.2(6)
    unit: mm
    formula: x_spalling * (1 - 0.0035 / (0.0035 + 0.1 * alpha_omega_needed))

  needed_at_base:
    entity: rc_wall
    title: Greatest effective confinement needed at the base
    valid_if: {that: has_base, otherwise: the wall has no seismic case at z = 0 m}
    formula: max(max(c.alpha_omega_needed if c.cage_compressed else 0 for c in s.cases if c.quake) for s in sections if s.at_hinge and s.has_quake)

checks:
  rc_wall.confinement:
    title: Confinement of the boundary element
    clause: 5.4.3.4.2(4)
    when: &confined_case
      - {that: quake and critical, otherwise: this is not a seismic case in the critical region of a ductile wall}
      - {that: not exempt, otherwise: "in DCM, so low an axial force needs no confinement"}
      - {that: cage_compressed, otherwise: the case compresses the flange}
    require: alpha_omega >= alpha_omega_needed

  rc_wall.confinement.length:
    title: The confined core covers the concrete that may spall
    clause: 5.4.3.4.2(6)
    when: *confined_case
    unit: mm
    require: (h_0 if caged else 0) >= l_c_spalling

  rc_wall.confinement.flange:
    title: A flange without a boundary element needs no confinement
    resistance: false
    clause: 5.4.3.4.2(7)
    when:
      - {that: flanged and compressed != end and not start_caged, otherwise: the case compresses no unconfined flange}
      - {that: quake and confined, otherwise: this is not a seismic case in a region that must be confined}
    require:
      that: large_flange and (confinement_for(x_u_flange) <= 0 or not high_ductility and x_u_flange <= b_f - cover)
      otherwise: the flange is too small or too highly strained, so the junction must be confined

  rc_wall.confinement.above:
    entity: rc_section
    title: Half the confinement in the storey above the critical region
    clause: 5.5.3.4.5(11)
    when: {that: next_to_critical, otherwise: the section is not in the storey above the critical region of a DCH wall}
    require:
      - omega_wd >= 0.12 / 2
      - alpha_omega >= needed_at_base / 2

examples:
  - model:
      building: {T_C: 0.6 s, ductility_class: DCM}
      directions: [{id: x, q_0: 3, T_1: 0.6 s, q: 2.55, q_system: 3}, {id: y, q_0: 3, T_1: 0.4 s, q: 2.56, q_system: 3}]
      types:
        wall: {z: 0 m, situation: seismic, steel_class: C, M_Rd: 1000 kNm}
      rc_walls:
        - id: A
          type: wall
          direction: x
          sections:
            - id: s
              cases:
                - {id: one, M_analysis: 800 kNm, nu_d: 0.2, alpha_omega_needed: 0.03}
                - {id: two, M_analysis: 500 kNm, nu_d: 0.1, alpha_omega_needed: 0.05}
                - {id: dead, situation: persistent, M_analysis: 990 kNm, nu_d: 0.5}
        - {id: B, type: wall, direction: y, M_analysis: 800 kNm, steel_class: B, nu_d: 0.151}
        - {id: mesh, type: wall, direction: y, M_analysis: 800 kNm, web_steel_class: B}
        - {id: C, type: wall, direction: x, M_analysis: 100 kNm, nu_d: 0.201}
        - {id: D, type: wall, direction: y, M_analysis: 1200 kNm, nu_d: 0.15}
    expect:
      - {at: [A], mu_phi: 3.800, exempt: true, needed_at_base: 0.05000}
      - {at: [B], mu_phi: 7.800, exempt: false}
      - {at: [mesh], mu_phi: 7.800}
      - {at: [C], mu_phi: 1.000, exempt: false}
      - {at: [D], mu_phi: 7.000, exempt: true}
  - {given: {ductility_class: DCH, nu_d_max: 0.1}, expect: {exempt: false}}
  - title: Černac's DCM wall, for which he prints 0.126, 0.571 and 0.711
    entity: rc_section
    given:
      {caged: true, concrete: C30/37, f_yk_hoops: 400 MPa, hoops: Ø6/77, b_0: 154 mm, h_0: 742 mm, hoop_length: 2254 mm,
       sum_b_i2: 2940.5 cm2}
    expect: {omega_wd: 0.1260, alpha_n: 0.5711, alpha_s: 0.7111}
  - entity: rc_section
    given: {caged: false, s_w: 400 mm, b_0: 150 mm, h_0: 150 mm, sum_b_i2: 2000 cm2}
    expect: {omega_wd: 0.000, alpha_omega: 0.000, alpha_n: 0.000, alpha_s: 0.000}
  - given:
      {ductility_class: DCH, situation: seismic, critical: true, caged: true, l_w: 5 m, b_w: 20 cm, b_0: 154 mm, f_cd: 20 MPa,
       N_Ed: 2500 kN, rho_v: 0.0023, f_yd_web: 400 MPa, f_yd_boundary: 340 MPa, mu_phi: 5.48, alpha_omega: 0.028, h_0: 446 mm, l_web: 3.5 m}
    expect:
      {x_u: 1110 mm, alpha_omega_needed: 0.02707, x_spalling: 1020.8 mm, l_c_spalling: 445.1 mm,
       rc_wall.confinement: pass, rc_wall.confinement.length: pass}
  - given:
      {ductility_class: DCH, situation: seismic, critical: true, alpha_omega_needed: 0.03, l_c_spalling: 500 mm, caged: true,
       alpha_omega: 0.029, h_0: 499 mm}
    expect: {rc_wall.confinement: fail, rc_wall.confinement.length: fail}
  - given: {ductility_class: DCH, situation: seismic, critical: true, alpha_omega_needed: 0.03, l_c_spalling: 500 mm, caged: false}
    expect: {rc_wall.confinement: fail, rc_wall.confinement.length: {status: fail, capacity: 0.000 mm}}
  - {given: {shape: barbell, b_barbell: 50 cm, b_w: 20 cm, b_0: 450 mm, h_0: 500 mm, A_compressed: 0.18 m2}, expect: {x_u: 400.0 mm}}
  - {given: {shape: barbell, b_barbell: 50 cm, b_w: 20 cm, b_0: 450 mm, h_0: 500 mm, A_compressed: 0.255 m2}, expect: {x_u: 700.0 mm}}
  - {given: {shape: T, caged: true, compressed: start, A_compressed: 0.2 m2}, expect: {A_core_needed: 0.2000 m2, cage_compressed: false}}
  - {given: {shape: T, caged: true, compressed: start, junction: confined}, expect: {cage_compressed: true}}
  - {given: {h_s: 3 m, b_f: 200 mm, l_f: 0.6 m, shape: T}, expect: {large_flange: true}}
  - {given: {h_s: 3 m, b_f: 199 mm, l_f: 0.6 m, shape: T}, expect: {large_flange: false}}
  - {given: {h_s: 3 m, b_f: 200 mm, l_f: 0.59 m, shape: T}, expect: {large_flange: false}}
  - given:
      {situation: seismic, shape: T, start_caged: false, confined: true, mu_phi: 10, eps_syd: 0.002, l_w: 1.2 m, b_f: 20 cm,
       cover: 20 mm, ductility_class: DCH, large_flange: true, x_u_flange: 69 mm}
    expect: {rc_wall.confinement.flange: pass}
  - given:
      {situation: seismic, shape: T, start_caged: false, confined: true, mu_phi: 10, eps_syd: 0.002, l_w: 1.2 m, b_f: 20 cm,
       cover: 20 mm, ductility_class: DCM, large_flange: true, x_u_flange: 180 mm}
    expect: {rc_wall.confinement.flange: pass}
  - given:
      {situation: seismic, shape: T, start_caged: false, confined: true, mu_phi: 10, eps_syd: 0.002, l_w: 1.2 m, b_f: 20 cm,
       cover: 20 mm, ductility_class: DCH, large_flange: true, x_u_flange: 71 mm}
    expect: {rc_wall.confinement.flange: fail}
  - given:
      {situation: seismic, shape: T, start_caged: false, confined: true, mu_phi: 10, eps_syd: 0.002, l_w: 1.2 m, b_f: 20 cm,
       cover: 20 mm, ductility_class: DCM, large_flange: true, x_u_flange: 181 mm}
    expect: {rc_wall.confinement.flange: fail}
  - given:
      {situation: seismic, shape: T, start_caged: false, confined: true, mu_phi: 10, eps_syd: 0.002, l_w: 1.2 m, b_f: 20 cm,
       cover: 20 mm, ductility_class: DCM, large_flange: false, x_u_flange: 10 mm}
    expect: {rc_wall.confinement.flange: fail}
  - entity: rc_section
    given: {next_to_critical: true, needed_at_base: 0.04, omega_wd: 0.06, alpha_omega: 0.02}
    expect: {rc_wall.confinement.above: pass}
  - entity: rc_section
    given: {next_to_critical: true, needed_at_base: 0.04, omega_wd: 0.0599, alpha_omega: 0.02}
    expect: {rc_wall.confinement.above: fail}
  - entity: rc_section
    given: {next_to_critical: true, needed_at_base: 0.04, omega_wd: 0.06, alpha_omega: 0.0199}
    expect: {rc_wall.confinement.above: fail}
  - given: {ductility_class: DCH, situation: persistent, critical: true, shape: T, start_caged: false}
    expect: {rc_wall.confinement: not_applicable, rc_wall.confinement.length: not_applicable, rc_wall.confinement.flange: not_applicable}
  - given: {ductility_class: DCH, situation: seismic, critical: false, shape: T, start_caged: false}
    expect: {rc_wall.confinement: not_applicable, rc_wall.confinement.length: not_applicable, rc_wall.confinement.flange: not_applicable}
  - {given: {ductility_class: DCH, situation: seismic, critical: true, caged: false}, expect: {rc_wall.confinement.flange: not_applicable}}
  - given: {ductility_class: DCH, situation: seismic, critical: true, shape: T, compressed: end}
    expect: {rc_wall.confinement.flange: not_applicable}
  - given: {ductility_class: DCH, situation: seismic, critical: true, shape: T, start_caged: true}
    expect: {rc_wall.confinement.flange: not_applicable}
  - title: Only the seismic cases at the base set the ductility
    model:
      rc_walls:
        - id: W
          situation: seismic
          M_Rd: 1000 kNm
          sections:
            - {id: base, z: 0 m, M_analysis: 600 kNm, nu_d: 0.1, alpha_omega_needed: 0.02}
            - {id: twin, z: 0 m, M_analysis: 700 kNm, nu_d: 0.1, alpha_omega_needed: 0.03}
            - {id: upper, z: 3 m, M_analysis: 900 kNm, nu_d: 0.3, alpha_omega_needed: 0.09}
    expect:
      - {at: [W], moment_ratio: 0.7000, nu_d_max: 0.3000, needed_at_base: 0.03000}
  - {entity: rc_wall, given: {sections: [{id: s, situation: seismic, cases: [{id: a, nu_d: 0.3}, {id: b, nu_d: 0.1}]}]}, expect: {nu_d_max: 0.30}}
