# The moments across a masonry wall that its floors and the wall above give it. A positive one moves the load to the wall's left.
title: Moments from the floors, from the plan
entity: masonry_wall

exports: [share_top, share_bottom, fixing_Q_top]

functions:
  worse:
    title: Of an imposed load on the left or on the right, the one that gives the greater moment with the permanent
    of: {permanent: kNm, left: kNm, right: kNm}
    unit: kNm
    formula: left if abs(permanent + left) >= abs(permanent + right) else right

values:
  slabs_at_top: {title: A slab turns the wall's top, formula: abs(path.top_G) + path.top_Q_left + path.top_Q_right + abs(path.top_S) > 0}
  slabs_at_bottom: {title: A slab turns the wall's bottom, formula: abs(path.bottom_G) + path.bottom_Q_left + path.bottom_Q_right + abs(path.bottom_S) > 0}
  share_top:
    title: The wall's share of the slabs' moment at its top
    cases:
      - {when: not slabs_at_top, formula: 0}
      - when: all(given(f.thickness) or f.of_timber for f in storey.floors)
        formula: joint_share(path.k_above, path.k_top)
      - note: For the moments that it gives its walls, a slab without `thickness` is taken to be as thin as 1/35 of its span.
        formula: joint_share(path.k_above, path.k_top)
  share_bottom:
    title: The wall's share of the slabs' moment at its bottom
    formula: joint_share(path.k_below, path.k_bottom) if slabs_at_bottom else 0

  e_joists:
    title: Eccentricity of a timber floor, whose pressure is greatest at the face of the wall
    unit: mm
    cases:
      - {when: given(floor_bearing), formula: t / 2 - as_given(floor_bearing) / 3}
      - {when: path.R_Q_left + path.R_Q_right + abs(path.R_G) == 0, formula: "0[mm]"}
      - note: A timber floor without `floor_bearing` is taken to bear on half the thickness of its walls.
        formula: t / 3
  e_slab:
    title: Eccentricity of a slab that bears on a part of the thickness
    unit: mm
    formula: path.slab_side * (t - as_given(floor_bearing)) / 2 if given(floor_bearing) else 0

  G_leaning: {title: Moment from permanent loads that no slab relieves, unit: kNm, formula: path.leaning_G}
  G_at_top:
    title: Moment at the top from permanent loads
    unit: kNm
    formula: share_top * path.top_G + e_joists * path.R_G + e_slab * path.floor_G + G_leaning
  G_at_bottom: {title: Moment at the bottom from permanent loads, unit: kNm, formula: -share_bottom * path.bottom_G}
  G_at_mid: {title: Moment at mid-height from permanent loads, unit: kNm, formula: (G_at_top + G_at_bottom) / 2}
  S_at_top:
    title: Moment at the top from snow
    unit: kNm
    formula: share_top * path.top_S + e_joists * path.R_S + e_slab * path.floor_S + path.leaning_S
  S_at_bottom: {title: Moment at the bottom from snow, unit: kNm, formula: -share_bottom * path.bottom_S}
  S_at_mid: {title: Moment at mid-height from snow, unit: kNm, formula: (S_at_top + S_at_bottom) / 2}

  Q_either_side: {title: Moment at the top from imposed loads wherever they stand, unit: kNm, formula: e_slab * path.floor_Q + path.leaning_Q}
  Q_from_left:
    title: Moment at the top from imposed loads on the left
    unit: kNm
    formula: Q_either_side + share_top * path.top_Q_left + e_joists * path.R_Q_left
  Q_from_right:
    title: Moment at the top from imposed loads on the right
    unit: kNm
    formula: Q_either_side - share_top * path.top_Q_right - e_joists * path.R_Q_right
  Q_at_top: {title: Moment at the top from imposed loads, unit: kNm, formula: "worse(G_at_top, Q_from_left, Q_from_right)"}
  Q_at_bottom:
    title: Moment at the bottom from imposed loads
    unit: kNm
    formula: worse(G_at_bottom, share_bottom * path.bottom_Q_right, -share_bottom * path.bottom_Q_left)
  Q_at_mid:
    title: Moment at mid-height from imposed loads
    unit: kNm
    formula: worse(G_at_mid, (Q_from_left + share_bottom * path.bottom_Q_right) / 2, (Q_from_right - share_bottom * path.bottom_Q_left) / 2)
  fixing_Q_top:
    title: The slabs' part of the imposed loads' moment at the top
    unit: kNm
    formula: share_top * (path.top_Q_left if Q_at_top == Q_from_left else -path.top_Q_right)

examples:
  - title: A slab turns the wall if any one of its loads does
    given: {path: {top_G: -0.3 kNm, bottom_G: -0.3 kNm}}
    expect: &turned {slabs_at_top: true, slabs_at_bottom: true}
  - {given: {path: {top_Q_left: 0.3 kNm, bottom_Q_left: 0.3 kNm}}, expect: *turned}
  - {given: {path: {top_Q_right: 0.3 kNm, bottom_Q_right: 0.3 kNm}}, expect: *turned}
  - {given: {path: {top_S: -0.3 kNm, bottom_S: -0.3 kNm}}, expect: *turned}
  - {given: {t: 30 cm, path: {G: 9 kN}}, expect: {share_top: 0.00, share_bottom: 0.00, e_joists: 0.00 mm}}
  - title: Joists bear a third of the thickness off centre if they bring any load
    given: {t: 30 cm, path: {R_G: -0.5 kN, R_Q_left: 0.5 kN}}
    expect: {e_joists: 100.0 mm}
  - {given: {t: 30 cm, path: {R_Q_left: 0.5 kN, R_Q_right: 0.5 kN}}, expect: {e_joists: 100.0 mm}}
  - {given: {t: 30 cm, path: {R_G: 0.5 kN, R_Q_right: 0.5 kN}}, expect: {e_joists: 100.0 mm}}
  - title: Slabs, joists, a bearing on a part of the thickness and a balcony add up
    given:
      t: 30 cm
      floor_bearing: 180 mm
      share_top: 0.4
      share_bottom: 0.25
      path:
        {slab_side: -1, top_G: 10 kNm, R_G: 20 kN, floor_G: 50 kN, leaning_G: -12 kNm, bottom_G: 4 kNm,
         top_S: 5 kNm, R_S: 10 kN, floor_S: 20 kN, leaning_S: 0.5 kNm, bottom_S: 2 kNm,
         top_Q_left: 3 kNm, top_Q_right: 6 kNm, R_Q_left: 5 kN, R_Q_right: 10 kN, floor_Q: 15 kN, bottom_Q_left: 8 kNm, bottom_Q_right: 2 kNm}
    expect:
      {e_joists: 90.0 mm, e_slab: -60.0 mm, G_at_top: -9.200 kNm, S_at_top: 2.200 kNm, S_at_bottom: -0.500 kNm, S_at_mid: 0.850 kNm,
       Q_from_left: 0.750 kNm, Q_from_right: -4.200 kNm, Q_at_top: -4.200 kNm, Q_at_mid: -3.100 kNm, fixing_Q_top: -2.400 kNm}
  - given: {G_at_mid: -5 kNm, Q_from_left: -4 kNm, Q_from_right: 1 kNm, share_bottom: 0.5, path: {bottom_Q_right: 2 kNm}}
    expect: {Q_at_mid: -1.500 kNm}
