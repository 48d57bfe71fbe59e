# A masonry wall of one storey: its size, its place in plan and its openings.
entity: masonry_wall
source: Geometry
confidence: confirmed

entities:
  masonry_wall:
    title: Masonry wall
    collection: masonry_walls
    if_empty: none
    links:
      storey: {to: storey, reverse: masonry_walls}
      direction: {to: direction}
  masonry_case:
    title: Load case of a masonry wall
    parent: masonry_wall
    collection: cases
    label: case
    if_empty: placeholder
  opening:
    title: Opening in a masonry wall
    parent: masonry_wall
    collection: openings
    label: opening
    at_most: 200
    numbered: true
    if_empty: none

inputs:
  t:
    title: Thickness
    unit: mm
    range: [40 mm, 3 m]
    sizes: [100 mm, 115 mm, 150 mm, 175 mm, 200 mm, 240 mm, 250 mm, 300 mm, 365 mm, 380 mm, 440 mm, 500 mm]
  l: {title: "Length, openings included", unit: m, range: [0.05 m, 200 m]}
  construction: {title: Kind of masonry, words: [unreinforced, confined, reinforced]}
  x: {title: "Centre of the wall in plan, x", unit: m, range: [-1e7 m, 1e7 m]}
  y: {title: "Centre of the wall in plan, y", unit: m, range: [-1e7 m, 1e7 m]}

  width: {symbol: b_o, entity: opening, title: Width of the opening, unit: m, range: [0.01 m, 50 m]}
  height: {symbol: h_o, entity: opening, title: Height of the opening, unit: m, range: [0.01 m, 30 m]}
  offset: {symbol: x_o, entity: opening, title: From the start of the wall to the opening's nearer side, unit: m, range: [0 m, 200 m]}

exports: [sized]

values:
  sized: {title: The model gives its sizes in plan, aside: true, formula: given(l) and given(t)}
  angle:
    title: Angle of the wall from the x axis, anticlockwise, from its start to its end
    unit: deg
    may_be_given: true
    range: [-360 deg, 360 deg]
    cases:
      - {when: given(start_x), formula: angle_of_ends}
      - formula: direction.angle

  l_net:
    title: Length less the openings
    unit: m
    may_be_given: true
    range: [0.05 m, 200 m]
    cases:
      - when: count(openings) == 0
        formula: l
      - formula: max(0, l - sum(o.width for o in openings))

  A:
    title: Loaded area in plan
    unit: m2
    formula: t * l_net

refuse:
  - {if: l_net > l, at: l_net, because: the length less the openings cannot exceed the length}
  - {entity: opening, if: width > l or offset + width > l, at: width, because: the opening does not fit in the wall's length}

examples:
  - given: {t: 38 cm, l: 4.4 m}
    expect: {A: 1.672 m2}
  - given: {t: 30 cm, l: 3.79 m, openings: [{width: 1.0 m}, {width: 1.3 m}]}
    expect: {l_net: 1.490 m, A: 0.447 m2}
  - {given: {l: 2 m, openings: [{width: 1.5 m}, {width: 1 m}]}, expect: {l_net: 0.000 m}}
  - {given: {l: 2 m, openings: [{offset: 1.1 m, width: 1 m}]}, expect: {refused: does not fit}}
  - {given: {l: 2 m, l_net: 2.01 m}, expect: {refused: cannot exceed the length}}
  - {given: {l: 4 m}, expect: {sized: false}}
