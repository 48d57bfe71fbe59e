# The flexural strengths of a panel in a load case. Direction 1 fails parallel to the bed joints, 2 across them.
standard: en1996-1-1
entity: masonry_case
source: Lecture notes on laterally loaded walls, Montenegro; OpenAEC Open-Calculations-Studio
confidence: confirmed

inputs:
  retains_soil:
    entity: masonry_wall
    title: The pressure in the written cases comes from soil or another lasting load
    description: Asked where a written persistent case has more than 5 kN/m2 on the face, which wind seldom gives.
    yes_no: true
    judgement: true

values:
  earth_presses:
    title: Earth or another lasting load presses on the face
    clause: 6.3.4
    aside: true
    formula: >-
      pressure_lasts
      or (given(retains_soil) or given(W_Ed) and abs(W_Ed) > 5[kN/m2] and situation == persistent) and retains_soil

  Z:
    entity: masonry_wall
    title: Section modulus for each metre
    clause: 6.3.1(3)
    unit: cm3/m
    formula: t^2 / 6

  f_xd1:
    title: Design flexural strength, failure parallel to the bed joints
    clause: 2.4.1(1)P
    unit: MPa
    cases:
      - when: earth_presses
        title: The bond of the bed joints is not relied on under earth pressure
        clause: 6.3.4
        source: As recalled
        confidence: unconfirmed
        formula: 0[MPa]
      - formula: f_xk1 / gamma_for_mode(gamma_M_flexure)

  f_xd2:
    title: Design flexural strength, failure across the bed joints
    clause: 2.4.1(1)P
    unit: MPa
    formula: f_xk2 / gamma_for_mode(gamma_M_flexure)

  h_ef_lateral:
    entity: masonry_wall
    title: Effective height for the cap on the vertical stress
    unit: m
    cases:
      - when: given(h_ef) or given(rho_2) or floors != none
        formula: h_ef_max
      - title: The top is free
        formula: 2 * h

  sigma_d_max:
    title: Cap on the vertical stress that adds to the flexural strength
    clause: 6.3.1(4)
    unit: MPa
    formula: 0.15 * Phi_m(h_ef_lateral / 450, h_ef_lateral / t_ef) * k_A * f_d

  N_lateral:
    title: Axial force where the moment is greatest
    unit: kN
    cases:
      - when: support == vertical_fixed
        formula: N_top
      - when: support == cantilever and spans == vertically and (given(N_bottom) or given(N_Ed) or exists(combination))
        formula: N_bottom
      - formula: N_mid

  M_lateral:
    title: Moment from the vertical loads that adds to that of the pressure
    clause: 6.4.3
    unit: kNm
    cases:
      - title: The vertical check adds the two
        when: not by_flexure and not (unheld_top and given(M_bottom))
        formula: 0[kNm]
      - when: support == vertical_fixed
        formula: max(abs(M_top), abs(M_mid), abs(M_bottom))
      - title: A wall with a free top bends most at its base
        when: unheld_top
        formula: max(abs(M_mid), abs(M_bottom))
      - formula: abs(M_mid)

  l_lateral:
    title: Length of masonry over which those two spread
    unit: m
    cases:
      - {when: l_net == l, formula: l}
      - {when: spans == vertically, formula: l / k_worst_pier}
      - {when: given(alpha_2), formula: l_net}
      - {title: Yield lines also cross the masonry above and below the openings, formula: l}

  sigma_d_lateral:
    title: Vertical stress that adds to the flexural strength
    clause: 6.3.1(4)
    unit: MPa
    cases:
      - when: N_lateral > 0 and exists(combination)
        formula: min(N_lateral / (t * l_lateral), sigma_d_max)
      - when: N_lateral > 0
        note: Only permanent load counts in favour of a panel, so one of its written cases has to hold the least axial force.
        formula: min(N_lateral / (t * l_lateral), sigma_d_max)
      - formula: N_lateral / A

  f_xd1_app:
    title: Apparent flexural strength, failure parallel to the bed joints
    clause: 6.3.1(4)
    unit: MPa
    cases:
      - when: M_lateral == 0
        formula: max(0, f_xd1 + sigma_d_lateral)
      - title: The moment from the vertical loads takes its share
        clause: 6.4.3
        formula: max(0, f_xd1 + sigma_d_lateral - M_lateral / (Z * l_lateral))

  mu:
    title: Orthogonal ratio of the flexural strengths
    clause: 5.5.5
    cases:
      - when: f_xd1_app <= f_xd2 or f_xd1 > f_xd2 or sides_supported == 0
        formula: f_xd1_app / f_xd2
      - title: The gain from vertical load is counted only as far as the tables go
        formula: 1

examples:
  - {given: &wall {f_xk1: 0.1 MPa, gamma_M: 2, situation: persistent, W_Ed: 5 kN/m2}, expect: {f_xd1: 0.05000 MPa}}
  - {given: {<<: *wall, W_Ed: -5.01 kN/m2}, expect: {f_xd1: unknown}}
  - {given: {<<: *wall, W_Ed: 6 kN/m2, situation: accidental}, expect: {f_xd1: 0.05000 MPa}}
  - {given: {<<: *wall, W_Ed: 6 kN/m2, retains_soil: false}, expect: {f_xd1: 0.05000 MPa}}
  - {given: {<<: *wall, retains_soil: true}, expect: {f_xd1: 0.000 MPa}}
  # Gain from vertical load
  - {given: &panel {t: 200 mm, l: 4 m, h: 3 m, floors: timber, f_k: 4 MPa, f_xk1: 0.1 MPa, f_xk2: 0.4 MPa, gamma_M: 2, support: E, situation: persistent, N_Ed: 40 kN}, expect: {mu: 0.5000}}
  - {given: {<<: *panel, gamma_M_flexure: 2.5}, expect: {f_xd1: 0.04000 MPa, f_xd2: 0.1600 MPa}}
  - {given: {<<: *panel, N_Ed: 400 kN}, expect: {sigma_d_lateral: 0.2238 MPa, mu: 1.000}}
  - {given: {<<: *panel, N_Ed: 400 kN, support: vertical}, expect: {mu: 1.369}}
  - {given: {<<: *panel, N_Ed: 0 kN, f_xk1: 0.5 MPa}, expect: {mu: 1.250}}
  - {given: {<<: *panel, N_Ed: -0.1 kN}, expect: {f_xd1_app: 0.04988 MPa}}
  - {given: {<<: *panel, lateral_method: flexure, M_mid: -0.8 kNm}, expect: {f_xd1_app: 0.07000 MPa}}
  - {given: {<<: *panel, lateral_method: flexure, M_mid: 4 kNm}, expect: {f_xd1_app: 0.0 Pa}}
  - {given: {<<: *panel, floors: none, phi_inf: 1, l: 0.4 m}, expect: {sigma_d_max: 0.08879 MPa}}
  - {given: {<<: *panel, floors: none, h_ef: 7 m}, expect: {h_ef_lateral: 7.000 m}}
  - {given: {<<: *panel, floors: none, rho_2: 2.5}, expect: {h_ef_lateral: 7.500 m}}
  # Openings: yield lines cross the masonry below them too, while a vertical span has only its piers
  - {given: {<<: *panel, openings: [{width: 2 m}]}, expect: {sigma_d_lateral: 0.05000 MPa}}
  - {given: {<<: *panel, openings: [{width: 2 m}], alpha_2: 0.1}, expect: {sigma_d_lateral: 0.1000 MPa}}
  - {given: {<<: *panel, openings: [{offset: 0.5 m, width: 2 m}], support: vertical}, expect: {sigma_d_lateral: 0.1500 MPa}}
  # The section that bends most
  - {given: {support: vertical_fixed, N_top: 10 kN, N_mid: 20 kN}, expect: {N_lateral: 10.00 kN}}
  - {given: {support: vertical, N_top: 10 kN, N_mid: 20 kN, N_bottom: 30 kN}, expect: {N_lateral: 20.00 kN}}
  - {given: {support: cantilever, N_mid: 20 kN, N_bottom: 30 kN}, expect: {N_lateral: 30.00 kN}}
  - {given: {support: cantilever, N_mid: 20 kN, N_Ed: 30 kN}, expect: {N_lateral: 30.00 kN}}
  - {given: {support: cantilever, N_mid: 20 kN}, expect: {N_lateral: 20.00 kN}}
  - {given: {<<: &bent {lateral_method: flexure, M_top: -3 kNm, M_mid: -1 kNm, M_bottom: -2 kNm}, support: E}, expect: {M_lateral: 1.000 kNm}}
  - {given: {<<: *bent, support: vertical_fixed}, expect: {M_lateral: 3.000 kNm}}
  - {given: {<<: *bent, support: vertical_fixed, M_top: 0 kNm}, expect: {M_lateral: 2.000 kNm}}
  - {given: {<<: *bent, support: vertical_fixed, M_mid: -4 kNm}, expect: {M_lateral: 4.000 kNm}}
  - {given: {<<: *bent, support: D}, expect: {M_lateral: 2.000 kNm}}
  - {given: {<<: *bent, support: D, M_mid: -4 kNm}, expect: {M_lateral: 4.000 kNm}}
  - {given: {<<: *bent, support: cantilever, lateral_method: both}, expect: {M_lateral: 2.000 kNm}}
  - {given: {support: cantilever}, expect: {M_lateral: 0.000 kNm}}
  - {given: {<<: *bent, support: vertical, lateral_method: both}, expect: {M_lateral: 0.000 kNm}}
  - model:
      building: {snow: false, wind: false, seismic: false}
      masonry_walls: [{id: W, N_G: 90 kN, N_Q: 0 kN, t: 25 cm, N_lateral: 100 kN, l_lateral: 2 m, sigma_d_max: 0.3 MPa}]
    expect: {at: [W, Ginf], sigma_d_lateral: 0.200 MPa}
