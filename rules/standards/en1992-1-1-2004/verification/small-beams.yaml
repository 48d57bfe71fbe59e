# The resistances of the lintels and ring beams of a masonry wall. Their bars lie 45 mm from the face.
standard: en1992-1-1
entity: masonry_wall
source: structuralcodes (fib), module ec2_2004.shear
confidence: secondary
exports: [small_beam_moment, small_beam_shear, small_beam_truss]

functions:
  small_beam_moment:
    title: Bending resistance of a rectangle with tension bars alone
    symbol: M_Rd
    clause: 6.1(2)P
    of: {wide: mm, deep: mm, A_bars: mm2, on_concrete: "", on_steel: ""}
    unit: kNm
    formula: >-
      section_resistance(0[kN], [wide], [deep], [deep - 45[mm]], [A_bars], [f_yk / on_steel], alpha_cc * f_ck / on_concrete,
      eps_c2, eps_cu2, n_parabola, E_s).M_top
  small_beam_shear:
    title: Shear resistance without stirrups
    symbol: V_Rd_c
    clause: 6.2.2(1)
    of: {wide: mm, deep: mm, A_bars: mm2, on_concrete: ""}
    unit: kN
    formula: shear_without_links(wide, deep - 45[mm], A_bars, 0[MPa], f_ck, alpha_cc * f_ck / on_concrete, on_concrete)
  small_beam_truss:
    title: Shear resistance of stirrups that lie within 0.75 d of each other, with struts at 45 degrees
    symbol: V_Rd_w
    clause: 6.2.3(3)
    of: {wide: mm, deep: mm, bar: mm, pitch: mm, on_concrete: "", on_steel: ""}
    unit: kN
    cases:
      - when: pitch <= 0.75 * (deep - 45[mm])
        formula: >-
          min(shear_of_links(pi * bar^2 / 2, pitch, 0.9 * (deep - 45[mm]), f_yk / on_steel, 1),
          shear_of_struts(wide, 0.9 * (deep - 45[mm]), f_ck, alpha_cc * f_ck / on_concrete, 1))
      - formula: 0
