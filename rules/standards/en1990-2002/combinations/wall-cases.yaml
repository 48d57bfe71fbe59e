# The design effects in a load case of a masonry wall: as the model writes them, or from a combination. Compression is positive.
standard: en1990
entity: masonry_case
source: Statics
confidence: confirmed

entities:
  masonry_case:
    includes: [combined_case]
    generated:
      for_each: combination
      when: combine
      where: >-
        combination.in_use and all(any(e.acts for e in effects if e.action == p.action) for p in combination.parts if p.needed)

values:
  nothing_to_hide:
    title: The case has no horizontal action that the model describes
    description: Only then may a force that is given for all the wall's cases stand in for one that cannot be derived.
    formula: >-
      not (given(effects) or pushed or retains_earth)
      and all(t.action.id in ['G', 'Q', 'S'] or t.action.id == 'W' and not (wind_given or wind_computed) for t in terms)

  N_Ed:
    title: Design axial force
    unit: kN
    axial: true
    may_be_given: true
    keeps_generated: true
    range: [-5e4 kN, 1e5 kN]
    cases:
      - when: given(N_bottom)
        formula: as_given(N_bottom)
      - when: exists(combination) and (N_beams_above == 0 or not combination.heavy)
        clause: 6.4.3.1
        formula: sum(t.N_d for t in terms)
      - when: exists(combination)
        clause: 6.4.3.1
        formula: sum(t.N_d for t in terms) + N_beams_above

  N_top:
    title: Design axial force at the top
    unit: kN
    axial: true
    may_be_given: true
    keeps_generated: true
    range: [-5e4 kN, 1e5 kN]
    cases:
      - when: exists(combination) and not given(N_Ed)
        formula: N_Ed - f_G * G_wall
      - when: given(N_Ed) or not (given(N_mid) or given(N_bottom))
        formula: N_Ed

  N_mid:
    title: Design axial force at mid-height
    unit: kN
    axial: true
    may_be_given: true
    keeps_generated: true
    range: [-5e4 kN, 1e5 kN]
    cases:
      - when: exists(combination) and not given(N_Ed)
        formula: N_Ed - f_G * G_wall / 2
      - when: given(N_Ed) or not (given(N_top) or given(N_bottom))
        formula: N_Ed

  N_bottom:
    title: Design axial force at the bottom
    unit: kN
    axial: true
    may_be_given: true
    keeps_generated: true
    range: [-5e4 kN, 1e5 kN]
    when: exists(combination) or given(N_Ed) or not (given(N_top) or given(N_mid))
    formula: N_Ed

  joints_open:
    title: The case is generated, and its moments come from slabs that can turn on the wall
    aside: true
    formula: exists(combination) and joints_derived and not floor_moments_given and share_top + share_bottom > 0
  let_go_top:
    title: Moment that the joint at the top cannot hold
    symbol: dM_top
    unit: kNm
    formula: >-
      joint_relief(f_G * M_G_top + f_Q * M_Q_top + f_S * M_S_top, N_top, share_top * (f_G * path.top_G + f_S * path.top_S) + f_Q * fixing_Q_top)
  let_go_bottom:
    title: Moment that the joint at the bottom cannot hold
    symbol: dM_bottom
    unit: kNm
    formula: joint_relief(M_fixed_bottom, N_bottom, M_fixed_bottom)
  M_fixed_bottom: {title: Moment at the bottom if the joint held, unit: kNm, formula: f_G * M_G_bottom + f_Q * M_Q_bottom + f_S * M_S_bottom}

  M_top:
    title: Design moment out of plane at the top
    clause: 6.4.3.1
    unit: kNm
    may_be_given: true
    keeps_generated: true
    fills_when: not given(effects)
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - when: joints_open
        formula: >-
          widened(sum(t.factor * t.effect.M_k_top for t in terms if t.signed) - let_go_top,
                  sum(abs(t.factor * t.effect.M_k_top) for t in terms if t.swings))
      - when: exists(combination) and not enveloped
        formula: sum(t.factor * t.effect.M_k_top for t in terms if t.signed)
      - when: exists(combination)
        formula: >-
          widened(sum(t.factor * t.effect.M_k_top for t in terms if t.signed),
                  sum(abs(t.factor * t.effect.M_k_top) for t in terms if t.swings))

  M_mid:
    title: Design moment out of plane at mid-height
    clause: 6.4.3.1
    unit: kNm
    may_be_given: true
    keeps_generated: true
    fills_when: not given(effects)
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - when: joints_open
        formula: >-
          widened(sum(t.factor * t.effect.M_k_mid for t in terms if t.signed) - (let_go_top + let_go_bottom) / 2,
                  sum(abs(t.factor * t.effect.M_k_mid) for t in terms if t.swings))
      - when: exists(combination) and not enveloped
        formula: sum(t.factor * t.effect.M_k_mid for t in terms if t.signed)
      - when: exists(combination)
        formula: >-
          widened(sum(t.factor * t.effect.M_k_mid for t in terms if t.signed),
                  sum(abs(t.factor * t.effect.M_k_mid) for t in terms if t.swings))

  M_bottom:
    title: Design moment out of plane at the bottom
    clause: 6.4.3.1
    unit: kNm
    may_be_given: true
    keeps_generated: true
    fills_when: not given(effects)
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - when: joints_open
        formula: >-
          widened(sum(t.factor * t.effect.M_k_bottom for t in terms if t.signed) - let_go_bottom,
                  sum(abs(t.factor * t.effect.M_k_bottom) for t in terms if t.swings))
      - when: exists(combination) and not enveloped
        formula: sum(t.factor * t.effect.M_k_bottom for t in terms if t.signed)
      - when: exists(combination)
        formula: >-
          widened(sum(t.factor * t.effect.M_k_bottom for t in terms if t.signed),
                  sum(abs(t.factor * t.effect.M_k_bottom) for t in terms if t.swings))

  V_Ed:
    title: Design shear in plane at the base
    clause: 6.4.3.1
    unit: kN
    may_be_given: true
    keeps_generated: true
    fills_when: nothing_to_hide
    range: [-5e4 kN, 5e4 kN]
    cases:
      - when: pushed
        formula: >-
          widened(sum(t.factor * t.effect.V_k for t in terms if t.signed),
                  sum(abs(t.factor * t.effect.V_k) for t in terms if t.swings) + V_earth_d)
      - when: exists(combination) and not enveloped
        formula: sum(t.factor * t.effect.V_k for t in terms if t.signed)
      - when: exists(combination)
        formula: >-
          widened(sum(t.factor * t.effect.V_k for t in terms if t.signed),
                  sum(abs(t.factor * t.effect.V_k) for t in terms if t.swings))

  M_Ed:
    title: Design moment in plane at the base
    clause: 6.4.3.1
    unit: kNm
    may_be_given: true
    keeps_generated: true
    fills_when: nothing_to_hide
    range: [-5e5 kNm, 5e5 kNm]
    cases:
      - when: pushed
        formula: >-
          widened(sum(t.factor * t.effect.M_k for t in terms if t.signed),
                  sum(abs(t.factor * t.effect.M_k) for t in terms if t.swings) + M_earth_d)
      - when: exists(combination) and not enveloped
        formula: sum(t.factor * t.effect.M_k for t in terms if t.signed)
      - when: exists(combination)
        formula: >-
          widened(sum(t.factor * t.effect.M_k for t in terms if t.signed),
                  sum(abs(t.factor * t.effect.M_k) for t in terms if t.swings))

  W_Ed:
    title: Design pressure on the face
    clause: 6.4.3.1
    unit: kN/m2
    may_be_given: true
    keeps_generated: true
    fills_when: nothing_to_hide
    range: [-200 kN/m2, 200 kN/m2]
    cases:
      - when: exists(combination) and earth_on_face
        formula: >-
          widened(sum(t.factor * t.effect.p_k for t in terms if t.signed),
                  sum(abs(t.factor * t.effect.p_k) for t in terms if t.swings) + W_earth)
      - when: exists(combination) and enveloped
        formula: >-
          widened(sum(t.factor * t.effect.p_k for t in terms if t.signed),
                  sum(abs(t.factor * t.effect.p_k) for t in terms if t.swings))
      - when: exists(combination)
        formula: sum(t.factor * t.effect.p_k for t in terms if t.effect.p_k != 0 and t.signed)

  pressure_lasts:
    title: A permanent action, such as earth, presses on the face
    aside: true
    formula: retains_earth or exists(combination) and any(t.effect.p_k != 0 for t in terms if t.action.kind == permanent)

exports: [pressure_lasts]

examples:
  - given: {N_Ed: 335 kN}
    expect: {N_top: 335.0 kN, N_mid: 335.0 kN, N_bottom: 335.0 kN}
  - given: {N_mid: 477 kN, N_bottom: 519 kN}
    expect: {N_top: unknown, N_Ed: 519.0 kN}
  - {given: {N_top: 435 kN}, expect: {N_mid: unknown, N_bottom: unknown, N_Ed: unknown, M_top: unknown, W_Ed: unknown}}
  - {given: {N_mid: 477 kN}, expect: {N_top: unknown, N_bottom: unknown}}
  - {given: {N_bottom: 519 kN}, expect: {N_top: unknown, N_mid: unknown, situation: unknown}}
  - {given: {N_top: 435 kN, N_Ed: 519 kN}, expect: {N_mid: 519.0 kN, N_bottom: 519.0 kN}}
  - {given: {N_mid: 477 kN, N_Ed: 519 kN}, expect: {N_top: 519.0 kN}}
  - title: Every action on one wall
    model:
      building: {altitude: 1200 m}
      masonry_walls:
        - {id: w, effects: [{id: W, kind: signed}], category: A, G_wall: 40 kN, W_k: 0.9 kN/m2, N_G: 300 kN, N_Q: 60 kN, N_S: 20 kN, N_W: 10 kN, N_E: 25 kN,
           M_G_top: 4 kNm, M_G_mid: 2 kNm, M_G_bottom: -3 kNm, V_G: 5 kN, M_G: 11 kNm,
           M_Q_top: 2 kNm, M_Q_mid: 1 kNm, M_Q_bottom: -1.5 kNm, V_Q: 3 kN, M_Q: 7 kNm,
           M_S_top: 1 kNm, M_S_mid: 0.5 kNm, M_S_bottom: -0.7 kNm, V_S: 2 kN, M_S: 13 kNm,
           V_W: 17 kN, M_W: 41 kNm,
           V_E: 90 kN, M_E: 230 kNm}
    expect:
      - {at: [w, Gsup], N_bottom: 405.00 kN, N_mid: 378.00 kN, N_top: 351.00 kN, W_Ed: 0.0000 kN/m2, situation: persistent}
      - {at: [w, Gsup], M_top: 5.400 kNm, M_mid: 2.700 kNm, M_bottom: -4.050 kNm, V_Ed: 6.75 kN, M_Ed: 14.85 kNm}
      - {at: [w, Gsup+Q+psi0S-psi0W], N_bottom: 507.00 kN, N_mid: 480.00 kN, N_top: 453.00 kN, W_Ed: -0.8100 kN/m2, situation: persistent}
      - {at: [w, Gsup+Q+psi0S-psi0W], M_top: 9.450 kNm, M_mid: 4.725 kNm, M_bottom: -7.035 kNm, V_Ed: -1.95 kN, M_Ed: 2.10 kNm}
      - {at: [w, Ginf+S+psi0Q], N_bottom: 393.00 kN, N_mid: 373.00 kN, N_top: 353.00 kN, W_Ed: 0.0000 kN/m2, situation: persistent}
      - {at: [w, Ginf+S+psi0Q], M_top: 7.600 kNm, M_mid: 3.800 kNm, M_bottom: -5.625 kNm, V_Ed: 11.15 kN, M_Ed: 37.85 kNm}
      - {at: [w, G-E+psi2Q], N_bottom: 297.00 kN, N_mid: 277.00 kN, N_top: 257.00 kN, W_Ed: 0.0000 kN/m2, situation: seismic}
      - {at: [w, G-E+psi2Q], M_top: 4.800 kNm, M_mid: 2.400 kNm, M_bottom: -3.590 kNm, V_Ed: -83.70 kN, M_Ed: -214.30 kNm}
  - title: Uplift meets the direction of the wind that adds to the permanent moment
    model:
      building: {snow: false}
      masonry_walls: [{id: w, N_G: 100 kN, N_Q: 0 kN, N_W: 20 kN, V_G: 13 kN, M_G: 40 kNm, V_W: 15 kN, M_W: 45 kNm}]
    expect: [{at: [w, Ginf-W], N_Ed: 70.00 kN, V_Ed: 35.50 kN, M_Ed: 107.50 kNm}]
  - title: The design loads of beams above count where the greatest load is sought
    model:
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - {id: low, storey: ground, N_G: 100 kN, N_Q: 10 kN, G_wall: 20 kN}
        - {id: up, storey: first, rests_on: low, concentrated_loads: [{N_Edc: 300 kN}]}
    expect:
      - {at: [low, Gsup+Q], N_Ed: 450.0 kN, N_top: 423.0 kN}
      - {at: [low, Ginf], N_Ed: 100.0 kN}
  - title: A force given for all of a wall's cases raises those of the generated ones, and never lowers or hides them
    model:
      building: {snow: false, wind: true}
      types: {wall: {N_G: 100 kN, N_Q: 0 kN, V_Ed: -20 kN, M_top: 2 kNm}}
      masonry_walls:
        - {id: known, type: wall, V_G: 0 kN, V_E: 300 kN, situation: seismic}
        - {id: unknown, type: wall, V_E: 300 kN, V_W: 9 kN}
        - {id: axial, type: wall, N_Ed: 10 kN}
        - {id: table, type: wall, effects: [{id: W, M_k_top: 9 kNm}]}
    expect:
      - {at: [known, G+E], V_Ed: 300.0 kN, M_top: 2.000 kNm}
      - {at: [known, Gsup], V_Ed: -20.00 kN, situation: persistent}
      - {at: [known, Gsup+W], V_Ed: -20.00 kN}
      - {at: [unknown, Gsup], V_Ed: -20.00 kN}
      - {at: [unknown, G+E], V_Ed: unknown}
      - {at: [unknown, Gsup+W], V_Ed: unknown}
      - {at: [axial, Gsup], N_Ed: 135.0 kN}
      - {at: [table, Gsup+W], M_top: unknown, V_Ed: unknown}
  - title: A generated case takes what the model writes under its id, and needs only its own actions
    model:
      masonry_walls:
        - {id: w, N_G: 300 kN, N_Q: 0 kN, N_S: 0 kN, V_E: 9 kN, N_E: 0 kN, cases: [{id: Ginf, N_Ed: 280 kN}]}
    expect:
      - {at: [w, Ginf], N_top: 280.0 kN, N_mid: 280.0 kN, situation: persistent}
      - {at: [w, Gsup], N_Ed: 405.0 kN, N_top: unknown, M_top: unknown}
      - {at: [w, G+E+psi2Q], N_Ed: 300.0 kN, f_Q: 0.000, f_S: 0.000}
      - {at: [w, Gsup+W], N_Ed: unknown, W_Ed: unknown}
  - title: Permanent actions alone need no other action
    model:
      masonry_walls: [{id: w, N_G: 100 kN, M_G_top: 4 kNm, M_G_mid: 2 kNm, M_G_bottom: 1 kNm, V_G: 3 kN, M_G: 5 kNm}]
    expect:
      - {at: [w, Ginf], N_Ed: 100.0000 kN, M_top: 4.0000 kNm, M_mid: 2.0000 kNm, M_bottom: 1.0000 kNm}
      - {at: [w, Ginf], V_Ed: 3.0000 kN, M_Ed: 5.0000 kNm, W_Ed: 0.0000 kN/m2}
  - title: A level that lacks its force names it
    given: &resisting {construction: confined, A: 1 m2, Phi_top: 0.9, Phi_bottom: 0.9, N_Rd_top: 99 kN, N_Rd_bottom: 99 kN}
    expect:
      masonry.vertical.top: {status: incomplete, missing: [N_Ed]}
      masonry.vertical.bottom: {status: incomplete, missing: [N_Ed]}
  - given: {<<: *resisting, N_mid: 9 kN}
    expect:
      masonry.vertical.top: {status: incomplete, missing: [N_top]}
      masonry.vertical.bottom: {status: incomplete, missing: [N_bottom]}
  - {given: {<<: *resisting, N_top: 9 kN}, expect: {masonry.vertical.bottom: {status: incomplete, missing: [N_bottom]}}}
  - {given: {<<: *resisting, N_bottom: 9 kN}, expect: {masonry.vertical.top: {status: incomplete, missing: [N_top]}}}
  - title: Each effect of an envelope is added on the side of the permanent one
    model:
      building: {snow: false}
      masonry_walls:
        - {id: w, N_G: 100 kN, N_Q: 0 kN, M_G_top: 4 kNm, M_G_mid: 2 kNm, M_G_bottom: -3 kNm, V_G: 5 kN, M_G: 11 kNm,
           N_W: 10 kN, V_W: 17 kN, M_W: 41 kNm, W_k: 0.9 kN/m2,
           effects: [{id: G, p_k: 2 kN/m2}, {id: W, kind: envelope, M_k_top: 3 kNm, M_k_mid: 1.4 kNm, M_k_bottom: 2.2 kNm}]}
    expect:
      - {at: [w, Gsup-W], M_top: 9.900 kNm, M_mid: 4.800 kNm, M_bottom: -7.350 kNm, V_Ed: 32.25 kN, M_Ed: 76.35 kNm, W_Ed: 4.050 kN/m2}
  - title: The pressure on the face needs no factor of an action that does not press on it
    model:
      building: {snow: false}
      masonry_walls: [{id: w, N_G: 100 kN, N_Q: 20 kN, N_W: 0 kN, W_k: 0.9 kN/m2}]
    expect: [{at: [w, Gsup+W+psi0Q], f_Q: unknown, W_Ed: 1.350 kN/m2}]
  - title: Two envelopes add up, though their actions have opposite signs
    model:
      building: {snow: false}
      actions: [{id: X, kind: variable, category: A, reversible: true, zero_unless_given: true}]
      masonry_walls:
        - {id: w, N_G: 100 kN, N_Q: 0 kN, M_G_top: 1 kNm, M_G_mid: 1 kNm, M_G_bottom: 1 kNm, V_G: 1 kN, M_G: 1 kNm,
           N_W: 10 kN, V_W: 10 kN, M_W: 20 kNm, W_k: 1 kN/m2,
           effects: [{id: G, p_k: 1 kN/m2}, {id: W, kind: envelope, M_k_top: 3 kNm, M_k_mid: 2 kNm, M_k_bottom: 4 kNm},
                     {id: X, kind: envelope, N_k: 5 kN, V_k: 2 kN, M_k: 2 kNm, M_k_top: 2 kNm, M_k_mid: 2 kNm, M_k_bottom: 2 kNm, p_k: 2 kN/m2}]}
    expect:
      - {at: [w, Ginf+X-psi0W], M_top: 6.700 kNm, M_mid: 5.800 kNm, M_bottom: 7.600 kNm, V_Ed: 13.00 kN, M_Ed: 22.00 kNm, W_Ed: 4.900 kN/m2}
  - title: The earth, an envelope and the joints' relief each enter once
    model:
      building: {snow: false, wind: true, seismic: false}
      masonry_walls:
        - id: W
          <<: {pushed: true, earth_on_face: true, joints_open: true, V_earth_d: 5 kN, M_earth_d: 50 kNm, W_earth: 2 kN/m2, let_go_top: 1 kNm, let_go_bottom: 2 kNm}
          effects:
            - {id: G, N_k: 300 kN, V_k: 10 kN, M_k: 100 kNm, p_k: 1 kN/m2, M_k_top: 10 kNm, M_k_mid: 8 kNm, M_k_bottom: 6 kNm}
            - {id: Q, N_k: 0 kN, V_k: 0 kN, M_k: 0 kNm, p_k: 0 kN/m2, M_k_top: 0 kNm, M_k_mid: 0 kNm, M_k_bottom: 0 kNm}
            - {id: W, kind: envelope, N_k: 0 kN, V_k: 4 kN, M_k: 40 kNm, p_k: 0.6 kN/m2, M_k_top: 2 kNm, M_k_mid: 2 kNm, M_k_bottom: 2 kNm}
    expect:
      - {at: [W, Gsup+W], <<: &either {V_Ed: 24.5 kN, M_Ed: 245.0 kNm, W_Ed: 4.25 kN/m2, M_top: 15.5 kNm, M_mid: 12.3 kNm, M_bottom: 9.10 kNm}}
      - {at: [W, Gsup-W], <<: *either}
  - {given: {f_G: 1.35, f_Q: 1.5, f_S: 0.75, M_G_bottom: 10 kNm, M_Q_bottom: 4 kNm, M_S_bottom: 2 kNm}, expect: {M_fixed_bottom: 21.00 kNm}}
  - model:
      building: {snow: false, wind: true, seismic: false}
      masonry_walls:
        - id: W
          <<: {joints_derived: true, floor_moments_given: false, share_top: 0.3, share_bottom: 0.3}
          N_G: 90 kN
          N_Q: 0 kN
    expect: {at: [W, Gsup], joints_open: true}
