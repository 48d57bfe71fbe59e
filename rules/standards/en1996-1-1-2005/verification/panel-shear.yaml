# Shear across a panel, along the edges that support it.
standard: en1996-1-1
entity: masonry_case
source: The shear strength of 3.6.2, applied across the wall
confidence: secondary

values:
  t_c_edge:
    title: Thickness that resists shear at a support
    clause: 6.2(3)
    unit: mm
    cases:
      - title: The section may be cracked, so only its compressed part counts
        when: by_eccentricity
        confidence: unconfirmed
        formula: clamp(3 * (t / 2 - max(e_top, e_bottom)), 0, t)
      - formula: t

  sigma_d_edge:
    title: Compression across the least loaded support
    clause: 3.6.2(3)
    unit: MPa
    cases:
      - {when: not as_strip, title: Nothing presses on the joints at the sides, formula: "0[MPa]"}
      - {when: l_net == 0, out_of_range: the openings take the whole length of the wall and leave no pier}
      - {when: unheld_top, formula: N_lateral / (l_net * t_c_edge)}
      - formula: N_top / (l_net * t_c_edge)

  # Under wind the shear is far below any strength, and a panel is then not asked for its mortar and perpends.
  f_vk_least:
    entity: masonry_wall
    title: Least shear strength that the joints can have, with the weakest mortar of any annex and unfilled perpends
    clause: 3.6.2(4)
    unit: MPa
    formula: 0.5 * (min(f_vk0, 0.08[MPa]) if given(f_vk0) else 0.08[MPa])

checks:
  masonry.lateral.shear:
    title: Shear across the panel at its supports
    clause: 6.2(1)P
    unit: kN/m
    when:
      - {that: W_Ed != 0, otherwise: no pressure acts on the face}
      - that: r_Ed > f_vk_least / gamma_for_mode(gamma_M_shear) * t_c_edge
        otherwise: the weakest mortar joint resists this shear
    require: r_Ed <= shear_strength(sigma_d_edge) / gamma_for_mode(gamma_M_shear) * t_c_edge

examples:
  - given: &wall {t: 200 mm, l: 4 m, h: 2 m, support: vertical, gamma_M: 2, situation: persistent, f_b: 10 MPa, perpends: filled, f_vk0: 0.2 MPa, N_Ed: 40 kN, W_Ed: 22 kN/m2}
    expect: {masonry.lateral.shear: {status: pass, utilisation: 1.000}}
  - {given: {<<: *wall, W_Ed: 22.1 kN/m2}, expect: {masonry.lateral.shear: fail}}
  - {given: {<<: *wall, W_Ed: 4 kN/m2}, expect: {masonry.lateral.shear: not_applicable}}
  - {given: {<<: *wall, W_Ed: 4.01 kN/m2}, expect: {masonry.lateral.shear: pass}}
  - {given: {W_Ed: 0 kN/m2}, expect: {masonry.lateral.shear: not_applicable}}
  - title: A wall that is open along its whole length
    given: {<<: *wall, openings: [{width: 4 m, height: 1 m}]}
    expect: {masonry.lateral.shear: out_of_range}
  - {given: {t: 200 mm}, expect: {f_vk_least: 0.04000 MPa}}
  - title: A panel on a damp-proof course without bond slides
    given: {<<: *wall, f_vk0: 0 MPa, N_Ed: 4 kN, W_Ed: 0.5 kN/m2}
    expect: {masonry.lateral.shear: {status: fail, utilisation: 2.500}}
  - {given: {<<: *wall, support: E}, expect: {sigma_d_edge: 0.000 MPa}}
  - {given: {<<: *wall, support: cantilever, N_top: 0 kN}, expect: {sigma_d_edge: 0.05000 MPa}}
  - {given: {<<: *wall, lateral_method: eccentricity, e_top: 60 mm, e_bottom: 10 mm}, expect: {t_c_edge: 120.0 mm, sigma_d_edge: 0.08333 MPa}}
  - {given: {<<: *wall, lateral_method: eccentricity, e_top: 10 mm, e_bottom: 20 mm}, expect: {t_c_edge: 200.0 mm}}
