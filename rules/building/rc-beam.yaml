# A beam, rectangular or with a flange at the top: its size, bars, links and forces.
entity: rc_beam
source: Blueprints, and other open-source design code that cites these clauses
confidence: secondary

entities:
  rc_beam:
    title: Concrete beam
    collection: rc_beams
    if_empty: none
    includes: [flexural_member, framing_member]
    check_prefix: rc_beam
    links:
      storey: {to: storey, reverse: rc_beams, optional: true}
  rc_beam_case:
    title: Load case of a beam
    parent: rc_beam
    collection: cases
    label: case
    if_empty: placeholder
    includes: [flexural_case, framing_case]
    check_prefix: rc_beam

inputs:
  b_w: {title: Width of the web, unit: mm, range: [80 mm, 3 m], sizes: [200 mm, 250 mm, 300 mm, 350 mm, 400 mm, 500 mm]}
  h_f: {title: Thickness of the flange, unit: mm, range: [30 mm, 1 m]}
  b_1: {title: "Slab on one side of the web, up to half-way to the next web", unit: m, range: [0 m, 15 m]}
  b_2: {title: "Slab on the other side; 0 m for an edge beam", unit: m, range: [0 m, 15 m]}
  l_0: {title: Distance between the points of zero moment, unit: m, range: [0.2 m, 40 m]}
  bottom:
    title: Bars at the bottom, as drawn
    description: 4Ø16 for one row, 4Ø16+2Ø12 for an outer and an inner row.
    notation: ["{n_bottom}Ø{phi_bottom:mm}", "{n_bottom}Ø{phi_bottom:mm}+{n_bottom_2}Ø{phi_bottom_2:mm}"]
  n_bottom: {title: Number of bars in the outer row at the bottom, whole: true, range: [1, 50], sizes: [2, 3, 4, 5, 6, 8]}
  phi_bottom: {title: Diameter of the bars in the outer row at the bottom, unit: mm, range: [6 mm, 40 mm], sizes: [10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm]}
  n_bottom_2: {title: Number of bars in the inner row at the bottom, whole: true, range: [1, 50]}
  phi_bottom_2: {title: Diameter of the bars in the inner row at the bottom, unit: mm, range: [6 mm, 40 mm]}
  top:
    title: Bars at the top, as drawn
    description: 4Ø16 for one row, 4Ø16+2Ø12 for an outer and an inner row.
    notation: ["{n_top}Ø{phi_top:mm}", "{n_top}Ø{phi_top:mm}+{n_top_2}Ø{phi_top_2:mm}"]
  n_top: {title: Number of bars in the outer row at the top, whole: true, range: [1, 50], sizes: [2, 3, 4, 5, 6, 8]}
  phi_top: {title: Diameter of the bars in the outer row at the top, unit: mm, range: [6 mm, 40 mm], sizes: [10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm]}
  n_top_2: {title: Number of bars in the inner row at the top, whole: true, range: [1, 50]}
  phi_top_2: {title: Diameter of the bars in the inner row at the top, unit: mm, range: [6 mm, 40 mm]}
  n_legs: {title: Number of legs of each set of links, whole: true, range: [2, 20], default: 2}


exports: [sized]

values:
  sized: {title: The model gives its sizes in plan, aside: true, formula: given(l) and given(b_w)}
  flanged:
    title: The beam has a flange
    formula: given(h_f) or given(b_eff) or given(b_1) or given(b_2)

  A_s_bottom_2:
    title: Steel in the inner row at the bottom
    unit: mm2
    formula: area_of_bars(n_bottom_2, phi_bottom_2) if given(n_bottom_2) or given(phi_bottom_2) else 0

  A_s_bottom:
    title: Steel at the bottom
    unit: mm2
    formula: area_of_bars(n_bottom, phi_bottom) + A_s_bottom_2

  A_s_top_2:
    title: Steel in the inner row at the top
    unit: mm2
    formula: area_of_bars(n_top_2, phi_top_2) if given(n_top_2) or given(phi_top_2) else 0

  A_s_top:
    title: Steel at the top
    unit: mm2
    formula: area_of_bars(n_top, phi_top) + A_s_top_2

  A_sw:
    title: Area of a set of links
    unit: mm2
    formula: area_of_bars(n_legs, phi_link)

  s_legs:
    title: Distance between the legs of a set of links
    unit: mm
    formula: (b_w - 2 * cover - phi_link) / (n_legs - 1)

refuse:
  - {if: 2 * (cover + phi_link) >= b_w or 2 * (cover + phi_link) >= h, at: cover, because: the cover and links leave no room for the bars}
  - {if: h_f >= h, at: h_f, because: the flange must be thinner than the beam is deep}

examples:
  - {given: {h_f: 150 mm}, expect: {flanged: true}}
  - {given: {b_eff: 1 m}, expect: {flanged: true}}
  - {given: {b_1: 1 m}, expect: {flanged: true}}
  - {given: {b_2: 1 m}, expect: {flanged: true}}
  - {given: {n_bottom: 2, phi_bottom: 20 mm, n_bottom_2: 2}, expect: {A_s_bottom: unknown}}
  - {given: {n_bottom: 2, phi_bottom: 20 mm, phi_bottom_2: 12 mm}, expect: {A_s_bottom: unknown}}
  - {given: {n_top: 2, phi_top: 20 mm, n_top_2: 2}, expect: {A_s_top: unknown}}
  - {given: {n_top: 2, phi_top: 20 mm, phi_top_2: 12 mm}, expect: {A_s_top: unknown}}
  - title: An element's bars replace both rows of its type
    model:
      types: {beam: {bottom: 4Ø16+2Ø12}}
      rc_beams: [{id: a, type: beam, bottom: 3Ø16}, {id: b, type: beam}, {id: c, type: beam, n_bottom: 3}]
    expect: [{at: [a], A_s_bottom: 603.2 mm2}, {at: [b], A_s_bottom: 1030.4 mm2}, {at: [c], A_s_bottom: 829.4 mm2}]
  - {given: {b_w: 81 mm, h: 81 mm, cover: 30 mm, phi_link: 10 mm}, expect: {s_legs: 11.00 mm}}
  - {given: {b_w: 80 mm, h: 400 mm, cover: 30 mm, phi_link: 10 mm}, expect: {refused: leave no room}}
  - {given: {b_w: 400 mm, h: 80 mm, cover: 30 mm, phi_link: 10 mm}, expect: {refused: leave no room}}
  - {given: {l: 4 m}, expect: {sized: false}}
  - {given: {h: 40 cm, h_f: 15 cm, b_eff: 1 m, b_w: 30 cm}, expect: {flanged: true}}
