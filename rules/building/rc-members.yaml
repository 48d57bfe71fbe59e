# What concrete slabs, beams and columns have in common.
entity: rc_member
source: Open-source design code that cites these clauses
confidence: secondary

traits:
  rc_member: {title: Concrete member, includes: [concrete, reinforcing_steel]}
  rc_member_case: {title: Load case of a concrete member, includes: [design_situation, concrete_design]}
  framing_member: {title: Beam or column}
  framing_case: {title: Load case of a beam or column}
  flexural_member: {title: Slab or beam, includes: [rc_member]}
  flexural_case: {title: Load case of a slab or beam, includes: [rc_member_case]}

inputs:
  h:
    title: Overall depth of the section
    unit: mm
    range: [50 mm, 3 m]
    sizes: [120 mm, 140 mm, 160 mm, 180 mm, 200 mm, 220 mm, 250 mm, 300 mm, 350 mm, 400 mm, 450 mm, 500 mm, 600 mm, 700 mm, 800 mm]
  cover: {title: "Cover to the links, or in a slab to the bars checked", unit: mm, range: [5 mm, 150 mm]}
  d_g: {title: Largest size of the aggregate, unit: mm, range: [4 mm, 63 mm], default: 32 mm}

  links:
    entity: framing_member
    title: Links, as drawn
    notation: ["Ø{phi_link:mm}/{s_link:mm}"]
  phi_link: {entity: framing_member, title: Diameter of the links, unit: mm, range: [4 mm, 20 mm], sizes: [6 mm, 8 mm, 10 mm, 12 mm]}
  s_link:
    entity: framing_member
    title: Spacing of the links
    unit: mm
    range: [40 mm, 1 m]
    sizes: [75 mm, 100 mm, 125 mm, 150 mm, 200 mm, 250 mm, 300 mm]
  dissipative:
    entity: framing_member
    title: A primary seismic member of a building in ductility class DCM or DCH
    yes_no: true
    judgement: true
  l_eff: {entity: flexural_member, title: Effective span, unit: m, range: [0.2 m, 40 m], source: "Blueprints, and other open-source design code that cites these clauses"}
  system:
    entity: flexural_member
    title: Structural system
    source: Blueprints, and other open-source design code that cites these clauses
    words: [simply_supported, end_span, interior_span, flat_slab, cantilever]
  phi_creep: {entity: flexural_member, title: "Final creep coefficient, for the steel stress", range: [0, 6], default: 6, source: "Blueprints, and other open-source design code that cites these clauses"}

values:
  primary:
    entity: framing_member
    title: The member helps to resist wind and earthquake
    description: Beside walls, a beam or a column is secondary unless it says otherwise.
    may_be_given: true
    formula: given(dissipative) and dissipative or count(masonry_walls) + count(rc_walls) == 0

functions:
  area_of_bars:
    title: Area of bars
    symbol: A_s
    of: {n: "", phi: mm}
    unit: mm2
    formula: n * pi * phi^2 / 4

  s_clear:
    entity: framing_member
    title: Clear distance between the bars of a row, or beside a single bar
    of: {width: mm, n: "", phi: mm}
    unit: mm
    formula: max(0, width - 2 * (cover + phi_link) - n * phi) / max(n - 1, 1)

examples:
  - {model: {masonry_walls: [{id: M}], rc_walls: [{id: W}], rc_columns: [{id: C}]}, expect: {at: [C], primary: false}}
