# The forces of wind and earthquake in piers, in the beams over openings, and in beams and columns. Each is a size without a sign.
title: Forces of wind and earthquake in the members
source: Statics
exports: [piers_framed, in_one_piece, horizontal_known]

traits:
  frame_pier: {title: Pier between openings}
  frame_span: {title: Spandrel or beam over an opening}

entities:
  pier: {includes: [frame_pier]}
  rc_pier: {includes: [frame_pier]}
  opening: {includes: [frame_span]}
  rc_hole: {includes: [frame_span]}

values:
  h_spandrel:
    entity: opening
    title: Depth of the spandrel over the opening, its ring beam included
    unit: m
    may_be_given: true
    range: [0.05 m, 10 m]
    cases:
      - {title: As in the frame, when: exists(storey) and piers_in_frame and spandrel.span > 0, formula: spandrel.depth}
      - formula: storey.height - sill - height
  N_E_pier:
    title: Axial force in the pier from the design earthquake
    <<: &quake_pier {entity: frame_pier, when: piers_in_frame and forces_shared, <<: &force {unit: kN, may_be_given: true, range: [0 kN, 1e5 kN]}}
    formula: k_frame * abs(pier_quake.N)
  V_E_pier: {title: Shear in the pier from the design earthquake, <<: *quake_pier, formula: k_frame * pier_quake.V}
  M_E_pier:
    title: Moment at the pier's foot from the design earthquake
    <<: [&moment {unit: kNm, may_be_given: true, range: [0 kNm, 1e7 kNm]}, *quake_pier]
    formula: k_frame * k_part * pier_quake.M
  M_E_pier_top: {title: Moment at the pier's top from the design earthquake, <<: [*moment, *quake_pier], formula: k_frame * k_part * abs(pier_quake.M_top)}
  N_W_pier:
    title: Characteristic axial force in the pier from wind
    <<: &wind_pier {entity: frame_pier, when: piers_in_frame and wind_framed, <<: *force}
    formula: abs(pier_gust.N)
  V_W_pier: {title: Characteristic shear in the pier from wind, <<: *wind_pier, formula: pier_gust.V}
  M_W_pier: {title: Characteristic moment at the pier's foot from wind, <<: [*moment, *wind_pier], formula: k_part * pier_gust.M}
  M_W_pier_top: {title: Characteristic moment at the pier's top from wind, <<: [*moment, *wind_pier], formula: k_part * abs(pier_gust.M_top)}
  k_part:
    entity: frame_pier
    title: Factor on the moment of a pier that goes on in the next wall, or past a small opening
    description: Unreinforced masonry then keeps the eccentricity that it has as a whole, as a part of its length.
    formula: pier_as_framed.part if unreinforced_wall else 1
  unreinforced_wall: {entity: masonry_wall, title: The wall has no bars, formula: given(construction) and construction == unreinforced}

  V_E_span: {entity: frame_span, title: Shear over the opening from the design earthquake, <<: *quake_pier, formula: k_frame * span_quake.V}
  M_E_span:
    {entity: frame_span, title: Moment at the opening's sides from the design earthquake, <<: [*moment, *quake_pier], formula: k_frame * span_quake.M}
  V_W_span: {entity: frame_span, title: Characteristic shear over the opening from wind, <<: *wind_pier, formula: span_gust.V}
  M_W_span: {entity: frame_span, title: Characteristic moment at the opening's sides from wind, <<: [*moment, *wind_pier], formula: span_gust.M}

  horizontal_known:
    entity: frame_pier
    title: The model gives forces of this pier
    formula: given(V_E_pier) or given(M_E_pier) or given(N_E_pier) or given(V_W_pier) or given(M_W_pier) or given(N_W_pier)
  wind_typed: {entity: masonry_wall, title: The wall gives its own forces from wind, formula: given(V_W) or given(M_W)}
  piers_framed:
    entity: [masonry_wall, rc_wall_storey]
    title: Each pier has forces of its own
    formula: piers_in_frame and (forces_shared or wind_framed and not seismic and not wind_typed) or any(p.horizontal_known for p in piers)
  in_one_piece:
    entity: masonry_wall
    title: The openings are so small that the frame has the wall as one pier
    formula: >-
      piers_in_frame and not joined and count(piers) > 1 and all(p.primary_pier and not p.horizontal_known for p in piers)
      and sum(p.pier_as_framed.part for p in piers) < 1.5
  piers_blown:
    entity: [masonry_wall, rc_wall_storey]
    title: The piers' own forces from wind stand for the wall's
    formula: not wind_typed or any(p.horizontal_known for p in piers)

examples:
  - title: A pier takes the frame's forces by size, with the factors for second order and for its part of a longer pier
    entity: pier
    given:
      <<: &framed {piers_in_frame: true, forces_shared: true, wind_framed: true, k_frame: 1.2}
      construction: unreinforced
      pier_as_framed: {part: 0.5}
      pier_quake: &forces {N: -10 kN, V: 20 kN, M: 30 kNm, M_top: -40 kNm}
      pier_gust: *forces
    expect:
      {N_E_pier: 12.0 kN, V_E_pier: 24.0 kN, M_E_pier: 18.0 kNm, M_E_pier_top: 24.0 kNm,
       N_W_pier: 10.0 kN, V_W_pier: 20.0 kN, M_W_pier: 15.0 kNm, M_W_pier_top: 20.0 kNm}
  - title: A pier that the frame does not have asks for its forces
    entity: pier
    given: {<<: *framed, piers_in_frame: false, construction: confined, pier_quake: *forces, pier_gust: *forces}
    expect:
      {k_part: 1.00, N_E_pier: unknown, V_E_pier: unknown, M_E_pier: unknown, M_E_pier_top: unknown,
       N_W_pier: unknown, V_W_pier: unknown, M_W_pier: unknown, M_W_pier_top: unknown}
  - entity: opening
    given: {<<: *framed, span_quake: &span {V: 20 kN, M: 30 kNm}, span_gust: *span}
    expect: {V_E_span: 24.0 kN, M_E_span: 36.0 kNm, V_W_span: 20.0 kN, M_W_span: 30.0 kNm}
  - entity: opening
    given: {<<: *framed, piers_in_frame: false, span_quake: *span, span_gust: *span}
    expect: {V_E_span: unknown, M_E_span: unknown, V_W_span: unknown, M_W_span: unknown}
  - model:
      storeys: [{id: 1, height: 3 m}]
      masonry_walls:
        - {id: A, storey: 1, piers_in_frame: true, openings: [{id: O, sill: 0.8 m, height: 1.5 m, spandrel: &deep {span: 0.9 m, depth: 1.5 m}}]}
        - {id: B, storey: 1, piers_in_frame: false, openings: [{id: O, sill: 0.8 m, height: 1.5 m, spandrel: *deep}]}
    expect: [{at: [A, O], h_spandrel: 1.50 m}, {at: [B, O], h_spandrel: 0.70 m}]
  - {entity: pier, given: {V_E_pier: 9 kN}, expect: {horizontal_known: true}}
  - {entity: masonry_wall, given: {V_W: 9 kN}, expect: {wind_typed: true, unreinforced_wall: false, piers_blown: false}}
  - {entity: masonry_wall, given: &windy {piers_in_frame: true, forces_shared: false, wind_framed: true, seismic: false}, expect: {piers_framed: true}}
  - {entity: masonry_wall, given: {<<: *windy, wind_framed: false}, expect: {piers_framed: false}}
  - {entity: masonry_wall, given: {<<: *windy, piers_in_frame: false}, expect: {piers_framed: false}}
  - model:
      types: {pierced: {piers_in_frame: true, joined: false, primary: true, primary_part: 1, t: 20 cm, l: 6 m, piers: [&first {id: pier-1, pier_as_framed: {part: 0.7}}, &second {id: pier-2, pier_as_framed: {part: 0.7}}]}}
      masonry_walls:
        - {id: small, type: pierced, openings: &window [{offset: 2 m, width: 1 m, height: 1 m}]}
        - {id: large, type: pierced, openings: *window, piers: [*first, {id: pier-2, pier_as_framed: {part: 0.9}}]}
        - {id: outside, type: pierced, openings: *window, piers_in_frame: false}
        - {id: typed, type: pierced, openings: *window, piers: [{<<: *first, V_E_pier: 9 kN}, *second]}
    expect: [{at: [small], in_one_piece: true}, {at: [large], in_one_piece: false}, {at: [outside], in_one_piece: false}, {at: [typed], in_one_piece: false}]
