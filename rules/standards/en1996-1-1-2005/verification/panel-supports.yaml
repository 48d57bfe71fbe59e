# How a panel under lateral load is supported: a case of Annex E, a one-way span or other edges, and whether the model bears that out.
standard: en1996-1-1
entity: masonry_wall
source: The tables of Annex E, matched to their edge conditions by yield-line theory; beam theory for one-way spans
confidence: secondary

inputs:
  edge_top: {title: Support of the top edge against lateral load, words: &edge [free, simple, fixed]}
  edge_bottom: {title: Support of the bottom edge against lateral load, words: *edge}
  edge_left: {title: Support of the left edge against lateral load, description: The edge at the start of the wall., words: *edge}
  edge_right: {title: Support of the right edge against lateral load, words: *edge}

tables:
  edge_pair:
    title: Two opposite edges, in either order
    by: {one: exact, other: exact}
    columns: [free, simple, fixed]
    words: [free_free, simple_free, fixed_free, simple_simple, simple_fixed, fixed_fixed]
    rows:
      - [free, free_free, simple_free, fixed_free]
      - [simple, simple_free, simple_simple, simple_fixed]
      - [fixed, fixed_free, simple_fixed, fixed_fixed]

  support_table:
    title: Support case, by the top and bottom edges and by the sides
    clause: Annex E
    by: {top_and_bottom: exact, sides: exact}
    columns: [free_free, simple_free, fixed_free, simple_simple, simple_fixed, fixed_fixed]
    words: &supports [A, B, C, D, E, F, G, H, I, J, K, L, vertical, vertical_fixed, cantilever, horizontal, horizontal_fixed, horizontal_cantilever, other]
    rows:
      - [free_free, "-", "-", horizontal_cantilever, horizontal, horizontal, horizontal_fixed]
      - [simple_free, "-", other, other, A, B, C]
      - [fixed_free, cantilever, other, other, other, other, D]
      - [simple_simple, vertical, J, K, E, F, G]
      - [simple_fixed, vertical, other, L, other, other, H]
      - [fixed_fixed, vertical_fixed, other, other, other, other, I]

functions:
  two_way_gain:
    title: Moment in a panel on four simple supports, as a part of that in a vertical span
    source: Yield-line theory of an isotropic rectangular slab
    of: {ratio: ""}
    formula: (sqrt(3 + ratio^2) - ratio)^2 / 3

values:
  edges_stated:
    title: The model describes the panel by its edges
    formula: given(edge_top) or given(edge_bottom) or given(edge_left) or given(edge_right)
  support_stated:
    title: The model describes the wall as a panel
    formula: given(support) or edges_stated

  support_by_edges:
    title: Support case of the four edges
    clause: Annex E
    words: *supports
    cases:
      - when: >-
          edge_pair(edge_top, edge_bottom) == free_free and edge_pair(edge_left, edge_right) in [free_free, simple_free]
          or edge_pair(edge_top, edge_bottom) == simple_free and edge_pair(edge_left, edge_right) == free_free
        out_of_range: the edges do not hold the panel; it needs two supported edges, or a fixed one
      - formula: support_table(edge_pair(edge_top, edge_bottom), edge_pair(edge_left, edge_right))

  support:
    title: Support of the panel against lateral load
    description: >-
      A letter of Annex E, or a one-way span: `vertical` or `horizontal` between simple supports, `vertical_fixed` or
      `horizontal_fixed` between two fixed edges, `cantilever` from the base, `horizontal_cantilever` from one side.
      Give either this or the four edges; `other` stands for edges that have no name here.
    clause: Annex E
    words: *supports
    may_be_given: true
    cases:
      - {when: edges_stated, formula: support_by_edges}
      - {when: free_on_roof, formula: cantilever}
      - {when: under_rafters and floors != none, formula: vertical}
      - {when: supports_from_plan and sides_count and (bays.whole or edges_of_bays == 2), formula: "'E'"}
      - {when: supports_from_plan and sides_count, formula: "'J'"}
      - when: supports_from_plan
        note: >-
          A wall without a `support` spans from floor to floor. Its sides count only where `bonded_junctions` is declared,
          and the wall is one bay between cross walls or has no openings.
        formula: vertical

  supports_from_plan:
    title: The panel's supports follow from the plan
    aside: true
    formula: >-
      not support_stated and (given(start_x) or given(bonded_junctions) or drawn and given(storey.floors)) and drawn and not gabled and not storey.attic
      and h > storey.height / 2 and floors != none
  # Yield lines count a thick wall as one of 250 mm. A side that is free helps about as much as one at three times the distance.
  sides_count:
    title: The wall is stronger as a panel with its sides held than as a vertical span
    formula: >-
      bonded and (bays.whole or edges_of_bays > 0)
      and max(1, t / 250[mm])^2 * two_way_gain(h / (l_bay if bays.one == 0 else 3 * l_bay)) < 1
  l_panel:
    title: Length of the panel between its sides
    unit: m
    formula: l_bay if supports_from_plan and sides_count and not bays.pierced else l

  spans:
    title: How the panel spans
    clause: 5.5.5
    words: [two_ways, vertically, horizontally]
    cases:
      - title: The masonry carries the load round the openings
        when: edges_stated and count(openings) > 0 and all(o.offset_given for o in openings)
        formula: two_ways
      - title: The roof holds a gable along both its slopes
        when: gabled and under_rafters and not support_stated and support == vertical
        formula: two_ways
      - when: support in [vertical, vertical_fixed, cantilever]
        formula: vertically
      - when: support in [horizontal, horizontal_fixed, horizontal_cantilever] and count(openings) == 0 and not gabled
        formula: horizontally
      - formula: two_ways

  top_supported:
    title: The panel leans on a support along its top
    cases:
      - when: edges_stated and not given(support) or given(edge_top) or support == other
        formula: edge_top != free
      - formula: support not in [A, B, C, D, cantilever, horizontal, horizontal_fixed, horizontal_cantilever]
  bottom_supported:
    title: The panel leans on a support along its bottom
    cases:
      - when: given(edge_bottom) or support == other
        formula: edge_bottom != free
      - formula: support not in [horizontal, horizontal_fixed, horizontal_cantilever]
  sides_supported:
    title: Number of the panel's sides that lean on a support
    cases:
      - when: support == other
        formula: (0 if edge_left == free else 1) + (0 if edge_right == free else 1)
      - {when: "support in [vertical, vertical_fixed, cantilever]", formula: 0}
      - {when: "support in [J, K, L, horizontal_cantilever]", formula: 1}
      - formula: 2

  edges_in_plan:
    title: The plan shows a cross wall for each stiffened edge, and a cross wall or tie-column for each supported side
    formula: >-
      (not given(stiffened_edges) or stiffened_edges == 0 or stiffened_edges <= (1 if junctions.at_start else 0) + (1 if junctions.at_end else 0))
      and (not support_stated or sides_supported == 0
      or sides_supported <= (1 if count(tie_columns) > 0 and start_tied or junctions.at_start else 0)
      + (1 if count(tie_columns) > 0 and end_tied or junctions.at_end else 0))
  edges_held:
    title: Something that the model does not show holds each supported or stiffened edge
    description: >-
      Asked of a wall with a place in plan, where it counts on a side at which no cross wall stands, or on its top although it ends
      far below the floor. A wind post, a concrete column or a roof may hold such an edge.
    may_be_given: true
    judgement: true
    when: >-
      not placed or count(storeys) == 0
      or edges_in_plan and not (support_stated and top_supported and h <= storey.height / 2)
    formula: "true"

exports: [top_supported, bottom_supported, sides_supported, l_panel, supports_from_plan]

refuse:
  - if: given(support) and support != support_by_edges
    at: support
    because: the four edges describe another support case; give one or the other

examples:
  - {given: {edge_top: free, edge_bottom: simple, edge_left: simple, edge_right: simple}, expect: {support: A}}
  - {given: {edge_top: free, edge_bottom: simple, edge_left: simple, edge_right: fixed}, expect: {support: B}}
  - {given: {edge_top: free, edge_bottom: simple, edge_left: fixed, edge_right: fixed}, expect: {support: C}}
  - {given: {edge_top: free, edge_bottom: fixed, edge_left: simple, edge_right: simple}, expect: {support: other, sides_supported: 2.0}}
  - {given: {edge_top: free, edge_bottom: fixed, edge_left: fixed, edge_right: fixed}, expect: {support: D}}
  - {given: {edge_top: simple, edge_bottom: simple, edge_left: simple, edge_right: simple}, expect: {support: E}}
  - {given: {edge_top: simple, edge_bottom: simple, edge_left: fixed, edge_right: simple}, expect: {support: F}}
  - {given: {edge_top: simple, edge_bottom: simple, edge_left: fixed, edge_right: fixed}, expect: {support: G}}
  - {given: {edge_top: simple, edge_bottom: fixed, edge_left: fixed, edge_right: fixed}, expect: {support: H}}
  - {given: {edge_top: fixed, edge_bottom: fixed, edge_left: fixed, edge_right: fixed}, expect: {support: I}}
  - {given: {edge_top: simple, edge_bottom: simple, edge_left: simple, edge_right: free}, expect: {support: J}}
  - {given: {edge_top: simple, edge_bottom: simple, edge_left: fixed, edge_right: free}, expect: {support: K}}
  - {given: {edge_top: simple, edge_bottom: fixed, edge_left: fixed, edge_right: free}, expect: {support: L}}
  - {given: {edge_top: fixed, edge_bottom: simple, edge_left: free, edge_right: fixed}, expect: {support: L}}
  - {given: {edge_top: simple, edge_bottom: free, edge_left: fixed, edge_right: fixed}, expect: {support: C}}
  - {given: {edge_top: simple, edge_bottom: simple, edge_left: free, edge_right: simple}, expect: {support: J}}
  - {given: {edge_top: fixed, edge_bottom: free, edge_left: fixed, edge_right: fixed}, expect: {support: D}}
  - {given: {edge_top: fixed, edge_bottom: fixed, edge_left: simple, edge_right: simple}, expect: {support: other, sides_supported: 2.0}}
  - {given: {edge_top: free, edge_bottom: free, edge_left: free, edge_right: free}, expect: {support: out_of_range}}
  - {given: {edge_top: free, edge_bottom: simple, edge_left: free, edge_right: free}, expect: {support: out_of_range}}
  - {given: {edge_top: simple, edge_bottom: simple, edge_left: free, edge_right: free}, expect: {support: vertical, spans: vertically, k_span: 0.1250}}
  - {given: {edge_top: simple, edge_bottom: fixed, edge_left: free, edge_right: free}, expect: {support: vertical, spans: vertically, k_span: 0.1250}}
  - {given: {edge_top: fixed, edge_bottom: fixed, edge_left: free, edge_right: free}, expect: {support: vertical_fixed, spans: vertically, k_span: 0.08333}}
  - {given: {edge_top: free, edge_bottom: fixed, edge_left: free, edge_right: free}, expect: {support: cantilever, spans: vertically, k_span: 0.5000}}
  - {given: {edge_top: free, edge_bottom: free, edge_left: simple, edge_right: simple}, expect: {support: horizontal, spans: horizontally, k_span: 0.1250}}
  - {given: {edge_top: free, edge_bottom: free, edge_left: fixed, edge_right: simple}, expect: {support: horizontal, spans: horizontally, k_span: 0.1250}}
  - {given: {edge_top: free, edge_bottom: free, edge_left: fixed, edge_right: fixed}, expect: {support: horizontal_fixed, spans: horizontally, k_span: 0.08333}}
  - {given: {edge_top: free, edge_bottom: free, edge_left: fixed, edge_right: free}, expect: {support: horizontal_cantilever, spans: horizontally, k_span: 0.5000}}
  - {given: {support: E, edge_top: simple, edge_bottom: simple, edge_left: simple, edge_right: simple}, expect: {spans: two_ways}}
  - {given: {support: I, edge_top: simple, edge_bottom: simple, edge_left: simple, edge_right: simple}, expect: {refused: another support case}}
  - title: One edge is given, so the others are missing
    entity: masonry_case
    given: {construction: unreinforced, N_Ed: 0 kN, W_Ed: 1 kN/m2, M_Ed1: 1 kNm/m, M_Rd1: 2 kNm/m, k_thick: 1, edge_top: simple}
    expect: {masonry.lateral.parallel: {status: incomplete, missing: [edge_bottom, edge_left, edge_right]}}
  # Edges that Annex E lacks
  - {given: {edge_top: free, edge_bottom: free, edge_left: simple, edge_right: free}, expect: {support: out_of_range}}
  - {given: {edge_top: free, edge_bottom: simple, edge_left: simple, edge_right: free}, expect: {support: other, spans: two_ways, top_supported: false, bottom_supported: true, sides_supported: 1.0}}
  - {given: {edge_top: fixed, edge_bottom: free, edge_left: free, edge_right: fixed}, expect: {support: other, top_supported: true, bottom_supported: false, sides_supported: 1.0}}
  - {given: {support: other}, expect: {top_supported: unknown, bottom_supported: unknown, sides_supported: unknown}}
  - {given: {support: K}, expect: {top_supported: true, bottom_supported: true, sides_supported: 1.0}}
  - {given: {support: cantilever}, expect: {top_supported: false, bottom_supported: true, sides_supported: 0.0}}
  - {given: {support: horizontal}, expect: {top_supported: false, bottom_supported: false, sides_supported: 2.0}}
  # Openings and gables
  - {given: {support: horizontal, openings: [{width: 1 m}]}, expect: {spans: two_ways}}
  - {given: {support: horizontal, h: 3 m, h_end: 2 m}, expect: {spans: two_ways}}
  - {given: {support: vertical, openings: [{offset: 1 m}]}, expect: {spans: vertically}}
  - {given: {<<: &strip {edge_top: simple, edge_bottom: simple, edge_left: free, edge_right: free}, openings: [{offset: 1 m}]}, expect: {spans: two_ways}}
  - {given: {<<: *strip, openings: [{offset: 1 m}, {width: 1 m}]}, expect: {spans: vertically}}
  - title: A wall with a place in plan counts only on the edges that something holds
    model:
      types: {wall: {storey: ground, t: 30 cm, l: 4 m, h: 2.8 m, angle: 0 deg, x: 2 m}}
      storeys: [{id: ground, height: 3 m}]
      masonry_walls:
        - {id: cross, type: wall, x: 0 m, y: 10 m, l: 20 m, angle: 90 deg}
        - {id: return, type: wall, x: 4 m, y: 19 m, l: 2 m, angle: 90 deg}
        - {id: three_edges, type: wall, y: 1 m, support: J, stiffened_edges: 1}
        - {id: four_edges, type: wall, y: 3 m, support: E}
        - {id: tied, type: wall, y: 5 m, support: E, tie_columns: [{offset: 3.85 m, b_c: 30 cm}]}
        - {id: stiffened, type: wall, y: 7 m, stiffened_edges: 2, rho_2: 1}
        - {id: denied, type: wall, y: 9 m, stiffened_edges: 2, rho_2: 1, edges_held: false}
        - {id: low, type: wall, y: 11 m, support: vertical, h: 1.5 m}
        - {id: higher, type: wall, y: 13 m, support: vertical, h: 1.51 m}
        - {id: parapet, type: wall, y: 15 m, support: cantilever, h: 1 m}
        - {id: between, type: wall, y: 19 m, support: E, stiffened_edges: 2}
        - {id: alone, type: wall, x: 12 m, y: 1 m, support: J}
        - {id: unstiffened, type: wall, x: 12 m, y: 3 m, stiffened_edges: 1}
    expect:
      - {at: [three_edges], edges_held: true}
      - {at: [four_edges], edges_held: unknown}
      - {at: [tied], edges_held: true}
      - {at: [stiffened], h_ef: unknown}
      - {at: [denied], h_ef: 2.800 m}
      - {at: [low], edges_held: unknown}
      - {at: [higher], edges_held: true}
      - {at: [parapet], edges_held: true}
      - {at: [between], edges_held: true}
      - {at: [alone], edges_held: unknown}
      - {at: [unstiffened], edges_held: unknown}
  - {given: {edge_top: free, edge_bottom: free, edge_left: simple, edge_right: free}, expect: {support_by_edges: out_of_range}}
  - {given: {free_on_roof: false, under_rafters: true, floors: timber, gabled: true}, expect: {support: vertical, spans: two_ways}}
  - {given: {free_on_roof: false, under_rafters: true, floors: timber, gabled: false}, expect: {spans: vertically}}
  - {given: {support: E, edge_top: simple, edge_bottom: simple, edge_left: simple, edge_right: simple}, expect: {top_supported: true}}
  - {given: {edges_stated: false, support: A}, expect: {top_supported: false}}
  - {given: {supports_from_plan: true, sides_count: false, bays: {pierced: false}, l_bay: 3 m, l: 7 m}, expect: {l_panel: 7.00 m}}
  - model:
      storeys: [{id: 1, height: 3 m}]
      types: {wall: {storey: 1, drawn: true, gabled: false, h: 3 m, floors: concrete}}
      masonry_walls: [{id: A, type: wall, start: [0 m, 0 m], end: [4 m, 0 m]}, {id: B, type: wall}, {id: C, type: wall, start: [0 m, 4 m], end: [4 m, 4 m], support: E}]
    expect: [{at: [A], supports_from_plan: true}, {at: [B], supports_from_plan: false}, {at: [C], supports_from_plan: false}]
  - title: One tie-column at an end holds one side
    given: &tied {support: J, junctions: {at_start: false}, start_tied: true, end_tied: false, tie_columns: [{id: a}]}
    expect: {edges_in_plan: true}
  - {given: {<<: *tied, start_tied: false}, expect: {edges_in_plan: false}}
  - {given: {edge_top: free, support: E}, expect: {top_supported: false}}
  - {given: {edge_top: simple, edge_bottom: free, edge_left: free, edge_right: free}, expect: {support_by_edges: out_of_range}}
  - {given: {placed: false, edges_in_plan: false, support_stated: true, storeys: [{id: 1}]}, expect: {edges_held: true}}
