# The ring beam on top of a masonry wall.
entity: masonry_wall
source: Geometry
confidence: confirmed

inputs:
  b_ring: {title: Width of the ring beam, unit: mm, range: [50 mm, 2 m]}
  h_ring: {title: Depth of the ring beam, unit: mm, range: [50 mm, 2 m]}
  n_ring_bars: {title: Number of bars in the ring beam, whole: true, range: [0, 100], sizes: [4, 6, 8]}
  d_ring_bar: {title: Diameter of the bars in the ring beam, unit: mm, range: [4 mm, 50 mm], sizes: [8 mm, 10 mm, 12 mm, 14 mm, 16 mm, 20 mm]}
  d_ring_stirrup: {title: Diameter of the ring beam's stirrups, unit: mm, range: [3 mm, 25 mm], sizes: [5 mm, 6 mm, 8 mm, 10 mm]}
  s_ring_stirrup: {title: Spacing of the ring beam's stirrups, unit: mm, range: [25 mm, 1 m], sizes: [100 mm, 150 mm, 200 mm, 250 mm]}
  ring_beam: {title: Width and depth of the ring beam in mm, notation: ["{b_ring:mm}x{h_ring:mm}"]}
  ring_bars: {title: "Bars of the ring beam, as drawn", notation: ["{n_ring_bars}Ø{d_ring_bar:mm}"]}
  ring_stirrups: {title: "Stirrups of the ring beam, as drawn", notation: ["Ø{d_ring_stirrup:mm}/{s_ring_stirrup:mm}"]}

values:
  A_s_ring:
    title: Area of the ring beam's bars, or of the steel tie in its place
    unit: mm2
    may_be_given: true
    range: [0 mm2, 50000 mm2]
    formula: n_ring_bars * pi * d_ring_bar^2 / 4
  ring_spacing:
    title: Vertical spacing of the ring beams
    symbol: s_ring
    unit: m
    may_be_given: true
    range: [0.5 m, 30 m]
    when: exists(storey)
    formula: storey.height

examples:
  - {given: {ring_bars: 4Ø12}, expect: {A_s_ring: 452.4 mm2}}
