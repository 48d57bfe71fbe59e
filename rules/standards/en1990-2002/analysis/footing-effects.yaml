# The effects table of footings: a row for each footing and action, which sums those of the walls on it.
standard: en1990
entity: footing_effect
source: Statics
confidence: confirmed

entities:
  footing_effect:
    title: Characteristic effects of one action on a footing
    parent: footing
    collection: effects
    label: action
    if_empty: none
    includes: [effect]
    links:
      action: {to: action}
    generated: {for_each: action, when: combine, only: true}
    known_as:
      G: {N_k: N_G}
      Q: {N_k: N_Q, expected: imposed_acts}
      S: {N_k: N_S, expected: snow_acts}
      W: {N_k: N_W, V_k: V_W, M_k: M_W, expected: wind_acts}
      E: {N_k: N_E, V_k: V_E, M_k: M_E, expected: earthquake_acts}

values:
  opposed:
    title: Two walls on the footing have effects of this action with opposite signs
    formula: >-
      any(any(any(any(a.N_k * b.N_k < 0 or a.V_k * b.V_k < 0 or a.M_k * b.M_k < 0 for a in v.effects if a.action == action)
      for v in walls_on_top) for b in w.effects if b.action == action) for w in walls_on_top)
  kind:
    title: Kind of effect
    description: >-
      `signed` effects act together and are added. An `envelope` holds the largest size of each effect, so each is added on
      its worse side, and its axial force is tried with both signs.
    words: [signed, envelope]
    may_be_given: true
    aside: true
    cases:
      - when: n_on_top > 1 and any(any(e.kind == envelope for e in w.foot.effects if e.action == action) for w in rc_on_top)
        out_of_range: a concrete wall's envelope is not added to the effects of other walls, so give the footing's own row
      - when: any(any(e.kind == envelope for e in w.foot.effects if e.action == action) for w in rc_on_top)
        formula: envelope
      - {when: not any(any(e.kind == envelope for e in w.effects if e.action == action) for w in walls_on_top), formula: signed}
      - when: count(walls_on_top) > 1 and opposed
        out_of_range: an envelope cannot be added to effects of the opposite sign, so give the footing's own row
      - formula: envelope

  expected:
    title: The action reaches the footing, whatever its row says
    aside: true
    formula: action.id == 'G' or not action.zero_unless_given
  acts:
    title: The action acts on the footing
    aside: true
    formula: >-
      given(N_k) or given(V_k) or given(M_k) or given(M_k_bottom) or given(V_k_across) or expected
      or any(any(e.acts for e in w.effects if e.action == action) for w in walls_on_top)
      or any(any(e.acts for e in w.foot.effects if e.action == action) for w in rc_on_top)

  N_k:
    title: Vertical load
    unit: kN
    axial: true
    may_be_given: true
    range: [-1e6 kN, 1e6 kN]
    cases:
      - when: under_walls
        formula: >-
          sum(only(e.N_k for e in w.effects if e.action == action) for w in walls_on_top)
          + sum(only(e.N_k for e in w.foot.effects if e.action == action) for w in rc_on_top)
      - {when: action.zero_unless_given, formula: "0[kN]"}
  V_k:
    title: Horizontal force along the length
    unit: kN
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    cases:
      - when: under_walls
        formula: >-
          sum(only(e.V_k for e in w.effects if e.action == action) for w in walls_on_top)
          + sum(only(e.V_k for e in w.foot.effects if e.action == action) for w in rc_on_top)
      - {when: action.zero_unless_given, formula: "0[kN]"}
  M_k:
    title: Moment along the length, at the base of the walls or the column
    unit: kNm
    may_be_given: true
    range: [-1e7 kNm, 1e7 kNm]
    cases:
      - when: under_walls
        formula: >-
          sum(only(e.M_k for e in w.effects if e.action == action) for w in walls_on_top)
          + sum(only(e.M_k for e in w.foot.effects if e.action == action) for w in rc_on_top)
      - {when: action.zero_unless_given, formula: "0[kNm]"}
  M_k_bottom:
    title: Moment across the width, at the base of the walls or the column
    unit: kNm
    may_be_given: true
    range: [-1e7 kNm, 1e7 kNm]
    cases:
      - when: under_walls
        formula: sum(only(e.M_k_bottom for e in w.effects if e.action == action) for w in walls_on_top)
      - {when: action.zero_unless_given, formula: "0[kNm]"}
  V_k_across:
    title: Horizontal force across the width, from pressure on the faces of the walls
    description: A wall whose top is held sends half of it down, unless the footing is `propped`.
    unit: kN
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    cases:
      - when: under_walls
        formula: >-
          sum(sum(e.p_face * (w.A_to_base if w.leans_on_base or w.floors == none else 0 if propped else w.l * w.h / 2)
                  for e in w.effects if e.action == action and e.p_face != 0) for w in walls_on_top)
          + sum(w.W_k * w.l_w * w.h_s / 2 for w in rc_on_top if action.id == 'W' and wind and not propped and not w.in_box)
      - {when: action.zero_unless_given, formula: "0[kN]"}
  M_k_free:
    title: Moment across the width, from pressure on the faces of free-standing walls
    unit: kNm
    valid_if:
      that: not any(count(w.walls_above) > 0 and (w.leans_on_base or w.floors == none) for w in walls_on_top)
      otherwise: "a wall whose top is free carries another, so model the two as one wall, or write the footing's cases"
    formula: >-
      sum(sum(e.p_face * w.S_to_base for e in w.effects if e.action == action and e.p_face != 0 and (w.leans_on_base or w.floors == none))
          for w in walls_on_top)

  propped:
    entity: footing
    title: A ground slab takes the horizontal force at the base of the walls, across the footing
    may_be_given: true
    judgement: true
    formula: ground_slab

inputs:
  ground_slab:
    entity: building
    title: A ground slab holds the feet of all the lowest walls against each other
    yes_no: true
    judgement: true
    default: false

refuse:
  - {if: given(kind) and kind == envelope and M_k_bottom < 0, at: kind, because: "an envelope has no sign, so give the size of each effect"}

examples:
  - model:
      actions:
        - {id: T, kind: variable, category: temperature, zero_unless_given: true}
        - {id: H, kind: permanent, zero_unless_given: true}
        - {id: X, kind: permanent}
      masonry_walls:
        - {id: a, footing: strip, effects: [{id: T, N_k: 3 kN, V_k: 5 kN, M_k: 7 kNm, M_k_bottom: 2 kNm}]}
        - {id: b, footing: strip, effects: [{id: T, N_k: 1 kN, V_k: -2 kN, M_k: 4 kNm}, {id: W, p_k: 1 kN/m2, V_k: 0 kN}]}
        - {id: c, footing: cellar, l: 4 m, h: 3 m, floors: concrete, effects: [{id: H, p_k: 9 kN/m2}, {id: T, kind: envelope}, {id: W, p_k: 1 kN/m2}]}
      footings:
        - {id: strip}
        - {id: cellar}
        - {id: pad, effects: [{id: T, N_k: 1 kN}]}
        - {id: pushed, effects: [{id: T, V_k: 1 kN}, {id: H, M_k: 1 kNm}]}
        - {id: tipped, effects: [{id: T, M_k_bottom: 1 kNm}, {id: H, V_k_across: 1 kN}]}
    expect:
      - {at: [strip, T], N_k: 4.000 kN, V_k: 3.000 kN, M_k: 11.00 kNm, M_k_bottom: 2.000 kNm, acts: true, kind: signed}
      - {at: [strip, H], acts: false}
      - {at: [cellar, H], V_k_across: 54.00 kN, M_k_free: 0.000 kNm, acts: true}
      - {at: [cellar, T], kind: envelope}
      - {at: [cellar, W], M_k_bottom: 0.000 kNm}
      - {at: [pad, T], acts: true, V_k: 0.000 kN, M_k: 0.000 kNm, M_k_bottom: 0.000 kNm}
      - {at: [pad, H], acts: false, N_k: 0.000 kN}
      - {at: [pad, G], acts: true}
      - {at: [pad, X], acts: true, N_k: unknown, V_k: unknown, M_k: unknown, M_k_bottom: unknown, V_k_across: unknown}
      - {at: [pushed, T], acts: true}
      - {at: [pushed, H], acts: true}
      - {at: [tipped, T], acts: true, V_k_across: 0.000 kN}
      - {at: [tipped, H], acts: true}
  - title: Pressure on a wall's face reaches its footing
    model:
      storeys: [{id: ground}, {id: first}]
      types: {wall: {storey: ground, l: 6 m, h: 1.8 m, W_k: 1.2 kN/m2}}
      masonry_walls:
        - {id: a, type: wall, footing: free, floors: none}
        - {id: b, type: wall, footing: held, floors: timber}
        - {id: c, type: wall, footing: slab, floors: timber}
        - {id: d, type: wall, footing: stacked, floors: none}
        - {id: e, storey: first, rests_on: d}
      footings: [{id: free, propped: true}, {id: held}, {id: slab, propped: true}, {id: stacked}]
    expect:
      - {at: [free, W], V_k_across: 12.96 kN, M_k_free: 11.664 kNm}
      - {at: [held, W], V_k_across: 6.480 kN, M_k_free: 0.000 kNm}
      - {at: [slab, W], V_k_across: 0.000 kN}
      - {at: [stacked, W], M_k_free: out_of_range}
  - title: An envelope is added only to effects of its own sign
    model:
      actions: [{id: T, kind: variable, category: temperature}]
      types: {wall: {effects: [{id: T, N_k: 1 kN, V_k: 1 kN, M_k: 1 kNm}]}}
      masonry_walls:
        - {<<: &envelope {type: wall, effects: [{id: T, kind: envelope}]}, id: a1, footing: alike}
        - {id: a2, type: wall, footing: alike}
        - {<<: *envelope, id: n1, footing: N}
        - {id: n2, type: wall, footing: N, effects: [{id: T, N_k: -1 kN}]}
        - {<<: *envelope, id: v1, footing: V}
        - {id: v2, type: wall, footing: V, effects: [{id: T, V_k: -1 kN}]}
        - {<<: *envelope, id: m1, footing: M}
        - {id: m2, type: wall, footing: M, effects: [{id: T, M_k: -1 kNm}]}
      footings: [{id: alike}, {id: N}, {id: V}, {id: M}]
    expect:
      - {at: [alike, T], kind: envelope, N_k: 2.000 kN}
      - {at: [N, T], kind: out_of_range}
      - {at: [V, T], kind: out_of_range}
      - {at: [M, T], kind: out_of_range}
  - {model: {footings: [{id: f, effects: [{id: E, kind: envelope, M_k_bottom: -1 kNm}]}]}, expect: {refused: has no sign}}
  - title: A cantilever tips its footing whatever `floors` says, in wind and in an earthquake
    model:
      building: {a_gR: 0.1 g}
      types: {wall: {l: 4 m, h: 2 m, t: 300 mm, unit_weight: 20 kN/m3, S_a: 0.5, W_k: 1.5 kN/m2, floors: timber}}
      masonry_walls:
        - {id: a, type: wall, footing: free, support: cantilever}
        - {id: b, type: wall, footing: clamped, edge_top: free, edge_bottom: fixed}
        - {id: c, type: wall, footing: held, support: vertical}
      footings: [{id: free}, {id: clamped}, {id: held}]
    expect:
      - {at: [free, W], V_k_across: 12.00 kN, M_k_free: 12.00 kNm}
      - {at: [free, E], V_k_across: 24.00 kN, M_k_free: 24.00 kNm}
      - {at: [clamped, W], M_k_free: 12.00 kNm}
      - {at: [held, W], V_k_across: 6.000 kN, M_k_free: 0.000 kNm}
      - {at: [held, E], V_k_across: 0.000 kN}
  - title: An envelope on one wall is not added to effects of the opposite sign on another
    model:
      building: {snow: false, wind: true, seismic: false}
      types: {wall: {N_G: 90 kN, N_Q: 0 kN}}
      masonry_walls:
        - {id: a, type: wall, footing: shear, effects: [&envelope {id: W, kind: envelope, N_k: 4 kN, V_k: 4 kN, M_k: 4 kNm}]}
        - {id: b, type: wall, footing: shear, effects: [{id: W, N_k: 0 kN, V_k: -2 kN, M_k: 0 kNm}]}
        - {id: c, type: wall, footing: alike, effects: [*envelope]}
        - {id: d, type: wall, footing: alike, effects: [{id: W, N_k: 0 kN, V_k: 0 kN, M_k: 0 kNm}]}
      footings: [{id: shear}, {id: alike}]
    expect: [{at: [shear, W], opposed: true, kind: out_of_range}, {at: [alike, W], opposed: false, kind: envelope}]
  - title: A signed moment may be negative, and an envelope nothing
    model: {footings: [{id: F, effects: [{id: W, kind: signed, M_k_bottom: -9 kNm}, {id: E, kind: envelope, M_k_bottom: 0 kNm}]}]}
    expect: {at: [F, W], M_k_bottom: -9 kNm}
  - model:
      building: {snow: false, wind: false, seismic: false}
      masonry_walls: [{id: A, footing: F, floors: none, leans_on_base: false}]
      rc_walls: [{id: W, footing: G, sections: [{id: s, z: 0 m, N_G: 9 kN, N_Q: 0 kN}]}]
      footings: [{id: F}, {id: G}]
    expect: [{at: [G], wind_acts: false, earthquake_acts: false}, {at: [G, W], acts: false}]
