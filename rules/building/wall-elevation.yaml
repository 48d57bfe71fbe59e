# A masonry wall seen from the front: a top that slopes, as a gable's does, and how high its openings stand.
entity: masonry_wall
source: Geometry
confidence: confirmed

inputs:
  sill: {symbol: h_sill, entity: opening, title: Height of the opening's bottom above the floor, unit: m, range: [0 m, 30 m]}
  h_start:
    title: Height at the start of a wall whose top slopes
    description: "`h` is then the greatest height. Write `0 m` at the foot of a triangle."
    unit: m
    range: [0 m, 30 m]
  h_end: {title: Height at the end of a wall whose top slopes, unit: m, range: [0 m, 30 m]}

values:
  h_left: {title: Height of the wall at its start, unit: m, formula: h_start if given(h_start) else h_eaves if gable else h}
  h_right: {title: Height of the wall at its end, unit: m, formula: h_end if given(h_end) else h_eaves if gable else h}
  gabled:
    title: The top of the wall slopes
    formula: (gable or given(h_start) or given(h_end)) and min(h_left, h_right) < h
  l_ridge:
    title: From the start of the wall to its highest point
    unit: m
    may_be_given: true
    range: [0 m, 200 m]
    cases:
      - {when: h_left == h, formula: "0[m]"}
      - {when: h_right == h, formula: l}
      - {when: h_left == h_right, formula: l / 2}
  A_face:
    title: Area of the wall's face, openings included
    unit: m2
    cases:
      - when: gabled
        formula: (l_ridge * (h + h_left) + (l - l_ridge) * (h + h_right)) / 2
      - formula: l * h

exports: [gabled, A_face, h_left, h_right]

refuse:
  - {if: given(h_start) and h_start > h, at: h_start, because: "h is the wall's greatest height, so no end can be higher"}
  - {if: given(h_end) and h_end > h, at: h_end, because: "h is the wall's greatest height, so no end can be higher"}
  - {if: given(l_ridge) and l_ridge > l, at: l_ridge, because: the highest point lies beyond the end of the wall}

examples:
  - {given: {l: 6 m, h: 3 m, h_start: 3 m}, expect: {gabled: false, A_face: 18.00 m2}}
  - {given: {l: 6 m, h: 3 m, h_start: 0 m, h_end: 0 m}, expect: {l_ridge: 3.000 m, A_face: 9.000 m2}}
  - {given: {l: 6 m, h: 3 m, h_start: 1 m}, expect: {l_ridge: 6.000 m, A_face: 12.00 m2}}
  - {given: {l: 6 m, h: 3 m, h_end: 2 m}, expect: {l_ridge: 0.000 m, A_face: 15.00 m2}}
  - {given: {l: 6 m, h: 3 m, h_start: 1 m, h_end: 2 m}, expect: {A_face: unknown}}
  - {given: {l: 6 m, h: 3 m, h_start: 1 m, h_end: 2 m, l_ridge: 2 m}, expect: {A_face: 14.00 m2}}
  - {given: {h: 3 m, h_start: 3.01 m}, expect: {refused: no end can be higher}}
  - {given: {h: 3 m, h_end: 3.01 m}, expect: {refused: no end can be higher}}
  - {given: {l: 6 m, l_ridge: 6.01 m}, expect: {refused: beyond the end}}
