# The openings of a concrete wall, and the piers and beams that they leave in each storey.
entity: rc_opening
source: Geometry
confidence: confirmed
exports: [spans_it, over_storey, over_place, pierced, has_holes, repeats_upwards, h_beam, couples, solid_foot, solid_share, opening, pier_start, pier_end, over_storey, l_pier, pier_share, h_between]

entities:
  rc_opening:
    title: Opening in a concrete wall
    parent: rc_wall
    collection: openings
    label: opening
    at_most: 200
    numbered: true
    if_empty: none
    links:
      storey: {to: storey, optional: true, title: "Storey of the opening; without it, there is one in every storey of the wall"}
  rc_hole:
    title: Opening of a concrete wall in one storey, with the beam over it
    parent: rc_wall_storey
    collection: holes
    label: opening
    if_empty: none
    links:
      opening: {to: rc_opening, formula: only(o for o in openings if o.id == id)}
  rc_pier:
    title: Pier of a concrete wall with openings
    parent: rc_wall_storey
    collection: piers
    label: pier
    ordered: true
    if_empty: none
  coupling_beam:
    links:
      storey: {to: storey, optional: true, title: "Storey of the opening that the beam spans; without it, the beam stands for all"}

inputs:
  offset: {symbol: x_o, title: From the start of the wall to the opening's nearer side, unit: m, range: [0 m, 100 m]}
  width: {symbol: b_o, title: Width of the opening, unit: m, range: [0.01 m, 50 m]}
  height: {symbol: h_o, title: Height of the opening, unit: m, range: [0.01 m, 20 m]}
  sill: {symbol: h_sill, title: Height of the opening's bottom above the floor, unit: m, range: [0 m, 20 m]}
  over_offset:
    entity: coupling_beam
    title: Offset of the opening that the beam spans; without it, the beam stands for all
    unit: m
    range: [0 m, 100 m]

solvers:
  rc_division:
    entity: rc_wall_storey
    title: The concrete between the openings
    run: layout.piers.between_openings
    when: has_holes
    takes:
      length [m]: l_w
      openings: {each: k in holes, "offset [m]": k.opening.offset, "width [m]": k.opening.width}
    tables:
      rc_edges: {entity: rc_pier, title: Edges of the pier, creates: piers, columns: {id: word, start: m, end: m}}
  rc_piercing:
    entity: rc_wall_storey
    title: The openings of this storey
    run: layout.piers.one_for_each_opening
    when: has_holes
    takes:
      openings: {each: o in openings if not exists(o.storey) or o.storey == storey, id: o.id}
    tables:
      pierced_by: {entity: rc_hole, title: The opening, creates: openings, columns: {id: word}}

values:
  pierced: {entity: rc_wall, title: The wall has openings, formula: count(openings) > 0}
  has_holes:
    entity: rc_wall_storey
    title: The wall has openings in this storey
    formula: any(not exists(o.storey) or o.storey == storey for o in openings)
  solid_foot:
    entity: rc_wall_storey
    title: No opening reaches down to within half a metre of the floor
    formula: all(k.opening.sill >= 0.5[m] for k in holes)
  solid_share:
    entity: rc_wall_storey
    title: Part of the wall's face that is concrete
    formula: 1 - sum(k.opening.width * k.opening.height for k in holes) / (l_w * storey.height) if has_holes else 1
  repeats_upwards:
    entity: rc_hole
    title: The storey above has the same opening
    formula: exists(above) and not exists(opening.storey)
  h_beam:
    entity: rc_hole
    title: Depth of the concrete over the opening, up to the floor's top or to the same opening above
    unit: mm
    formula: storey.height - opening.height - (0[m] if repeats_upwards else opening.sill)
  couples:
    entity: rc_hole
    title: The beam over the opening couples the piers, for the model gives its bars
    formula: any(spans_it(b.over_storey, b.over_place, storey.level, opening.offset) for b in coupling_beams)
  over_storey: {entity: coupling_beam, title: "Number of the beam's storey, or 0 for all", formula: storey.level if exists(storey) else 0}
  over_place: {entity: coupling_beam, title: "Offset of the beam's opening, or -1 m for all", unit: m, formula: "over_offset if given(over_offset) else -1[m]"}
  pier_start: {symbol: x_start, entity: rc_pier, title: From the start of the wall to the pier, unit: m, formula: rc_edges.start}
  pier_end: {symbol: x_end, entity: rc_pier, title: From the start of the wall to the pier's far edge, unit: m, formula: rc_edges.end}
  l_pier: {entity: rc_pier, title: Length of the pier, unit: m, formula: pier_end - pier_start}
  pier_share:
    entity: rc_pier
    title: The pier's share of the wall's loads, with half of each beam
    symbol: k_share
    formula: >-
      (((pier_end + above.pier_start) / 2 if exists(above) else l_w) - ((below.pier_end + pier_start) / 2 if exists(below) else 0[m])) / l_w
  h_between:
    entity: rc_pier
    title: Height of the tallest opening beside the pier
    unit: m
    formula: max(k.opening.height for k in holes if k.opening.offset <= pier_end and pier_start <= k.opening.offset + k.opening.width)

functions:
  spans_it:
    entity: rc_wall
    title: A coupling beam that names this storey and offset spans an opening
    of: {named_storey: "", named_offset: m, its_storey: "", its_offset: m}
    formula: (named_storey == 0 or named_storey == its_storey) and (named_offset < 0 or abs(named_offset - its_offset) <= 1[cm])

refuse:
  - {if: width >= l_w or offset + width > l_w, at: width, because: the opening does not fit in the wall's length}
  - if: exists(storey) and not any(s.storey == storey for s in storeys)
    at: storey
    because: the wall does not reach this storey
  - if: any((sill if given(sill) else 0) + height > s.storey.height for s in storeys if not exists(storey) or s.storey == storey)
    at: height
    because: the opening does not fit in the storey's height

examples:
  - title: A door in every storey, and a window in the lower one
    model:
      storeys: &storeys [{id: ground, height: 3 m}, {id: first, height: 2.8 m}]
      rc_walls:
        - id: W
          l_w: 8 m
          openings: &openings
            - {id: door, offset: 1 m, width: 1 m, height: 2.1 m, sill: 0 m}
            - {id: window, storey: ground, offset: 5 m, width: 2 m, height: 1.2 m, sill: 0.9 m}
        - {id: coupled, l_w: 8 m, openings: *openings, coupling_beams: [{id: b, storey: ground, over_offset: 5.01 m}]}
        - {id: all, l_w: 8 m, openings: *openings, coupling_beams: [{id: b}]}
        - {id: high, l_w: 8 m, openings: [{storey: first, offset: 0 m, width: 1 m, height: 1 m, sill: 0.5 m}]}
        - {id: low, l_w: 8 m, openings: [{offset: 7 m, width: 1 m, height: 1 m, sill: 0.49 m}]}
    expect:
      - {at: [W, ground], solid_share: 0.8125, solid_foot: false}
      - {at: [W, ground, pier-1], l_pier: 1.000 m, pier_share: 0.1875, h_between: 2.100 m}
      - {at: [W, ground, pier-2], l_pier: 3.000 m, pier_share: 0.5625, h_between: 2.100 m}
      - {at: [W, ground, pier-3], l_pier: 1.000 m, pier_share: 0.2500, h_between: 1.200 m}
      - {at: [W, first, pier-2], l_pier: 6.000 m}
      - {at: [W, ground, door], h_beam: 900 mm, couples: false}
      - {at: [W, ground, window], h_beam: 900 mm}
      - {at: [W, first, door], h_beam: 700 mm}
      - {at: [coupled, ground, window], couples: true}
      - {at: [coupled, ground, door], couples: false}
      - {at: [all, first, door], couples: true}
      - {at: [high, ground], has_holes: false, solid_share: 1.000}
      - {at: [high, first], solid_foot: true}
      - {at: [low, first], solid_foot: false}
  - model: {rc_walls: [{id: W, l_w: 3 m, openings: [{offset: 2.1 m, width: 1 m}]}]}
    expect: {refused: does not fit in the wall's length}
  - model: {storeys: *storeys, rc_walls: [{id: W, openings: [{sill: 1 m, height: 1.9 m}]}]}
    expect: {refused: does not fit in the storey's height}
  - model: {storeys: *storeys, rc_walls: [{id: W, up_to: ground, openings: [{storey: first}]}]}
    expect: {refused: does not reach this storey}
  - model:
      storeys: [{id: 1, height: 3 m}]
      rc_walls:
        - id: W
          l_w: 8 m
          openings: [{id: first, offset: 0.5 m, width: 1 m, height: 2 m}, {id: second, offset: 4 m, width: 1 m, height: 2.5 m}]
          coupling_beams: [{id: near, over_offset: 0.4895 m}]
    expect: [{at: [W, 1, first], couples: false}, {at: [W, 1, second], couples: false}]
  - {entity: coupling_beam, given: {l: 1 m}, expect: {over_place: -1.00 m}}
