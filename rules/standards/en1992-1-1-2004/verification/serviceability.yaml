# Stress limits and the span-to-depth ratio of slabs and beams. The ratios are those of beam-ratios.yaml and slab-ratios.yaml.
standard: en1992-1-1
entity: flexural_case
source: Blueprints, and other open-source design code that cites these clauses
confidence: secondary

inputs:
  brittle_partitions:
    entity: flexural_member
    title: Carries partitions that deflection could damage
    yes_no: true
    default: true

tables:
  K_span_table:
    title: Factor for the structural system
    clause: 7.4.2(2)
    equation: Table 7.4N
    national: true
    by: {system: exact}
    rows:
      - [simply_supported, 1.0]
      - [end_span, 1.3]
      - [interior_span, 1.5]
      - [flat_slab, 1.2]
      - [cantilever, 0.4]

values:
  k_1_stress: {entity: building, title: "Limit on the concrete stress, characteristic combination", clause: 7.2(2), national: true, range: [0.4, 1], formula: 0.6}
  k_2_stress: {entity: building, title: "Limit on the concrete stress, quasi-permanent combination", clause: 7.2(3), national: true, range: [0.3, 0.6], formula: 0.45}
  k_3_stress: {entity: building, title: "Limit on the steel stress, characteristic combination", clause: 7.2(5), national: true, range: [0.5, 1], formula: 0.8}

  in_service:
    title: The case has a serviceability counterpart
    formula: situation in [persistent, transient]

  sets_deflection:
    title: The case is at mid-span, or at the support of a cantilever
    clause: 7.4.2(2)
    formula: in_service and (hogging if system == cantilever else M_Ed > 0)

  rho_deflection:
    title: Tension steel for the span-to-depth ratio, over the area of the web
    clause: 7.4.2(2)
    cases:
      - when: mu_Ed <= mu_lim
        formula: rho_req / beta_w
      - title: All the tension steel counts as needed, and no compression steel
        formula: rho_1 / beta_w

  rho_0:
    entity: flexural_member
    title: Reference ratio of reinforcement
    clause: 7.4.2(2)
    empirical: {f_ck: MPa}
    formula: sqrt(f_ck) / 1000

  span_depth_basic:
    title: Basic limit on the ratio of span to depth
    symbol: lambda_basic
    clause: 7.4.2(2)
    empirical: {f_ck: MPa}
    cases:
      - when: rho_deflection <= rho_0
        equation: 7.16.a
        formula: K_span_table(system) * (11 + 1.5 * sqrt(f_ck) * rho_0 / rho_deflection + 3.2 * sqrt(f_ck) * max(0, rho_0 / rho_deflection - 1)^1.5)
      - equation: 7.16.b
        formula: K_span_table(system) * (11 + 1.5 * sqrt(f_ck) * rho_0 / rho_deflection)

  k_steel_stress:
    title: Factor for the stress in the steel
    clause: 7.4.2(2)
    equation: "7.17"
    note: The factor for the steel stress is kept to 1.5, which is common practice and not a limit of the standard.
    formula: min(500[MPa] / f_yk * rho_1 / (beta_w * rho_deflection), 1.5)

  k_flange:
    title: Factor for a flange more than three times as wide as the web
    clause: 7.4.2(2)
    formula: 0.8 if 3 * beta_w < 1 else 1

  k_long_span:
    entity: flexural_member
    title: Factor for a long span under brittle partitions
    clause: 7.4.2(2)
    cases:
      - when: not brittle_partitions
        formula: 1
      - when: system == flat_slab
        formula: min(1, 8.5[m] / l_eff)
      - formula: min(1, 7[m] / l_eff)

  span_depth_limit:
    title: Limit on the ratio of span to depth
    symbol: lambda_lim
    clause: 7.4.2(2)
    formula: span_depth_basic * k_steel_stress * k_flange * k_long_span

checks:
  .stress.concrete:
    title: Concrete stress in an aggressive environment
    clause: 7.2(2)
    when:
      - {that: in_service, otherwise: stresses are limited in persistent and transient situations}
      - that: exposure in [XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4]
        otherwise: the exposure class is not XD, XF or XS
    require: sigma_c_char <= k_1_stress * f_ck

  .stress.creep:
    title: Concrete stress within the range of linear creep
    clause: 7.2(3)
    when: {that: in_service, otherwise: stresses are limited in persistent and transient situations}
    require: {that: sigma_c_qp <= k_2_stress * f_ck, otherwise: creep is not linear at this stress}

  .stress.steel:
    title: Steel stress
    clause: 7.2(5)
    when: {that: in_service, otherwise: stresses are limited in persistent and transient situations}
    require: sigma_s_char <= k_3_stress * f_yk

  .span_depth:
    entity: flexural_member
    title: Ratio of span to depth
    clause: 7.4.2(2)
    valid_if:
      that: any(c.sets_deflection for c in cases)
      otherwise: no persistent or transient case has the moment at mid-span, or at the support of a cantilever
    require: l_eff / (d_top if system == cantilever else d_bottom) <= min(c.span_depth_limit for c in cases if c.sets_deflection)

refuse:
  - {if: "M_char > 0 if hogging else M_char < 0", at: M_char, because: "a service moment has the sign of M_Ed; give the other sign a case of its own"}
  - {if: "M_qp > 0 if hogging else M_qp < 0", at: M_qp, because: "a service moment has the sign of M_Ed; give the other sign a case of its own"}

examples:
  - title: A lightly stressed slab
    entity: rc_slab_case
    given: &slab {f_ck: 25 MPa, f_yk: 500 MPa, h: 180 mm, cover: 25 mm, bottom: Ø12/150, top: Ø10/100, exposure: XD1,
      system: simply_supported, l_eff: 4 m, situation: persistent, M_Ed: 30 kNm/m, M_char: 21 kNm/m, M_qp: 16 kNm/m}
    expect:
      - {span_depth_basic: 28.916, rc_slab.stress.concrete: {status: pass, utilisation: 0.6098}}
      - {rc_slab.stress.creep: {status: pass, utilisation: 0.6195}}
      - {rc_slab.stress.steel: {status: pass, utilisation: 0.5569}, rc_slab.span_depth: {status: pass, utilisation: 0.6189}}
  - title: An overloaded long span
    entity: rc_slab_case
    given: {<<: *slab, system: end_span, l_eff: 8 m, phi_creep: 2, M_Ed: 60 kNm/m, M_char: 44 kNm/m, M_qp: 35 kNm/m}
    expect:
      - {span_depth_basic: 21.445, rc_slab.stress.concrete: {status: fail, utilisation: 1.278}}
      - {rc_slab.stress.creep: {status: fail, utilisation: 1.355}, rc_slab.stress.steel: {status: fail, utilisation: 1.110}}
      - {rc_slab.span_depth: {status: fail, utilisation: 3.858}}
  - title: A cantilever
    entity: rc_slab_case
    given: {<<: *slab, system: cantilever, l_eff: 1.5 m, M_Ed: -30 kNm/m, M_char: -21 kNm/m, M_qp: -16 kNm/m}
    expect:
      - {span_depth_basic: 11.786, rc_slab.stress.concrete: {status: pass, utilisation: 0.5935}}
      - {rc_slab.stress.creep: {status: pass, utilisation: 0.6029}}
      - {rc_slab.stress.steel: {status: pass, utilisation: 0.5323}, rc_slab.span_depth: {status: pass, utilisation: 0.5656}}
  - {entity: rc_slab_case, given: {<<: *slab, system: flat_slab, l_eff: 9 m}, expect: {span_depth_limit: 49.157}}
  - {entity: rc_slab_case, given: {system: flat_slab, l_eff: 8 m}, expect: {k_long_span: 1.000}}
  - {entity: rc_slab_case, given: {<<: *slab, system: interior_span, l_eff: 9 m, brittle_partitions: false}, expect: {span_depth_limit: 65.061}}
  - title: The neutral axis leaves the flange as the concrete creeps
    entity: rc_beam_case
    given: &beam {f_ck: 30 MPa, f_yk: 450 MPa, b_w: 300 mm, h: 500 mm, b_eff: 1000 mm, h_f: 100 mm, cover: 30 mm, phi_link: 8 mm,
      bottom: 4Ø20, top: 2Ø12, exposure: XF1, system: simply_supported, l_eff: 6 m,
      situation: transient, M_Ed: 190 kNm, M_char: 140 kNm, M_qp: 100 kNm}
    expect:
      - {span_depth_basic: 16.545, rc_beam.stress.concrete: {status: pass, utilisation: 0.4766}}
      - {rc_beam.stress.creep: {status: pass, utilisation: 0.4539}}
      - {rc_beam.stress.steel: {status: pass, utilisation: 0.7666}, rc_beam.span_depth: {status: pass, utilisation: 0.7904}}
  - {entity: rc_beam_case, given: {<<: *beam, b_eff: 900 mm, M_Ed: 2000 kNm}, expect: {k_flange: 1.000, span_depth_limit: 17.618}}
  - {entity: rc_slab_case, given: {<<: *slab, M_Ed: 0 kNm/m}, expect: {rc_slab.span_depth: out_of_range}}
  - {entity: rc_slab_case, given: {<<: *slab, system: cantilever}, expect: {rc_slab.span_depth: out_of_range}}
  - {entity: rc_slab_case, given: {<<: *slab, situation: accidental}, expect: {rc_slab.span_depth: out_of_range}}
  - entity: rc_slab_case
    given: {situation: seismic}
    expect:
      - {rc_slab.stress.concrete: not_applicable, rc_slab.stress.creep: not_applicable}
      - {rc_slab.stress.steel: not_applicable}
  - {entity: rc_slab_case, given: {<<: *slab, exposure: XC4}, expect: {rc_slab.stress.concrete: not_applicable}}
  - {entity: rc_slab_case, given: {<<: *slab, sigma_c_char: 15 MPa}, expect: {rc_slab.stress.concrete: pass}}
  - {entity: rc_slab_case, given: {<<: *slab, sigma_c_qp: 11.25 MPa}, expect: {rc_slab.stress.creep: pass}}
  - {entity: rc_slab_case, given: {<<: *slab, sigma_s_char: 400 MPa}, expect: {rc_slab.stress.steel: pass}}
  - {entity: rc_slab_case, given: {<<: *slab, d_bottom: 125 mm, span_depth_limit: 32}, expect: {rc_slab.span_depth: pass}}
  - {entity: rc_beam_case, given: {beta_w: 0.33}, expect: {k_flange: 0.8000}}
  - {entity: rc_beam_case, given: {situation: persistent, system: end_span, M_Ed: 0.5 Nm}, expect: {sets_deflection: true}}
  - title: The case with the lower limit governs
    model:
      rc_beams:
        - {id: B, system: end_span, l_eff: 6 m, d_bottom: 300 mm, situation: persistent, M_Ed: 50 kNm,
           cases: [{id: light, span_depth_limit: 25}, {id: heavy, span_depth_limit: 16}]}
    expect: [{at: [B], rc_beam.span_depth: {status: fail, utilisation: 1.250}}]
  - {entity: rc_beam_case, given: {M_Ed: -1 kNm, M_char: 0.5 Nm}, expect: {refused: has the sign of M_Ed}}
  - {entity: rc_beam_case, given: {M_Ed: -1 kNm, M_qp: 0.5 Nm}, expect: {refused: has the sign of M_Ed}}
  - {entity: rc_beam_case, given: {M_Ed: 1 kNm, M_char: -0.5 Nm}, expect: {refused: has the sign of M_Ed}}
  - {entity: rc_beam_case, given: {M_Ed: 1 kNm, M_char: 0 kNm, M_qp: 0 kNm}, expect: {hogging: false}}
  - title: The beam under 2.5 times its service moments
    entity: rc_beam_case
    given: {<<: *beam, M_Ed: 475 kNm, M_char: 350 kNm, M_qp: 250 kNm}
    expect: {rc_beam.stress.concrete: fail, rc_beam.stress.creep: fail, rc_beam.stress.steel: fail}
