# Panels under lateral load. Moments are for each metre; direction 1 fails parallel to the bed joints, 2 across them.
standard: en1996-1-1
entity: masonry_case
source: Lecture notes on laterally loaded walls, Montenegro; OpenAEC Open-Calculations-Studio
confidence: confirmed

values:
  near_doubtful_cell:
    title: The coefficient is interpolated from case J, mu 0.05, h/l 2.00
    clause: Annex E
    formula: support == J and mu < 0.1 and h / l_panel > 1.75

  k_thick:
    title: Factor that counts a thick wall as one of 250 mm, the limit to which yield lines are accepted
    clause: Annex E
    formula: max(1, t / 250[mm])^2 if spans == two_ways and not given(alpha_2) else 1

  alpha_2:
    title: Bending moment coefficient, failure across the bed joints
    clause: Annex E
    may_be_given: true
    range: [0.001, 2]
    cases:
      - when: l_net < l - sum(o.width for o in openings)
        out_of_range: the openings are known only by l_net; list them, or give alpha_2 or a vertical span as the support
      - when: not in_annex_e(mu)
        title: The tables do not cover the panel, so it is analysed by yield lines
        clause: 5.5.5
        formula: k_thick * yield_lines.alpha
      - when: near_doubtful_cell
        confidence: unconfirmed
        note: >-
          The coefficient rests on a doubtful cell of Annex E (case J, mu 0.05, h/l 2.00), printed as 0.959.
          The safer 1.038 of yield-line theory is used.
        formula: k_thick * alpha_2_table(support, mu, h / l_panel)
      - when: k_thick > 1
        formula: k_thick * alpha_2_table(support, mu, h / l_panel)
      - formula: alpha_2_table(support, mu, h / l_panel)

  m_1:
    title: Moment for a unit pressure, failure parallel to the bed joints
    clause: 5.5.5
    unit: m2
    valid_if: &held
      - {that: not (top_supported and given(floors) and floors == none), otherwise: "the panel counts on a support at its top, but `floors: none` says that the top is free"}
      - {that: edges_held, otherwise: the panel counts on an edge that nothing holds}
    cases:
      - when: spans == two_ways
        equation: "5.17"
        formula: mu * alpha_2 * l_panel^2
      - when: spans == vertically
        title: The piers also take the load on the openings
        formula: k_span * h^2 * k_worst_pier

  m_2:
    title: Moment for a unit pressure, failure across the bed joints
    clause: 5.5.5
    unit: m2
    valid_if: *held
    cases:
      - when: spans == two_ways
        equation: "5.18"
        formula: alpha_2 * l_panel^2
      - when: l_net < l
        out_of_range: an opening cuts the horizontal span; list the openings in place of l_net
      - when: spans == horizontally
        formula: k_span * l_panel^2

  M_Ed1:
    title: Design moment, failure parallel to the bed joints
    clause: 5.5.5
    unit: kNm/m
    formula: m_1 * W_leaf

  M_Ed2:
    title: Design moment, failure across the bed joints
    clause: 5.5.5
    unit: kNm/m
    formula: m_2 * W_leaf

  M_Rd1:
    title: Moment resistance, failure parallel to the bed joints
    clause: 6.3.1(3)
    equation: "6.15"
    unit: kNm/m
    formula: f_xd1_app * Z

  M_Rd2:
    title: Moment resistance, failure across the bed joints
    clause: 6.3.1(3)
    equation: "6.15"
    unit: kNm/m
    formula: f_xd2 * Z

  W_Rd_leaf:
    title: Largest design pressure that the loaded leaf takes
    clause: 6.3.1(1)P
    unit: kN/m2
    cases:
      - when: spans == vertically
        formula: M_Rd1 / m_1
      - title: With mu, direction 1 never governs a panel that spans two ways
        formula: M_Rd2 / m_2

  W_Rd_outer:
    title: Largest design pressure that the unloaded leaf takes
    clause: 6.3.1(1)P
    unit: kN/m2
    cases:
      - {when: spans == vertically, formula: M_Rd1_outer / m_1}
      - {when: spans == horizontally, formula: M_Rd2_outer / m_2}
      - {when: given(alpha_2), formula: "min(M_Rd1_outer / m_1, M_Rd2_outer / m_2)"}
      - {when: in_annex_e(mu_outer), formula: "M_Rd2_outer / (alpha_2_table(support, mu_outer, h / l_panel) * l_panel^2)"}
      - formula: M_Rd2_outer / (yield_lines_outer.alpha * l_panel^2)

  W_Rd:
    title: Largest design pressure that the panel takes
    clause: 6.3.1(1)P
    unit: kN/m2
    cases:
      - {when: on_posts, formula: W_Rd_posts}
      - {when: leaves_share, clause: 6.3.1(6), formula: W_Rd_leaf + W_Rd_outer}
      - formula: W_Rd_leaf

  W_leaf:
    title: Pressure on the loaded leaf
    unit: kN/m2
    cases:
      - when: leaves_share
        title: The leaves share the pressure by their strengths, so both are used to the same degree
        clause: 6.3.1(6)
        source: As recalled
        confidence: unconfirmed
        formula: abs(W_Ed) * W_Rd_leaf / W_Rd
      - formula: abs(W_Ed)

  W_k_max:
    title: Largest characteristic wind pressure that the panel takes
    clause: 6.3.1(1)P
    unit: kN/m2
    formula: W_Rd / gamma_Q

checks:
  masonry.lateral.parallel:
    title: Lateral load, failure parallel to the bed joints
    clause: 6.3.1(1)P
    equation: "6.14"
    when:
      - &loaded {that: W_Ed != 0, otherwise: no pressure acts on the face}
      - &in_flexure
        that: not by_eccentricity
        otherwise: the pressure is checked as an eccentricity of the vertical load
        instead: masonry.vertical.mid
      - &no_posts {that: not on_posts, otherwise: the wall spans between posts, instead: masonry.lateral.posts}
      - {that: spans != horizontally, otherwise: the panel spans horizontally}
    valid_if: &covered
      - {that: construction != reinforced, otherwise: reinforced masonry (6.6) is not covered}
      - that: k_thick == 1 or not (M_Rd2 < M_Ed2 <= k_thick * M_Rd2)
        otherwise: the panel holds only if yield lines are accepted above 250 mm of thickness; give alpha_2, or a one-way span as the support
    require:
      - M_Ed1 <= M_Rd1
      - {that: M_Rd1 > 0, otherwise: no flexural strength is left}
      - &compressed {that: N_mid >= 0, otherwise: the wall is in net tension}

  masonry.lateral.perpendicular:
    title: Lateral load, failure across the bed joints
    clause: 6.3.1(1)P
    equation: "6.14"
    when:
      - *loaded
      - *in_flexure
      - *no_posts
      - {that: spans != vertically, otherwise: the panel spans vertically}
    valid_if: *covered
    require: [M_Ed2 <= M_Rd2, *compressed]

examples:
  - given: &panel {construction: unreinforced, t: 200 mm, l: 4 m, h: 3 m, floors: timber, f_k: 4 MPa, f_xk1: 0.1 MPa, f_xk2: 0.4 MPa, gamma_M: 2, support: E, situation: persistent, N_Ed: 0 kN, W_Ed: -0.8 kN/m2}
    expect: {M_Rd1: 0.3333 kNm/m, M_Rd2: 1.333 kNm/m, W_Rd: 1.412 kN/m2, W_k_max: 0.9416 kN/m2, masonry.lateral.parallel: {status: pass, utilisation: 0.5664}, masonry.lateral.perpendicular: {status: pass, utilisation: 0.5664}}
  - {given: {<<: *panel, W_Ed: 1.42 kN/m2}, expect: {masonry.lateral.parallel: fail, masonry.lateral.perpendicular: fail}}
  - {given: {<<: *panel, W_Ed: 0 kN/m2}, expect: {masonry.lateral.parallel: not_applicable, masonry.lateral.perpendicular: not_applicable}}
  - {given: {<<: *panel, lateral_method: eccentricity}, expect: {masonry.lateral.parallel: not_applicable, masonry.lateral.perpendicular: not_applicable}}
  - {given: {<<: *panel, construction: reinforced}, expect: {masonry.lateral.parallel: out_of_range, masonry.lateral.perpendicular: out_of_range}}
  # Gain from vertical load
  - {given: {<<: *panel, N_Ed: 40 kN}, expect: {mu: 0.5000, M_Rd1: 0.6667 kNm/m, W_Rd: 1.894 kN/m2}}
  - {given: {<<: *panel, N_Ed: 400 kN}, expect: {sigma_d_lateral: 0.2238 MPa, mu: 1.000, M_Rd1: 1.825 kNm/m}}
  - {given: {<<: *panel, N_Ed: -0.1 kN}, expect: {f_xd1_app: 0.04988 MPa, masonry.lateral.parallel: fail, masonry.lateral.perpendicular: fail}}
  - {given: {<<: *panel, N_Ed: -50 kN, support: vertical}, expect: {f_xd1_app: 0.0 Pa, M_Rd1: 0.000 kNm/m, masonry.lateral.parallel: fail}}
  # Limits of Annex E
  - {given: {<<: *panel, t: 250 mm}, expect: {alpha_2: 0.05900}}
  - {given: {<<: *panel, t: 300 mm, W_Ed: 2.2 kN/m2}, expect: {alpha_2: 0.08496, W_Rd: 2.207 kN/m2, masonry.lateral.parallel: pass, masonry.lateral.perpendicular: pass}}
  - {given: {<<: *panel, t: 300 mm, W_Ed: 2.21 kN/m2}, expect: {masonry.lateral.parallel: out_of_range, masonry.lateral.perpendicular: out_of_range}}
  - {given: {<<: *panel, t: 300 mm, W_Ed: 3.18 kN/m2}, expect: {masonry.lateral.parallel: fail, masonry.lateral.perpendicular: fail}}
  - {given: {<<: *panel, t: 500 mm, support: J, l: 1.5 m, f_xk1: 0.02 MPa}, expect: {alpha_2: 4.152}}
  - {given: {<<: *panel, l_net: 3.9 m}, expect: {masonry.lateral.parallel: out_of_range, masonry.lateral.perpendicular: out_of_range}}
  - {given: {<<: *panel, t: 300 mm, alpha_2: 0.05}, expect: {M_Ed1: 0.1600 kNm/m, M_Ed2: 0.6400 kNm/m}}
  - {given: {<<: *panel, support: J, l: 1.5 m, f_xk1: 0.02 MPa}, expect: {alpha_2: 1.038}}
  - {given: {t: 200 mm, l: 5 m, h: 3 m, support: A, mu: 0.45}, expect: {alpha_2: 0.06510}}
  - {given: {support: J, mu: 0.099, l: 2 m, h: 3.52 m}, expect: {near_doubtful_cell: true}}
  - {given: {support: J, mu: 0.1, l: 2 m, h: 4 m}, expect: {near_doubtful_cell: false}}
  - {given: {support: J, mu: 0.05, l: 2 m, h: 3.5 m}, expect: {near_doubtful_cell: false}}
  - {given: {support: K, mu: 0.05, l: 2 m, h: 4 m}, expect: {near_doubtful_cell: false}}
  # One-way spans
  - {given: {<<: *panel, support: vertical}, expect: {M_Ed1: 0.9000 kNm/m, W_Rd: 0.2963 kN/m2, masonry.lateral.parallel: {status: fail, utilisation: 2.700}, masonry.lateral.perpendicular: not_applicable}}
  - {given: {<<: *panel, support: vertical, t: 300 mm, l_net: 3 m, W_Ed: 0.5 kN/m2}, expect: {M_Ed1: 0.7500 kNm/m, masonry.lateral.parallel: pass}}
  - {given: {<<: *panel, support: horizontal_fixed, W_Ed: 1.25 kN/m2}, expect: {W_Rd: 1.000 kN/m2, masonry.lateral.parallel: not_applicable, masonry.lateral.perpendicular: {status: fail, utilisation: 1.250}}}
  - {given: {<<: *panel, support: horizontal_fixed, W_Ed: 1 kN/m2}, expect: {masonry.lateral.perpendicular: pass}}
  - {given: {<<: *panel, support: horizontal, l_net: 3 m}, expect: {masonry.lateral.perpendicular: out_of_range}}
  - title: A cantilever bends most at its base, where its whole weight helps
    given: &garden
      {construction: unreinforced, t: 327 mm, l: 4 m, h: 1.8 m, floors: none, support: cantilever, lateral_method: flexure, phi_inf: 1,
       f_k: 7.5 MPa, f_xk1: 0.1 MPa, gamma_M: 2.5, situation: persistent, N_mid: 23.55 kN, N_bottom: 47.1 kN, M_mid: 0 kNm, M_bottom: 0 kNm, W_Ed: 0.75 kN/m2}
    expect: {M_Ed1: 1.215 kNm/m, masonry.lateral.parallel: {status: pass, utilisation: 0.897}}
  - title: A line load at its top adds to the wind there
    given: {<<: *garden, h: 2 m, f_xk1: 0.25 MPa, N_mid: 26 kN, N_bottom: 52 kN, M_mid: 3.6 kNm, M_bottom: 7.2 kNm, W_Ed: 0.55 kN/m2}
    expect: {M_Rd1: 0.691 kNm/m, masonry.lateral.parallel: fail}
  # Supports that the model contradicts
  - {given: {<<: *garden, support: vertical}, expect: {W_Rd: out_of_range}}
  - {given: {<<: *panel, floors: none}, expect: {W_Rd: out_of_range}}
  - {given: {<<: *panel, edges_held: false}, expect: {masonry.lateral.parallel: out_of_range, masonry.lateral.perpendicular: out_of_range}}
  # Cavity walls. The outer leaf has mu = 0.5, and so alpha_2 = 0.044.
  - given: &cavity {<<: *panel, t_outer: 100 mm, f_xk1_outer: 0.6 MPa, f_xk2_outer: 1.2 MPa, W_Ed: -2 kN/m2}
    expect: {W_Rd_outer: 1.420 kN/m2, W_Rd: 2.833 kN/m2, masonry.lateral.perpendicular: {status: pass, utilisation: 0.706}}
  - {given: {<<: *panel, t_outer: 100 mm}, expect: {W_Rd: 1.412 kN/m2}}
  - {given: {<<: *cavity, support: vertical}, expect: {W_Rd_outer: 0.4444 kN/m2, masonry.lateral.parallel: {status: fail, utilisation: 2.700}}}
  - {given: {<<: *cavity, support: horizontal}, expect: {W_Rd_outer: 0.5000 kN/m2}}
  - {given: {<<: *cavity, alpha_2: 0.05}, expect: {W_Rd_outer: 1.250 kN/m2}}
  - {given: {<<: *cavity, alpha_2: 0.05, f_xk1_outer: 0.15 MPa}, expect: {W_Rd_outer: 0.6250 kN/m2}}
  - {given: {spans: two_ways, support: other, l_panel: 4 m, M_Rd2_outer: 2 kNm/m, yield_lines_outer: {alpha: 0.05}, mu_outer: 0.5}, expect: {W_Rd_outer: 2.500 kN/m2}}
