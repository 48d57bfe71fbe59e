# The resistances in plane of any level of a wall, under the forces that act there.
standard: en1996-1-1
entity: masonry_case
source: Pejović, lecture on a confined wall; Gotovac, thesis, 2016, chapter 1
confidence: confirmed

exports: [shear_over, shear_resistance, moment_resistance]

functions:
  shear_over:
    title: Shear resistance of a compressed length
    clause: 6.2(2)
    equation: "6.13"
    of: {N: kN, length: m}
    unit: kN
    formula: shear_strength(N / (t * length)) / gamma_for_mode(gamma_M_shear) * t * length if length > 0 else 0[kN]

  shear_resistance:
    title: Shear resistance of a level
    clause: 6.2(2)
    of: {N: kN, M: kNm}
    unit: kN
    cases:
      - when: construction == confined
        clause: 6.9.2(2)
        confidence: secondary
        formula: >-
          shear_strength(N / A) / gamma_for_mode(gamma_M_shear) * t * confined_length(N, M) + tie_column_shear(gamma_c, tie_stress(N))
      - when: N >= 0
        formula: shear_over(N, compressed_length(run_part * abs(M / N) if M != 0 else 0[m]))
      - title: The wall is in net tension
        formula: 0[kN]

  moment_resistance:
    title: Moment resistance of a level in plane, with a stress block of the given strength
    clause: 6.2(5)
    source: Equilibrium of a rectangular stress block
    of: {N: kN, f_wall: MPa}
    unit: kNm
    cases:
      - when: f_wall == 0
        title: The load lies outside the section
        formula: 0[kNm]
      - when: construction == confined
        clause: 6.9.2(1)
        formula: confined_moment(N, f_wall, f_yd_tie)
      - {title: The piece's part of the whole wall's resistance, when: run_part < 1, formula: "section_moment(0[kN], l, N, k_A * f_wall) / run_part"}
      - formula: section_moment(0[kN], l, N, k_A * f_wall)

examples:
  - title: "A piece has its part of the whole wall's resistance: 200 kN x (1 m - 0.125 m) / 0.4"
    given: {construction: unreinforced, run_part: 0.4, l: 2 m, t: 25 cm, k_A: 0.8, f_d: 4 MPa, N_bottom: 200 kN, Phi_bottom: 1, vertical_method: general}
    expect: {M_Rd_biaxial_bottom: 437.500 kNm}
