# The moment in a masonry wall that spans one way under pressure on its face.
title: Masonry walls that span one way
entity: masonry_wall

functions:
  pier_factor:
    title: Length of wall that a pier carries, over its own
    description: It carries half the way to each neighbouring pier, and the whole way to an end of the wall.
    of: {first: m, last: m}
    formula: >-
      (min(join([2 * l - last], [o.offset + o.width for o in openings if o.pier_after >= l_nib and o.offset + o.width > last])) + last
      - max(join([-first], [o.offset for o in openings if o.pier_before >= l_nib and o.offset < first])) - first) / (2 * (last - first))

values:
  l_nib:
    title: Length below which a pier is a nib, and leaves its load to its neighbours
    unit: m
    formula: 0.04[m2] / t

  k_worst_pier:
    title: Factor on the load of a vertical span, for the pier that takes most from the openings
    symbol: k_pier
    aside: true
    cases:
      - when: count(openings) > 0 and all(o.offset_given for o in openings)
        formula: >-
          max(join([l / l_net], join([pier_factor(o.offset - o.pier_before, o.offset) for o in openings if o.pier_before >= l_nib],
          [pier_factor(o.offset + o.width, o.offset + o.width + o.pier_after) for o in openings if o.pier_after >= l_nib])))
      - formula: l / l_net

  k_span:
    title: Moment coefficient of a one-way span
    cases:
      - when: support in [vertical, horizontal]
        formula: 1 / 8
      - when: support in [vertical_fixed, horizontal_fixed]
        formula: 1 / 12
      - formula: 1 / 2

  M_wind:
    entity: masonry_case
    title: Moment from lateral load at mid-height
    unit: kNm
    may_be_given: true
    keeps_generated: true
    fills_when: "false"
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - when: not takes_pressure
        title: The case gives no pressure on the face, so M_mid is the whole moment
        formula: 0[kNm]
      - when: W_Ed == 0
        formula: 0[kNm]
      - {when: by_flexure and not given(lateral_method), title: The pressure is left to the lateral checks, formula: "0[kNm]"}
      - when: lateral_method == flexure
        note: Pressure on the face is left to the lateral checks, as `lateral_method` asks.
        formula: 0[kNm]
      - when: floors == none or unheld_top
        out_of_range: "the top is free, so the pressure must be checked with `lateral_method: flexure`"
      - title: Simply supported at the top and bottom
        formula: abs(W_Ed) * l * h^2 / 8

exports: [k_worst_pier]

examples:
  - {given: {t: 200 mm, l: 6 m, openings: [{width: 2 m}]}, expect: {k_worst_pier: 1.500}}
  - {given: {t: 200 mm, l: 6 m, openings: [{offset: 2 m, width: 2 m}]}, expect: {k_worst_pier: 1.500}}
  - {given: {t: 200 mm, l: 6 m, openings: [{offset: 3.5 m, width: 2 m}]}, expect: {k_worst_pier: 3.000}}
  - {given: {t: 200 mm, l: 8 m, openings: [{offset: 2 m, width: 2 m}, {offset: 4.5 m, width: 1 m}]}, expect: {k_worst_pier: 4.000}}
  - {given: {t: 200 mm, l: 8 m, openings: [{offset: 0 m, width: 2 m}, {offset: 2.5 m, width: 1 m}]}, expect: {k_worst_pier: 6.000}}
  - {given: {t: 200 mm, l: 8 m, openings: [{offset: 4.5 m, width: 1 m}, {offset: 6 m, width: 2 m}]}, expect: {k_worst_pier: 6.000}}
  - {given: {t: 200 mm, l: 4 m, openings: [{offset: 0.2 m, width: 1 m}]}, expect: {k_worst_pier: 3.500}}
  - {given: {t: 200 mm, l: 4 m, openings: [{offset: 0.19 m, width: 1 m}]}, expect: {k_worst_pier: 1.423}}
  - {entity: masonry_case, given: {<<: &wall {construction: unreinforced, t: 200 mm, l: 2 m, h: 3 m, floors: timber, f_k: 5 MPa, gamma_M_d: 2, N_Ed: 300 kN, M_top: 6 kNm, M_mid: -3 kNm, M_bottom: -9 kNm}, W_Ed: 1.2 kN/m2, lateral_method: flexure}, expect: {M_wind: 0.000 kNm}}
  - {entity: masonry_case, given: {<<: *wall, W_Ed: 1.2 kN/m2, floors: none, h_ef: 5 m}, expect: {M_wind: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, W_Ed: 0 kN/m2, floors: none, h_ef: 5 m}, expect: {M_wind: 0.000 kNm}}
  - {entity: masonry_case, given: {<<: *wall, W_Ed: 1.2 kN/m2, support: C}, expect: {M_wind: out_of_range}}
  - title: A moment that is given on the wall counts in a generated case only where it is the larger
    model:
      building: {snow: false}
      masonry_walls: [{id: W, l: 4 m, h: 3 m, floors: timber, N_G: 100 kN, N_Q: 0 kN, W_k: 2 kN/m2, M_wind: 1 kNm}]
    expect: [{at: [W, Ginf+W], M_wind: 13.50 kNm}, {at: [W, Ginf], M_wind: 1.000 kNm}]
  - {given: {t: 200 mm, l: 6 m, openings: [{offset: 0.5 m, width: 1 m}, {width: 1 m}]}, expect: {k_worst_pier: 1.500}}
  - {entity: masonry_case, given: {takes_pressure: true, W_Ed: 1 kN/m2, by_flexure: true}, expect: {M_wind: 0.00 kNm}}
