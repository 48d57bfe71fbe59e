# Which bars of a boundary element are held: the corners by the hoop, and others by ties spread as evenly as the bars allow.
entity: rc_section
source: Geometry
confidence: confirmed

inputs:
  cross_ties:
    title: Cross-ties or inner hoop legs across each boundary element, at one level
    description: With 0 one hoop runs round the element, and holds its corner bars alone.
    whole: true
    range: [0, 200]
    default: 0
    sizes: [0, 1, 2, 3, 4, 5, 6, 7, 8]
  long_ties:
    title: Ties or inner hoop legs along each boundary element, at one level
    description: They hold the bars between the corners of its short sides.
    whole: true
    range: [0, 18]
    default: 0

functions:
  longest_span:
    entity: rc_wall
    title: Most bar spacings between two held bars of one side
    of: {bars: "", ties: ""}
    formula: ceil((bars - 1) / (ties + 1))
  squared_spans:
    entity: rc_wall
    title: Sum of the squared spans of one side, in bar spacings
    description: Each span is the longest, or one spacing shorter.
    of: {bars: "", ties: ""}
    formula: (bars - 1) * (2 * longest_span(bars, ties) - 1) - (ties + 1) * longest_span(bars, ties) * (longest_span(bars, ties) - 1)
  spacings_in:
    entity: rc_wall
    title: Bar spacings of one side that a distance spans
    of: {distance: mm, pitch: mm, bars: ""}
    formula: clamp(floor(distance / pitch + 0.5), 1, bars - 1)

values:
  b_i_max:
    title: Greatest distance between held bars
    unit: mm
    may_be_given: true
    range: [20 mm, 20 m]
    formula: max(longest_span(bars_along, cross_ties) * pitch_along, longest_span(bars_across, long_ties) * pitch_across)
  sum_b_i2:
    title: Sum of the squared distances between held bars, round the core
    symbol: S_b_i
    unit: cm2
    may_be_given: true
    range: [10 cm2, 1e7 cm2]
    formula: 2 * squared_spans(bars_along, cross_ties) * pitch_along^2 + 2 * squared_spans(bars_across, long_ties) * pitch_across^2
  hoop_length:
    title: Length of the hoops and ties of one level
    symbol: l_hoops
    unit: mm
    may_be_given: true
    range: [100 mm, 200 m]
    formula: (long_ties + 2) * h_0 + (cross_ties + 2) * b_0

  span_along:
    title: Most bar spacings between two held bars, along the wall
    cases:
      - when: given(b_i_max) and b_i_max + 1[mm] < pitch_along
        note: The given b_i_max is less than the spacing of the boundary bars. Check boundary_bars and the size of the core.
        formula: 1
      - when: given(b_i_max) and not given(cross_ties)
        formula: spacings_in(b_i_max, pitch_along, bars_along)
      - formula: longest_span(bars_along, cross_ties)
  span_across:
    title: Most bar spacings between two held bars, across the wall
    cases:
      - when: given(b_i_max) and not given(long_ties)
        formula: spacings_in(b_i_max, pitch_across, bars_across)
      - formula: longest_span(bars_across, long_ties)

refuse:
  - {if: caged and cross_ties > bars_along - 2, at: cross_ties, because: there are more cross-ties than pairs of bars to hold}
  - {if: caged and long_ties > bars_across - 2, at: long_ties, because: there are more long ties than pairs of bars to hold}
  - if: caged and given(b_i_max) and given(cross_ties) and spacings_in(b_i_max, pitch_along, bars_along) < longest_span(bars_along, cross_ties)
    at: b_i_max
    because: so few cross-ties leave the held bars further apart than this
  - if: caged and given(b_i_max) and given(long_ties) and spacings_in(b_i_max, pitch_across, bars_across) < longest_span(bars_across, long_ties)
    at: b_i_max
    because: so few long ties leave the held bars further apart than this

examples:
  - title: Černac's boundary element
    given: {<<: &thin {b_0: 154 mm, h_0: 736 mm, boundary_bars: 10Ø10, d_bw: 6 mm}, cross_ties: 3}
    expect: {b_i_max: 180.0 mm, sum_b_i2: 2972.9 cm2, hoop_length: 2242.0 mm, span_along: 1, span_across: 1}
  - title: Without ties, only the corners are held
    given: *thin
    expect: {b_i_max: 720.0 mm, sum_b_i2: 10748.9 cm2, hoop_length: 1780.0 mm, span_along: 4}
  - given: {<<: &wide {b_0: 442 mm, h_0: 571 mm, boundary_bars: 16Ø16, bars_across: 4, d_bw: 8 mm}, cross_ties: 1}
    expect: {b_i_max: 418.0 mm, sum_b_i2: 6606 cm2, hoop_length: 2468.0 mm, span_along: 3, span_across: 3}
  - given: {<<: *wide, cross_ties: 1, long_ties: 1}
    expect: {b_i_max: 328.2 mm, sum_b_i2: 5053 cm2, hoop_length: 3039.0 mm, span_across: 2}
  - given: {<<: *wide, cross_ties: 1, long_ties: 2}
    expect: {sum_b_i2: 4277 cm2, hoop_length: 3610.0 mm, span_across: 1}
  - title: A given distance says how many bars are held, but adds no tie to the hoops
    given: {<<: *thin, b_i_max: 269 mm}
    expect: {span_along: 1, span_across: 1, hoop_length: 1780.0 mm}
  - {given: {<<: *thin, b_i_max: 271 mm}, expect: {span_along: 2}}
  - {given: {<<: *thin, b_i_max: 50 mm}, expect: {span_along: 1, span_across: 1}}
  - {given: {<<: *thin, b_i_max: 900 mm}, expect: {span_along: 4}}
  - {given: {<<: *wide, b_i_max: 50 mm}, expect: {span_along: 1.000, span_across: 1.000}}
  - {given: {<<: *wide, b_i_max: 280 mm}, expect: {span_along: 3, span_across: 2}}
  - {given: {<<: *wide, b_i_max: 280 mm, cross_ties: 4, long_ties: 2}, expect: {span_along: 1, span_across: 1}}
  - {given: {<<: *thin, b_i_max: 180 mm, cross_ties: 1}, expect: {refused: so few cross-ties}}
  - {given: {<<: *thin, b_i_max: 360 mm, cross_ties: 1}, expect: {span_along: 2}}
  - {given: {<<: *wide, b_i_max: 140 mm, long_ties: 1}, expect: {refused: so few long ties}}
  - {given: {<<: *wide, b_i_max: 280 mm, long_ties: 1}, expect: {span_across: 2}}
  - {given: {boundary_bars: 10, cross_ties: 4}, expect: {refused: more cross-ties}}
  - {given: {boundary_bars: 10, long_ties: 1}, expect: {refused: more long ties}}
  - {given: {boundary_bars: 0, cross_ties: 3, long_ties: 1}, expect: {caged: false}}
  - {given: {bars_along: 5, cross_ties: 1}, expect: {span_along: 2.00}}
