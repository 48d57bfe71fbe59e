# A generated load case is a sum of terms: for each action that enters it, a factor times a row of the effects table.
standard: en1990
entity: term
source: Expressions 6.10, 6.10a, 6.10b and 6.12b as OpenAEC Open-Calculations-Studio applies them; Gotovac (2016) for 6.10
confidence: confirmed

traits:
  effect: {title: Characteristic effects of one action on a member}
  term: {title: What one action adds to a load case}

entities:
  masonry_term:
    <<: &term
      title: Term of a load case
      collection: terms
      label: action
      internal: true
      if_empty: none
      includes: [term]
      generated:
        for_each: action
        when: exists(combination)
        where: any(p.enters for p in combination.parts if p.action == action)
    parent: masonry_case
    links:
      <<: &links
        action: {to: action}
        part: {to: combination_part, formula: only(p for p in combination.parts if p.action == action)}
      effect: {to: masonry_effect, formula: &effect only(e for e in effects if e.action == action)}
  footing_term:
    <<: *term
    parent: footing_case
    links: {<<: *links, effect: {to: footing_effect, formula: *effect}}
  rc_term:
    <<: *term
    parent: rc_case
    links: {<<: *links, effect: {to: rc_effect, formula: *effect}}

values:
  psi_0_action:
    entity: effect
    title: Combination factor of the action on this member
    formula: psi_0 if action.id == 'Q' else action.psi_0
  psi_2_action:
    entity: effect
    title: Quasi-permanent factor of the action on this member
    formula: psi_2 if action.id == 'Q' else action.psi_2

  factor:
    title: Factor on the action, with its sign
    cases:
      - {when: action.kind == permanent and part.weight == sup, clause: 6.4.3.2(3), formula: gamma_G_sup}
      - {when: action.kind == permanent and part.weight == reduced, clause: 6.4.3.2(3), equation: 6.10b, formula: xi_G * gamma_G_sup}
      - {when: action.kind == permanent and part.weight == inf, clause: 6.4.3.2(3), formula: gamma_G_inf}
      - {when: action.kind == permanent, clause: 6.4.3.4(2), equation: 6.12b, formula: 1}
      - {when: action.kind == 'seismic', clause: 6.4.3.4(2), equation: 6.12b, formula: part.sign_of_action}
      - {when: part.role == leading, clause: 6.4.3.2(3), formula: part.sign_of_action * gamma_Q}
      - {when: part.role == accompanying, clause: 6.4.3.2(3), formula: part.sign_of_action * gamma_Q * effect.psi_0_action}
      - {when: not effect.acts, formula: 0}
      - {clause: 6.4.3.4(2), equation: 6.12b, formula: part.sign_of_action * effect.psi_2_action}

  N_d:
    title: Design axial force from the action
    unit: kN
    cases:
      - when: action.id == 'Q' and part.role == accompanying
        title: Each floor has its own combination factor
        clause: 6.4.3.2(3)
        formula: gamma_Q * N_Q_0
      - when: action.id == 'Q' and part.role == quasi_permanent
        title: Each floor has its own quasi-permanent factor
        clause: 6.4.3.4(2)
        equation: 6.12b
        formula: N_Q_2
      - {when: factor == 0, formula: "0[kN]"}
      - formula: factor * effect.N_k

  signed:
    title: The action counts, and its effects act together
    aside: true
    formula: factor != 0 and effect.kind == 'signed'
  swings:
    title: The action counts, and its effects are an envelope
    aside: true
    formula: effect.kind == envelope and factor != 0
  enveloped:
    entity: [masonry_case, footing_case, rc_case]
    title: Some effects of the case are an envelope
    aside: true
    formula: any(t.swings for t in terms)

refuse:
  - entity: effect
    if: given(kind) and kind == envelope and not action.reversible
    at: kind
    because: only an action that occurs with either sign can have an envelope
  - entity: effect
    if: given(kind) and kind == envelope and (N_k < 0 or V_k < 0 or M_k < 0)
    at: kind
    because: an envelope has no sign, so give the size of each effect

# Each figure is the sum of the terms that the id names, with the recommended factors.
examples:
  - title: Temperature, which is reversible, and earth pressure, which is permanent
    model:
      building: &plain {snow: false, wind: false, floor_moments: false, gravity_shear: false, k_foundation: 1.4}
      actions:
        - {id: T, kind: variable, category: temperature, zero_unless_given: true}
        - {id: H, kind: permanent, zero_unless_given: true}
      masonry_walls:
        - id: w
          category: A
          effects:
            - {id: G, N_k: 300 kN}
            - {id: Q, N_k: 60 kN}
            - {id: T, N_k: 10 kN, V_k: 20 kN, M_k: 50 kNm}
            - {id: H, N_k: 8 kN, p_k: 4 kN/m2, M_k_top: 1 kNm, M_k_mid: 2 kNm, M_k_bottom: 3 kNm}
      footings: [{id: f, G_footing: 0 kN, G_stem: 0 kN, category: A, effects: [{id: G, N_k: 300 kN}, {id: Q, N_k: 60 kN}, {id: T, N_k: 10 kN, V_k: 20 kN}]}]
      rc_walls:
        - {id: R, sections: [{id: base, psi_0: 0.7, effects: [{id: G, N_k: 300 kN}, {id: Q, N_k: 60 kN}, {id: T, N_k: 10 kN, V_k: 20 kN, M_k: 50 kNm}]}]}
    expect:
      - {at: [w, Gsup+Q-psi0T], N_Ed: 496.80 kN, V_Ed: -18.00 kN, M_Ed: -45.00 kNm, W_Ed: 5.400 kN/m2, pressure_lasts: true}
      - {at: [w, Gsup+T+psi0Q+Hinf], N_Ed: 491.00 kN, V_Ed: 30.00 kN, W_Ed: 4.000 kN/m2, M_mid: 2.000 kNm}
      - {at: [w, Ginf+Hsup], N_Ed: 310.80 kN, W_Ed: 5.400 kN/m2, M_top: 1.350 kNm, M_bottom: 4.050 kNm, f_xd1: 0.000 MPa}
      - {at: [f, Ginf-T+psi0Q], N_Ed: 348.00 kN, V_Ed: -30.00 kN}
      - {at: [R, base, Gsup-T+psi0Q], N_Ed: 453.00 kN, V_analysis: -30.00 kN, M_analysis: -75.00 kNm, situation: persistent, compressed: either}
  - title: A stored load is there in an earthquake, and 6.10b reduces every unfavourable permanent action
    model:
      parameters: {use_6_10ab: true}
      building: *plain
      actions: [{id: P, kind: variable, category: E, zero_unless_given: true}, {id: H, kind: permanent, zero_unless_given: true}]
      masonry_walls:
        - {id: w, N_G: 300 kN, N_Q: 0 kN, N_E: 25 kN, V_E: 90 kN, effects: [{id: P, N_k: 50 kN, V_k: 5 kN}, {id: H, N_k: 100 kN}]}
    expect:
      - {at: [w, G-E+psi2P], N_Ed: 415.00 kN, V_Ed: -86.00 kN, situation: seismic, pressure_lasts: false}
      - {at: [w, xiGsup+P], N_Ed: 534.00 kN}
      - {at: [w, Gsup+psi0P], N_Ed: 615.00 kN}
  - title: An envelope adds on the worse side in either sense, and only its axial force changes sign
    model:
      building: *plain
      masonry_walls:
        - id: w
          footing: f
          floors: concrete
          N_Q: 0 kN
          effects:
            - {id: G, N_k: 300 kN, V_k: -10 kN, M_k: 20 kNm, M_k_top: -1 kNm, M_k_mid: 2 kNm, M_k_bottom: -3 kNm, p_k: -0.5 kN/m2}
            - {id: Q, V_k: 0 kN, M_k: 0 kNm, M_k_top: 0 kNm, M_k_mid: 0 kNm, M_k_bottom: 0 kNm}
            - {id: E, kind: envelope, N_k: 25 kN, V_k: 90 kN, M_k: 200 kNm, M_k_top: 4 kNm, M_k_mid: 5 kNm, M_k_bottom: 6 kNm, p_k: 1 kN/m2}
      footings:
        - {id: f, G_footing: 0 kN, G_stem: 0 kN, depth: 1 m, offset_B: 1 cm, offset_L: 2 cm,
           effects: [{id: G, V_k_across: 0 kN}, {id: E, V_k_across: 0 kN}]}
      rc_walls:
        - id: R
          sections: [{id: base, N_Q: 0 kN, effects: [{id: G, N_k: 300 kN, V_k: -10 kN, M_k: 20 kNm}, {id: E, kind: envelope, N_k: 25 kN, V_k: 90 kN, M_k: 200 kNm}]}]
    expect:
      - {at: [w, G+E], N_Ed: 325.0 kN, V_Ed: -100.0 kN, M_Ed: 220.0 kNm, M_top: -5.000 kNm, M_mid: 7.000 kNm, M_bottom: -9.000 kNm, W_Ed: -1.500 kN/m2}
      - {at: [w, G-E], N_Ed: 275.0 kN, V_Ed: -100.0 kN, M_Ed: 220.0 kNm, M_top: -5.000 kNm, M_mid: 7.000 kNm, M_bottom: -9.000 kNm, W_Ed: -1.500 kN/m2}
      - {at: [f, G-E], N_Ed: 265.0 kN, V_Ed: -136.0 kN, M_L: 441.3 kNm, M_B: 14.05 kNm}
      - {at: [R, base, G+E], N_Ed: 325.0 kN, V_analysis: -100.0 kN, M_analysis: 220.0 kNm, situation: seismic}
      - {at: [R, base, G-E], N_Ed: 275.0 kN, V_analysis: 100.0 kN, M_analysis: -220.0 kNm}
  - {model: {masonry_walls: [{id: w, effects: [{id: Q, kind: envelope}]}]}, expect: {refused: occurs with either sign}}
  - {model: {masonry_walls: [{id: w, effects: [{id: E, kind: envelope, N_k: -1 kN}]}]}, expect: {refused: has no sign}}
  - {model: {masonry_walls: [{id: w, effects: [{id: E, kind: envelope, V_k: -1 kN}]}]}, expect: {refused: has no sign}}
  - {model: {masonry_walls: [{id: w, effects: [{id: E, kind: envelope, M_k: -1 kNm}]}]}, expect: {refused: has no sign}}
  - title: A signed force may be negative, and an envelope nothing
    model:
      masonry_walls:
        - {id: W, effects: [{id: G, kind: signed, N_k: 9 kN, V_k: -9 kN}, {id: E, kind: envelope, N_k: 0 kN, V_k: 0 kN, M_k: 0 kNm}]}
    expect: {at: [W, G], V_k: -9 kN}
