# A panel's edge that is neither bonded nor pressed by a floor needs anchors, which are not designed here.
standard: en1996-1-1
entity: masonry_wall
source: As recalled
confidence: unconfirmed

inputs:
  edges_anchored:
    title: Anchors or ties carry the reaction at each edge that is said to support the panel
    description: Write it on the building to answer for all walls.
    yes_no: true
    judgement: true

values:
  stops_short:
    title: The wall ends well below the slab that is taken to hold it
    formula: given(h) and all(given(f.thickness) and h < storey.height - f.thickness - 0.1[m] for f in storey.floors)
  needs_anchors:
    title: The panel leans on a side that is not bonded, or on a top that no floor bears on
    formula: >-
      support_stated and construction != confined
      and (sides_supported > 0 and not (given(bonded_junctions) and bonded_junctions)
      or top_supported and not in_attic and (not load_bearing or given(A_trib) and bears_no_floor))
      or drawn and not load_bearing and not in_attic and not unheld_top and construction != confined
      and (exposed.open or stops_short or is_known(seismic) and seismic)

checks:
  masonry.anchors:
    title: The panel's edges are anchored
    clause: "8.5"
    when:
      - {that: n_levels > 0, otherwise: the wall is no part of a building}
      - {that: needs_anchors, otherwise: bond and the floors' weight hold its edges}
    require: {that: edges_anchored, otherwise: "an edge without anchors is free: correct the wall's support"}

caveats:
  - when: n_levels == 0 and support_stated and (top_supported or sides_supported > 0)
    beside: [masonry.lateral]
    says: The anchors and ties that hold a panel's edges are not checked.

examples:
  - given: &panel {storeys: [{id: 1}], construction: unreinforced, support: J}
    expect: {masonry.anchors: {status: incomplete, missing: [edges_anchored]}}
  - {given: {<<: *panel, edges_anchored: true}, expect: {masonry.anchors: pass}}
  - {given: {<<: *panel, edges_anchored: false, bonded_junctions: false}, expect: {masonry.anchors: fail}}
  - {given: {<<: *panel, bonded_junctions: true}, expect: {masonry.anchors: not_applicable}}
  - {given: {<<: *panel, construction: confined}, expect: {needs_anchors: false}}
  - {given: {<<: *panel, support: vertical, A_trib: 3 m2}, expect: {needs_anchors: false}}
  - {given: {<<: *panel, support: vertical, A_trib: 0 m2}, expect: {needs_anchors: true}}
  - {given: {<<: *panel, support: vertical, load_bearing: false}, expect: {needs_anchors: true}}
  - {given: {<<: *panel, support: cantilever, load_bearing: false}, expect: {needs_anchors: false}}
  - {given: {construction: unreinforced, support: J}, expect: {needs_anchors: true, masonry.anchors: not_applicable}}
  - {given: {load_bearing: false}, expect: {needs_anchors: false}}
  - {given: {<<: *panel, floors: timber}, expect: {held_by_joists: true}}
  - {given: {floors: timber}, expect: {held_by_joists: false}}
  - title: A facade that carries no floor, and takes its supports from the plan
    model:
      storeys: [{id: 1}]
      types: {infill: {storey: 1, drawn: true, load_bearing: false, construction: unreinforced, exposed: {open: true}}}
      masonry_walls:
        - {id: facade, type: infill}
        - {id: inner, storey: 1, drawn: true, load_bearing: false, construction: unreinforced, exposed: {open: false}}
        - {id: bearing, type: infill, load_bearing: true}
        - {id: confined, type: infill, construction: confined}
        - {id: free, type: infill, floors: none}
    expect:
      - {at: [facade], needs_anchors: true}
      - {at: [inner], needs_anchors: false}
      - {at: [bearing], needs_anchors: false}
      - {at: [confined], needs_anchors: false}
      - {at: [free], needs_anchors: false}
  - model:
      storeys: [{id: 1, height: 3 m, thickness: 20 cm}]
      types: {partition: {storey: 1, drawn: true, load_bearing: false, construction: unreinforced, exposed: {open: false}}}
      masonry_walls: [{id: wedged, type: partition, h: 2.7 m}, {id: low, type: partition, h: 2.69 m}]
    expect: [{at: [wedged], needs_anchors: false}, {at: [low], needs_anchors: true}]
  - title: An earthquake pushes a partition too
    model:
      building: {seismic: true}
      storeys: [{id: 1}]
      masonry_walls: [{id: inner, storey: 1, drawn: true, load_bearing: false, construction: unreinforced, exposed: {open: false}}]
    expect: [{at: [inner], needs_anchors: true}]
