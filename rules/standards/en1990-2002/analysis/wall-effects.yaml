# The effects table of masonry walls: a row for each wall and action. The inputs N_G, V_E and their like are its cells.
standard: en1990
entity: masonry_effect
source: Statics
confidence: confirmed

entities:
  masonry_effect:
    title: Characteristic effects of one action on a masonry wall
    parent: masonry_wall
    collection: effects
    label: action
    if_empty: none
    includes: [effect]
    links:
      action: {to: action, reverse: on_walls}
    generated: {for_each: action, when: combine or exists(footing), only: true}
    known_as:
      G: {N_k: N_G, V_k: V_G, M_k: M_G, M_k_top: M_G_top, M_k_mid: M_G_mid, M_k_bottom: M_G_bottom}
      Q: {N_k: N_Q, V_k: V_Q, M_k: M_Q, M_k_top: M_Q_top, M_k_mid: M_Q_mid, M_k_bottom: M_Q_bottom, expected: imposed_acts}
      S: {N_k: N_S, V_k: V_S, M_k: M_S, M_k_top: M_S_top, M_k_mid: M_S_mid, M_k_bottom: M_S_bottom, expected: snow_acts}
      W: {N_k: N_W, V_k: V_W, M_k: M_W, p_k: W_k, expected: wind_acts}
      E: {N_k: N_E, V_k: V_E, M_k: M_E, expected: earthquake_acts}

values:
  kind:
    title: Kind of effect
    description: >-
      `signed` effects act together and are added. An `envelope` holds the largest size of each effect, so each is added on
      its worse side, and its axial force is tried with both signs.
    words: [signed, envelope]
    may_be_given: true
    aside: true
    cases:
      - when: action.id == 'W' and (gravity_shear_given or given(effects)) and N_k != 0
        title: Wind lifts the roof whichever way it blows
        formula: envelope
      - formula: signed

  forces_given:
    title: The row gives forces that go on down
    formula: given(N_k) or given(V_k) or given(M_k)
  highest_level:
    entity: action
    title: Number of the highest storey whose walls give forces of the action
    formula: max(e.storey.level if e.forces_given and exists(e.storey) else 0 for e in on_walls)
  loaded_above:
    title: A wall above gives forces of this action, which must go on down
    aside: true
    cases:
      - when: walls_linked or not action.further or not exists(storey)
        formula: any(any(e.forces_given for e in w.effects if e.action == action) for w in walls_above)
      - title: No wall gives rests_on, so any wall of a higher storey may stand on this one
        formula: action.highest_level > storey.level
  expected:
    title: The action reaches the wall, whatever its row says
    aside: true
    formula: action.id == 'G' or not action.zero_unless_given or loaded_above
  acts:
    title: The action acts on the wall
    aside: true
    formula: >-
      given(N_k) or given(V_k) or given(M_k) or given(M_k_top) or given(M_k_mid) or given(M_k_bottom) or given(p_k) or expected

  p_k:
    title: Uniform pressure on the face
    unit: kN/m2
    may_be_given: true
    range: [-200 kN/m2, 200 kN/m2]
    when: action.zero_unless_given
    formula: 0[kN/m2]
  p_face:
    title: Pressure on the face that goes on down, with the inertia of a free-standing wall in an earthquake
    unit: kN/m2
    formula: abs(p_k) + p_a if action.id == 'E' and leans_on_base and seismic else p_k
  M_parapet:
    title: Moment from a free-standing wall on top, which only a concrete floor takes off the wall
    unit: kNm
    cases:
      - {when: count(walls_above) == 0 or floors == concrete, formula: "0[kNm]"}
      - formula: sum(sum(abs(e.p_face) * w.S_to_base for e in w.effects if e.action == action) for w in walls_above if w.rests_on == masonry_wall and (w.leans_on_base or w.floors == none))
  N_k:
    title: Axial force at the base
    unit: kN
    axial: true
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    when: action.zero_unless_given and not loaded_above
    formula: 0[kN]
  V_k:
    title: Shear in plane at the base
    unit: kN
    may_be_given: true
    range: [-5e4 kN, 5e4 kN]
    when: action.zero_unless_given and not loaded_above
    formula: 0[kN]
  M_k:
    title: Moment in plane at the base
    unit: kNm
    may_be_given: true
    range: [-5e5 kNm, 5e5 kNm]
    when: action.zero_unless_given and not loaded_above
    formula: 0[kNm]
  M_k_top:
    title: Moment out of plane at the top
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    when: action.zero_unless_given
    formula: M_parapet
  M_k_mid:
    title: Moment out of plane at mid-height
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    when: action.zero_unless_given
    formula: M_parapet / 2
  M_k_bottom:
    title: Moment out of plane at the bottom
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    when: action.zero_unless_given
    formula: 0[kNm]

  N_further:
    entity: masonry_wall
    title: Axial force that the model's further actions add in an earthquake
    unit: kN
    cases:
      - {when: not any(a.further and a.lasting for a in actions), formula: "0[kN]"}
      - formula: sum(e.action.psi_2 * e.N_k for e in effects if e.action.further and e.action.lasting)

exports: [N_further]

refuse:
  - if: given(kind) and kind == envelope and (M_k_top < 0 or M_k_mid < 0 or M_k_bottom < 0 or p_k < 0)
    at: kind
    because: an envelope has no sign, so give the size of each effect

examples:
  - title: A row and the inputs of the wall are the same cells
    model:
      building: {snow: false, wind: false}
      masonry_walls: [{id: w, V_E: 9 kN, effects: [{id: G, N_k: 300 kN}, {id: Q, N_k: 0 kN}, {id: W, M_k_top: 2 kNm}]}]
    expect:
      - {at: [w], N_G: 300.0 kN, combine: true, N_further: 0.000 kN}
      - {at: [w, E], V_k: 9.000 kN, M_k: unknown, p_k: 0.000 kN/m2, M_k_mid: 0.000 kNm, acts: true, kind: signed}
      - {at: [w, G], acts: true}
      - {at: [w, Q], acts: false}
      - {at: [w, W], acts: true}
  - title: A further action is unknown until it is given, or declared to be zero elsewhere
    model:
      actions: &further
        - {id: T, kind: variable, category: temperature}
        - {id: H, kind: permanent, zero_unless_given: true}
        - {id: P, kind: variable, category: E, zero_unless_given: true}
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - {id: bare, storey: ground, N_G: 1 kN}
        - {id: loaded, storey: ground, effects: [{id: H, N_k: 10 kN}, {id: P, N_k: 5 kN}]}
        - {id: under-N, storey: ground}
        - {id: under-V, storey: ground}
        - {id: under-M, storey: ground}
        - {id: under-p, storey: ground}
        - {id: N, storey: first, rests_on: under-N, effects: [{id: H, N_k: 1 kN}]}
        - {id: V, storey: first, rests_on: under-V, effects: [{id: H, V_k: 1 kN}]}
        - {id: M, storey: first, rests_on: under-M, effects: [{id: H, M_k: 1 kNm}]}
        - {id: p, storey: first, rests_on: under-p, effects: [{id: H, p_k: 1 kN/m2}, {id: P, M_k_mid: 1 kNm}]}
        - {id: foot, storey: ground, effects: [{id: P, M_k_bottom: 1 kNm}]}
    expect:
      - {at: [bare, T], acts: true, N_k: unknown, V_k: unknown, M_k: unknown, p_k: unknown}
      - {at: [bare, T], M_k_top: unknown, M_k_mid: unknown, M_k_bottom: unknown}
      - {at: [bare, H], acts: false, N_k: 0.000 kN, V_k: 0.000 kN, M_k: 0.000 kNm, M_k_top: 0.000 kNm, M_k_bottom: 0.000 kNm}
      - {at: [loaded], N_further: 14.00 kN}
      - {at: [under-N, H], acts: true, N_k: unknown, V_k: unknown, M_k: unknown, p_k: 0.000 kN/m2}
      - {at: [under-N, P], acts: false}
      - {at: [under-V, H], acts: true}
      - {at: [under-M, H], acts: true}
      - {at: [under-p, H], acts: false}
      - {at: [N, H], acts: true}
      - {at: [V, H], acts: true}
      - {at: [M, H], acts: true}
      - {at: [p, H], acts: true}
      - {at: [p, P], acts: true}
      - {at: [foot, P], acts: true}
  - model:
      actions: *further
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - {id: low, storey: ground, N_G: 1 kN}
        - {id: beside, storey: first, N_G: 1 kN}
        - {id: high, storey: first, effects: [{id: H, N_k: 1 kN}]}
    expect: [{at: [low, H], N_k: unknown}, {at: [low, P], N_k: 0.000 kN}, {at: [beside, H], N_k: 0.000 kN}]
  - title: A parapet bends the wall below it, unless a concrete floor holds both
    model:
      storeys: [{id: ground}, {id: roof}]
      types: {parapet: {storey: roof, floors: none, l: 4 m, h: 1.2 m, W_k: -2 kN/m2}}
      masonry_walls:
        - {id: timber, storey: ground, floors: timber}
        - {id: concrete, storey: ground, floors: concrete}
        - {id: a, type: parapet, rests_on: timber}
        - {id: b, type: parapet, rests_on: concrete}
    expect:
      - {at: [timber, W], M_k_top: 5.760 kNm, M_k_mid: 2.880 kNm}
      - {at: [concrete, W], M_k_top: 0.000 kNm}
  - title: Uplift meets both directions of the wind where they differ
    model:
      masonry_walls:
        - {id: lifted, M_G: 40 kNm, N_W: 20 kN}
        - {id: by-table, effects: [{id: W, N_k: 20 kN}]}
        - {id: even, N_W: 20 kN}
        - {id: unlifted, M_G: 40 kNm, N_W: 0 kN}
    expect:
      - {at: [lifted, W], kind: envelope}
      - {at: [lifted, G], kind: signed}
      - {at: [by-table, W], kind: envelope}
      - {at: [even, W], kind: signed}
      - {at: [unlifted, W], kind: signed}
  - {model: {masonry_walls: [{id: w, effects: [{id: W, kind: envelope, p_k: -1 kN/m2}]}]}, expect: {refused: has no sign}}
  - {model: {masonry_walls: [{id: w, effects: [{id: E, kind: envelope, M_k_top: -1 kNm}]}]}, expect: {refused: has no sign}}
  - {model: {masonry_walls: [{id: w, effects: [{id: E, kind: envelope, M_k_mid: -1 kNm}]}]}, expect: {refused: has no sign}}
  - {model: {masonry_walls: [{id: w, effects: [{id: E, kind: envelope, M_k_bottom: -1 kNm}]}]}, expect: {refused: has no sign}}
  - title: A parapet bends the wall under a timber floor, in wind and in an earthquake
    model:
      building: {a_gR: 0.1 g}
      storeys: [{id: ground}, {id: roof}]
      masonry_walls:
        - {id: low, storey: ground, floors: timber}
        - {id: parapet, storey: roof, rests_on: low, floors: timber, support: cantilever,
           l: 4 m, h: 1 m, t: 300 mm, unit_weight: 20 kN/m3, S_a: 0.5, W_k: 2 kN/m2}
    expect:
      - {at: [low, W], M_k_top: 4.000 kNm}
      - {at: [low, E], M_k_top: 6.000 kNm}
  - title: A signed effect may be negative, and an envelope nothing
    model:
      masonry_walls:
        - id: W
          effects:
            - {id: W, kind: signed, N_k: -9 kN, M_k_top: -9 kNm}
            - {id: E, kind: envelope, N_k: 0 kN, V_k: 0 kN, M_k: 0 kNm, M_k_top: 0 kNm, M_k_mid: 0 kNm, M_k_bottom: 0 kNm, p_k: 0 kN/m2}
    expect: {at: [W, W], M_k_top: -9 kNm}
  - model:
      building: {seismic: true}
      masonry_walls: [{id: W, leans_on_base: true, p_a: 1 kN/m2, effects: [{id: E, p_k: -0.5 kN/m2}]}]
    expect: {at: [W, E], p_face: 1.50 kN/m2}
