# Which coupling beams the frame holds.
title: Coupling beams in the frame
entity: coupling_beam
source: Structural analysis

values:
  in_frame:
    title: The beam is a part of the frame
    aside: true
    formula: between_walls and span_as_framed.found
  k_member:
    title: Factor for second-order effects
    formula: max(s.k_frame for s in storeys)

examples:
  - model:
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      rc_walls: [{id: W, storeys: [{id: 1, k_frame: 1.2}, {id: 2, k_frame: 1.1}], coupling_beams: [{id: L, between_walls: true, span_as_framed: {found: false}}]}]
    expect: {at: [W, L], in_frame: false, k_member: 1.20}
