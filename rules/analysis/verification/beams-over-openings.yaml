# What the analysis gives the coupling beam over the openings of a concrete wall: the most of all those that it stands for.
title: Coupling beams over openings
entity: coupling_beam
exports: [over_framed, n_spanned, l_spanned, h_spanned, V_E_spanned, M_E_spanned, V_W_spanned]

values:
  over_framed:
    title: The beam lies over an opening, and the piers have forces of their own
    formula: pierced and any(s.piers_framed for s in storeys if s.has_holes)
  n_spanned:
    title: Number of openings that the beam stands for
    formula: sum(count(k for k in s.holes if spans_it(over_storey, over_place, s.storey.level, k.opening.offset)) for s in storeys)
  l_spanned:
    title: Greatest width of those openings
    unit: m
    formula: "max([[k.opening.width for k in s.holes if spans_it(over_storey, over_place, s.storey.level, k.opening.offset)] for s in storeys])"
  h_spanned:
    title: Least depth of the concrete over them
    unit: mm
    formula: "min([[k.h_beam for k in s.holes if spans_it(over_storey, over_place, s.storey.level, k.opening.offset)] for s in storeys])"
  V_E_spanned:
    title: Greatest seismic shear over them
    unit: kN
    formula: "max([[k.V_E_span for k in s.holes if spans_it(over_storey, over_place, s.storey.level, k.opening.offset)] for s in storeys])"
  M_E_spanned:
    title: Greatest seismic moment over them
    unit: kNm
    formula: "max([[k.M_E_span for k in s.holes if spans_it(over_storey, over_place, s.storey.level, k.opening.offset)] for s in storeys])"
  V_W_spanned:
    title: Greatest characteristic shear from wind over them
    unit: kN
    formula: "max([[k.V_W_span for k in s.holes if spans_it(over_storey, over_place, s.storey.level, k.opening.offset)] for s in storeys])"

examples:
  - model:
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      rc_walls:
        - id: W
          l_w: 8 m
          openings: [{id: a, offset: 1 m, width: 1 m, height: 2 m}, {id: b, offset: 4 m, width: 2 m, height: 2 m}]
          storeys:
            - {id: 1, piers_framed: true, holes: [{id: a, V_W_span: 30 kN}, {id: b, V_W_span: 20 kN}]}
            - {id: 2, piers_framed: false, holes: [{id: a, V_W_span: 9 kN}, {id: b, V_W_span: 9 kN}]}
          coupling_beams: [{id: L}]
    expect: {at: [W, L], over_framed: true, l_spanned: 2.00 m, V_W_spanned: 30.0 kN}
