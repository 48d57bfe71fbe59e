# The self-weight of walls, and the category of the imposed load on a masonry wall.
standard: en1991-1-1
entity: masonry_wall
source: Statics, as in Gotovac (2016), 5.2
confidence: confirmed

exports: [G_confining]

inputs:
  category:
    title: Category of use of the imposed load, where it does not come from the storeys
    clause: "6.3"
    source: Statics
    words: [A, B, C, D, E, F, G, H]

functions:
  heavier:
    title: Weight of concrete of this thickness, less that of the masonry which it replaces
    of: {across: m}
    unit: kN/m2
    formula: max(0, 25[kN/m3] * across - unit_weight * min(t, across))

values:
  unit_weight:
    title: Weight of the wall by volume, with its finishes and tie-columns
    description: Where Tiebeam places the tie-columns, it adds their concrete and that of the ring beam.
    clause: "5.2"
    unit: kN/m3
    range: [2 kN/m3, 35 kN/m3]
    may_be_given: true
    when: given(masonry_kind)
    formula: w_of_kind
  G_wall:
    title: Weight of the wall
    clause: "5.2"
    unit: kN
    may_be_given: true
    range: [0 kN, 2e4 kN]
    cases:
      - when: count(openings) > 0 or gabled and l_net == l
        formula: unit_weight * t * max(0, A_face - sum(o.width * o.height for o in openings)) + G_confining
      - formula: unit_weight * A * h + G_confining
  G_confining:
    title: What placed tie-columns and the ring beam weigh more than the masonry in their place
    clause: "5.2"
    unit: kN
    cases:
      - when: ties_placed
        formula: A_face / l * sum(c.l_within * heavier(c.t_c) for c in tie_columns) + ring_surplus * (l - sum(c.l_within for c in tie_columns))
      - formula: 0[kN]
  l_within:
    entity: tie_column
    title: Length of the wall that the tie-column takes
    unit: m
    formula: min(l, offset + b_c / 2) - max(0, offset - b_c / 2)
  ring_surplus:
    title: What the ring beam below the slab weighs more than masonry
    unit: kN/m
    cases:
      - {when: not (given(b_ring) and given(h_ring)), formula: "0[kN/m]"}
      - {when: "in_attic or h < storey.height - 0.6[m]", formula: heavier(b_ring) * h_ring}
      - formula: heavier(b_ring) * max(0, h_ring - (storey.height - h))

  G_storey:
    entity: rc_wall_storey
    title: Weight of the wall in this storey
    source: Gotovac 2016, chapter 5; an open-source program that cites Table 4.2
    confidence: secondary
    unit: kN
    formula: 25[kN/m3] * A_wall * storey.height * solid_share

examples:
  - given: {unit_weight: 12 kN/m3, t: 30 cm, l: 4 m, h: 2.5 m, openings: [{width: 1.5 m, height: 1.2 m}]}
    expect: {G_wall: 29.52 kN}
  - {given: {unit_weight: 12 kN/m3, t: 30 cm, l: 4 m, l_net: 3 m, h: 2.5 m}, expect: {G_wall: 27.00 kN}}
  - {given: {unit_weight: 12 kN/m3, t: 30 cm, l: 4 m, h: 2.5 m, h_start: 0 m, h_end: 0 m}, expect: {G_wall: 18.00 kN}}
  # Each wall is 4 m long, with 0.5 m of tie-columns. Concrete weighs 4.5 kN/m2 more than this masonry.
  - title: Placed tie-columns and the ring beam below the slab are weighed
    model:
      building: {outline: [[0 m, 0 m], [4 m, 0 m], [4 m, 9 m], [0 m, 9 m]]}
      storeys: [{id: ground, height: 3 m, thickness: 20 cm}]
      types:
        bare: &bare {storey: ground, t: 30 cm, unit_weight: 10 kN/m3, construction: confined, ties: 250x300, tie_bars: 4Ø14, tie_stirrups: Ø8/150}
        ringed: {<<: *bare, ring_beam: 300x300}
      masonry_walls:
        - {id: bare, type: bare, start: [0 m, 0 m], end: [4 m, 0 m]}
        - {id: ringed, type: ringed, start: [0 m, 2 m], end: [4 m, 2 m], openings: 1 x 1 m at 1 m}
        - {id: low, type: ringed, start: [0 m, 4 m], end: [4 m, 4 m], h: 2.39 m, floors: none}
        - {id: own, type: ringed, start: [0 m, 6 m], end: [4 m, 6 m], place_ties: false}
        - {id: proud, type: bare, start: [0 m, 8 m], end: [4 m, 8 m], t: 20 cm, ring_beam: 200x150}
    expect:
      - {at: [bare], G_wall: 39.90 kN, w_a: 3.000 kN/m2}
      - {at: [ringed], G_wall: 38.48 kN}
      - {at: [low], G_confining: 10.10 kN, w_a: 4.057 kN/m2}
      - {at: [own], G_wall: 33.60 kN}
      - {at: [proud], G_confining: 7.700 kN}
  - model: {storeys: [{id: 1, height: 3 m}], rc_walls: [{id: W, A_wall: 1 m2, solid_share: 0.8}]}
    expect: {at: [W, 1], G_storey: 60.0 kN}
  - {given: {b_ring: 20 cm}, expect: {ring_surplus: 0.0 kN/m}}
