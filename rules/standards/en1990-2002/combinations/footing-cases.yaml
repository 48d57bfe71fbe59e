# The design forces under a footing: as the model writes them, or from a combination of actions.
standard: en1990
entity: footing_case
source: Statics
confidence: confirmed

entities:
  footing_case:
    title: Load case of a footing
    parent: footing
    collection: cases
    label: case
    if_empty: placeholder
    includes: [combined_case]
    generated:
      for_each: combination
      when: combine
      where: >-
        combination.in_use and all(any(e.acts for e in effects if e.action == p.action) for p in combination.parts if p.needed)

values:
  f_E_footing:
    title: Factor on the earthquake, with its sign and the overstrength
    formula: f_E * k_foundation if f_E != 0 else 0
  raised:
    entity: footing_term
    title: Factor for the overstrength of what stands on the footing
    formula: k_foundation if action.kind == 'seismic' else 1

  N_top:
    title: Design vertical load from the walls or the column
    clause: 6.4.3.1
    unit: kN
    when: exists(combination)
    formula: sum(t.raised * t.N_d for t in terms) + (N_beams if combination.heavy else 0)

  N_Ed:
    title: Design vertical force at the underside, the footing's own weight included
    clause: 6.4.3.1
    unit: kN
    axial: true
    may_be_given: true
    keeps_generated: true
    range: [-1e5 kN, 1e6 kN]
    when: exists(combination)
    formula: N_top + f_G * (G_footing + G_stem)

  V_Ed:
    title: Design horizontal force
    clause: 6.4.3.1
    unit: kN
    may_be_given: true
    keeps_generated: true
    fills_when: not earth_acts and all(t.action.id in ['G', 'Q', 'S'] for t in terms)
    range: [-1e5 kN, 1e5 kN]
    valid_if:
      that: not exists(combination) or under_walls or not gravity_shear
      otherwise: "gravity loads may shear or bend what stands on this footing, so write its cases"
    cases:
      - when: exists(combination) and earth_acts
        formula: >-
          widened(sum(t.raised * t.factor * t.effect.V_k for t in terms if t.signed),
                  sum(abs(t.raised * t.factor * t.effect.V_k) for t in terms if t.swings) + V_L_earth)
      - when: exists(combination) and not enveloped
        formula: sum(t.raised * t.factor * t.effect.V_k for t in terms if t.signed)
      - when: exists(combination)
        formula: >-
          widened(sum(t.raised * t.factor * t.effect.V_k for t in terms if t.signed),
                  sum(abs(t.raised * t.factor * t.effect.V_k) for t in terms if t.swings))

  M_top:
    title: Design moment along the length, at the base of the walls or the column
    clause: 6.4.3.1
    unit: kNm
    cases:
      - when: exists(combination) and not enveloped
        formula: sum(t.raised * t.factor * t.effect.M_k for t in terms if t.signed)
      - when: exists(combination)
        formula: >-
          widened(sum(t.raised * t.factor * t.effect.M_k for t in terms if t.signed),
                  sum(abs(t.raised * t.factor * t.effect.M_k) for t in terms if t.swings))

  M_offset:
    title: Design moment along the length, from loads that stand off the middle
    unit: kNm
    formula: abs(N_top * offset_L) + (M_beams if combination.heavy else 0)

  V_B:
    title: Design horizontal force across the width
    description: Each action is taken to act on the worse side.
    unit: kN
    cases:
      - {when: not exists(combination), title: A written V_Ed is the whole horizontal force, formula: "0[kN]"}
      - formula: sum(abs(t.raised * t.factor * t.effect.V_k_across) for t in terms if t.effect.V_k_across != 0) + (V_B_earth if earth_acts else 0)

  M_L:
    title: Design moment along the length, at the underside
    description: The offset is taken to act on the worse side.
    unit: kNm
    may_be_given: true
    keeps_generated: true
    fills_when: not earth_acts and all(t.action.id in ['G', 'Q', 'S'] for t in terms)
    range: [-1e7 kNm, 1e7 kNm]
    when: exists(combination)
    cases:
      - {when: earth_acts, formula: abs(M_top) + M_L_earth + abs(V_Ed) * depth + M_offset}
      - {when: enveloped, formula: abs(M_top) + abs(V_Ed) * depth + M_offset}
      - formula: abs(M_top + (V_Ed * depth if V_Ed != 0 else 0)) + M_offset

  M_B:
    title: Design moment across the width, at the underside
    description: The offset is taken to act on the worse side.
    unit: kNm
    may_be_given: true
    keeps_generated: true
    fills_when: not earth_acts and all(t.action.id in ['G', 'Q', 'S'] for t in terms)
    range: [-1e7 kNm, 1e7 kNm]
    when: exists(combination)
    formula: >-
      abs(sum(t.raised * t.factor * t.effect.M_k_bottom for t in terms if t.signed))
      + sum(abs(t.raised * t.factor * t.effect.M_k_bottom) for t in terms if t.swings) + abs(N_top * offset_B)
      + sum(abs(t.raised * t.factor * t.effect.M_k_free) for t in terms if t.effect.M_k_free != 0) + (V_B * depth if V_B != 0 else 0)
      + (M_B_earth if earth_acts else 0)

exports: [V_B]

examples:
  - {given: {N_Ed: 100 kN}, expect: {V_Ed: unknown, M_L: unknown, M_B: unknown}}
  - title: A wall with every action
    model:
      building: {altitude: 1200 m, k_foundation: 1.4}
      masonry_walls:
        - id: wall
          footing: strip
          W_k: 0 kN/m2
          effects: [{id: W, kind: signed}]
          category: A
          N_G: 300 kN
          V_G: 3 kN
          M_G: 7 kNm
          M_G_bottom: 6 kNm
          N_Q: 60 kN
          V_Q: 2 kN
          M_Q: 5 kNm
          M_Q_bottom: 3 kNm
          N_S: 20 kN
          V_S: 1 kN
          M_S: 4 kNm
          M_S_bottom: 2 kNm
          N_W: 10 kN
          V_W: 15 kN
          M_W: 40 kNm
          N_E: 25 kN
          V_E: 50 kN
          M_E: 120 kNm
      footings:
        - {id: strip, G_footing: 40 kN, G_stem: 30 kN, depth: 1.2 m, offset_B: -5 cm, offset_L: -10 cm}
    expect:
      - {at: [strip, Gsup], N_Ed: 499.50 kN, V_Ed: 4.05 kN, M_L: 54.81 kNm, M_B: 28.350 kNm}
      - {at: [strip, Gsup+Q+psi0S+psi0W], N_Ed: 619.50 kN, V_Ed: 21.60 kN, M_L: 135.57 kNm, M_B: 40.950 kNm}
      - {at: [strip, Ginf-W+psi0Q], N_Ed: 418.00 kN, V_Ed: -17.40 kN, M_L: 103.43 kNm, M_B: 26.550 kNm}
      - {at: [strip, G-E+psi2Q], N_Ed: 357.00 kN, V_Ed: -66.20 kN, M_L: 266.84 kNm, M_B: 21.650 kNm}
  - title: A free-standing wall tips its footing across the width, and a beam loads it off the middle
    model:
      building: {snow: false, floor_moments: false, gravity_shear: false}
      masonry_walls:
        - {id: w, footing: f, floors: none, l: 6 m, h: 1.8 m, N_G: 70 kN, N_Q: 0 kN, W_k: 1.2 kN/m2, V_W: 0 kN, M_W: 0 kNm, N_W: 0 kN,
           concentrated_loads: [{N_Edc: 10 kN, a_1: 0.9 m, l_b: 0.2 m}]}
      footings: [{id: f, G_footing: 18 kN, G_stem: 8 kN, depth: 0.5 m, offset_B: 0 m, offset_L: 0 m, mu_base: 0.2}]
    expect:
      - {at: [f, Ginf-W], N_Ed: 96.00 kN, V_B: 19.44 kN, M_B: 27.216 kNm, M_L: 0.000 kNm, footing.sliding: fail}
      - {at: [f, Gsup], N_Ed: 139.60 kN, V_B: 0.000 kN, M_L: 20.00 kNm}
  - title: Permanent actions alone need no other action, and no depth
    model:
      building: {gravity_shear: false}
      footings: [{id: pad, N_G: 100 kN, N_Q: 0 kN, G_footing: 10 kN, G_stem: 5 kN, offset_B: 0 m, offset_L: 0 m}]
    expect:
      - {at: [pad, Ginf], N_Ed: 115.0000 kN, V_Ed: 0.0000 kN, M_L: 0.0000 kNm, M_B: 0.0000 kNm, f_E_footing: 0.000}
  - title: Moments of either sign count
    model:
      masonry_walls: [{id: w, footing: f, N_G: 100 kN, N_Q: 0 kN, N_S: 0 kN, V_G: 0 kN, M_G: -8 kNm, M_G_bottom: -2 kNm,
                       V_Q: 0 kN, V_S: 0 kN, M_Q: 0 kNm, M_S: 0 kNm, M_Q_bottom: 0 kNm, M_S_bottom: 0 kNm}]
      footings: [{id: f, offset_B: 1 cm, offset_L: 2 cm}]
    expect:
      - {at: [f, Ginf], M_L: 10.00 kNm, M_B: 3.000 kNm}
  - title: A pad takes no horizontal force from gravity only where the building says so
    model: {building: {gravity_shear: false}, footings: &pad [{id: pad, N_G: 300 kN}]}
    expect: [{at: [pad, Gsup], V_Ed: 0.00 kN}]
  - {model: {building: {gravity_shear: true}, footings: *pad}, expect: [{at: [pad, Gsup], V_Ed: out_of_range}]}
  - {model: {footings: *pad}, expect: [{at: [pad, Gsup], V_Ed: unknown}]}
  - title: Envelopes add to negative permanent effects, that of the earthquake with the overstrength
    model:
      building: {snow: false, k_foundation: 1.4}
      masonry_walls:
        - {id: w, footing: f, N_G: 300 kN, N_Q: 0 kN, V_G: -3 kN, M_G: -7 kNm, M_G_bottom: -6 kNm,
           N_W: 10 kN, V_W: 15 kN, M_W: 40 kNm, W_k: 0 kN/m2, N_E: 25 kN, V_E: 50 kN, M_E: 120 kNm,
           effects: [{id: W, kind: envelope, M_k_bottom: 2 kNm}, {id: E, kind: envelope, M_k_bottom: 5 kNm}]}
      footings: [{id: f, depth: 1.2 m, offset_B: 0 m, offset_L: 10 cm, effects: [{id: E, V_k_across: 4 kN}]}]
    expect:
      - {at: [f, Gsup-W], N_top: 390.0000 kN, V_Ed: -26.55 kN, M_top: -69.45 kNm, M_L: 140.3100 kNm, M_B: 11.1000 kNm}
      - {at: [f, G-E], f_E_footing: -1.400}
      - {at: [f, G-E], N_top: 265.0000 kN, V_Ed: -73.00 kN, M_top: -175.00 kNm, M_L: 289.1000 kNm, V_B: 5.600 kN, M_B: 19.7200 kNm}
  - title: Two envelopes add up, though their actions have opposite signs
    model:
      building: {snow: false, gravity_shear: false}
      actions: [{id: X, kind: variable, category: A, reversible: true, zero_unless_given: true}]
      footings:
        - {id: f, N_G: 100 kN, N_Q: 0 kN, N_W: 10 kN, V_W: 10 kN, M_W: 20 kNm,
           effects: [{id: G, V_k: 1 kN, M_k: 1 kNm}, {id: W, kind: envelope}, {id: X, kind: envelope, N_k: 5 kN, V_k: 2 kN, M_k: 2 kNm}]}
    expect: [{at: [f, Ginf+X-psi0W], V_Ed: 13.00 kN, M_top: 22.00 kNm}]
  - model:
      building: {snow: false, wind: true, seismic: true, k_foundation: 1.4, earth_acts: true, gravity_shear: false}
      footings:
        - id: F
          <<: {V_L_earth: 5 kN, M_L_earth: 50 kNm, M_offset: 3 kNm, depth: 1 m}
          effects:
            - {id: G, N_k: 300 kN, V_k: -10 kN, M_k: -100 kNm}
            - {id: Q, N_k: 0 kN, V_k: 0 kN, M_k: 0 kNm}
            - {id: W, kind: envelope, N_k: 0 kN, V_k: 4 kN, M_k: 40 kNm}
            - {id: E, kind: signed, N_k: 0 kN, V_k: -20 kN, M_k: -200 kNm}
    expect:
      - {at: [F, Gsup-W], V_Ed: -24.5 kN, M_L: 272.5 kNm}
      - {at: [F, G+E], V_Ed: -43.0 kN}
