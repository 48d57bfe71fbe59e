# The effects table of concrete walls: a row for each section and action.
standard: en1990
entity: rc_effect
source: Statics
confidence: confirmed
exports: [N_Q_0, N_Q_2]

entities:
  rc_effect:
    title: Characteristic effects of one action in a section of a concrete wall
    parent: rc_section
    collection: effects
    label: action
    if_empty: none
    includes: [effect]
    links:
      action: {to: action}
    generated: {for_each: action, when: combine, only: true}
    known_as:
      G: {N_k: N_G}
      Q: {N_k: N_Q}
      S: {N_k: N_S}
      W: {N_k: N_W, V_k: V_W, M_k: M_W}
      E: {N_k: N_seismic, V_k: V_seismic, M_k: M_seismic}

values:
  tabulated:
    entity: rc_section
    title: The section's effects are written as a table, whose every cell counts
    aside: true
    formula: any(given(s.effects) for s in sections) or any(a.further and not a.zero_unless_given for a in actions)
  axial_gravity:
    entity: rc_section
    title: Gravity loads give the section only an axial force
    description: Without a table, rc_wall.cases.generated asks for this once, so that the cases need not.
    aside: true
    formula: not gravity_shear if tabulated else not (given(gravity_shear) and gravity_shear)

  N_Q_0: {entity: rc_section, title: Axial force from the combination value of the imposed loads, unit: kN, formula: 0 if N_Q == 0 else psi_0 * N_Q}
  N_Q_2: {entity: rc_section, title: Axial force from the quasi-permanent value of the imposed loads, unit: kN, formula: 0 if N_Q == 0 else psi_2 * N_Q}

  kind:
    title: Kind of effect
    description: >-
      `signed` effects act together and are added. An `envelope` holds the largest size of each effect, so each is added on
      its worse side, and its axial force is tried with both signs.
    words: [signed, envelope]
    may_be_given: true
    aside: true
    formula: signed
  loaded_above:
    title: A higher section gives forces of this action, which must go on down
    aside: true
    formula: >-
      any(any(given(e.N_k) or given(e.V_k) or given(e.M_k) for e in s.effects if e.action == action) and s.z > z for s in sections)
  acts:
    title: The action acts on the section
    aside: true
    cases:
      - {when: given(N_k) or given(V_k) or given(M_k) or action.id == 'G', formula: "true"}
      - {when: action.further, formula: not action.zero_unless_given or loaded_above}
      - {when: action.id == 'Q', formula: N_Q != 0}
      - {when: action.id == 'S', formula: given(N_S) or (tabulated or given(snow) or given(s_k) or given(s_roof)) and snow}
      - {when: action.id == 'W', formula: given(N_W) or given(V_W) or given(M_W) or (tabulated or given(wind) or wind_described) and wind}
      - formula: given(N_seismic) or given(V_seismic) or given(M_seismic) or seismic and seismic_analysis != none

  N_k:
    title: Axial force
    unit: kN
    axial: true
    may_be_given: true
    range: [-2e5 kN, 2e5 kN]
    cases:
      - {when: action.further and action.zero_unless_given and not loaded_above, formula: "0[kN]"}
  V_k:
    title: Shear in the wall's plane
    unit: kN
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    cases:
      - {when: action.further and action.zero_unless_given and not loaded_above, formula: "0[kN]"}
      - {when: "action.id in ['G', 'Q', 'S'] and (statics_in_plane or axial_gravity)", formula: "0[kN]"}
  M_k:
    title: Moment in the wall's plane
    unit: kNm
    may_be_given: true
    range: [-1e7 kNm, 1e7 kNm]
    cases:
      - {when: action.further and action.zero_unless_given and not loaded_above, formula: "0[kNm]"}
      - {when: "action.id == 'G' and statics_in_plane", formula: M_G_plan}
      - {when: "action.id == 'Q' and statics_in_plane", formula: M_Q_plan}
      - {when: "action.id == 'S' and statics_in_plane", formula: M_S_plan}
      - {when: "action.id in ['G', 'Q', 'S'] and axial_gravity", formula: "0[kNm]"}

examples:
  - model:
      building: {snow: false, wind: true, gravity_shear: false, seismic: false}
      actions: [{id: T, kind: variable, category: temperature, zero_unless_given: true}]
      rc_walls:
        - {id: Q, z: 0 m, sections: [{id: plain, N_G: 900 kN, N_Q: 100 kN, psi_0: 0.7, psi_2: 0.3}]}
        - id: stack
          N_G: 1 kN
          sections: [{id: low, z: 0 m}, {id: mid, z: 3 m, effects: [{id: T, N_k: 1 kN}]}, {id: top, z: 6 m}]
        - {id: V-above, N_G: 1 kN, sections: [{id: low, z: 0 m}, {id: top, z: 3 m, effects: [{id: T, V_k: 1 kN}]}]}
        - {id: M-above, N_G: 1 kN, sections: [{id: low, z: 0 m}, {id: top, z: 3 m, effects: [{id: T, M_k: 1 kNm}]}]}
        - id: R
          z: 0 m
          sections:
            - {id: table, effects: [{id: Q, N_k: 0 kN}, {id: T, N_k: 5 kN}]}
            - {id: V, V_seismic: 1 kN, effects: [{id: T, V_k: 5 kN}]}
            - {id: M, M_seismic: 1 kNm, effects: [{id: T, M_k: 5 kNm}]}
            - {id: N, effects: [{id: E, N_k: 5 kN}]}
    expect:
      - {at: [Q, plain], tabulated: false, N_Q_0: 70.00 kN, N_Q_2: 30.00 kN}
      - {at: [Q, plain, W], acts: true, N_k: unknown, V_k: unknown, M_k: unknown}
      - {at: [Q, plain, E], acts: false}
      - {at: [Q, plain, Q], acts: true}
      - {at: [Q, plain, T], acts: false, N_k: 0.000 kN}
      - {at: [stack, low, T], acts: true, N_k: unknown, V_k: unknown, M_k: unknown}
      - {at: [stack, top, T], acts: false, N_k: 0.000 kN}
      - {at: [V-above, low, T], acts: true}
      - {at: [M-above, low, T], acts: true}
      - {at: [R, table], tabulated: true, N_Q_0: 0.000 kN, N_Q_2: 0.000 kN}
      - {at: [R, table, G], acts: true, V_k: 0.000 kN, M_k: 0.000 kNm, kind: signed}
      - {at: [R, table, Q], acts: false}
      - {at: [R, table, S], acts: false, N_k: 0.000 kN}
      - {at: [R, table, W], acts: true, N_k: unknown, V_k: unknown, M_k: unknown}
      - {at: [R, table, E], acts: false}
      - {at: [R, table, T], acts: true, V_k: 0.000 kN, M_k: 0.000 kNm}
      - {at: [R, V, T], acts: true}
      - {at: [R, M, T], acts: true}
      - {at: [R, V, E], acts: true}
      - {at: [R, M, E], acts: true}
      - {at: [R, N, E], acts: true}
  - model:
      building: {snow: true, gravity_shear: true, a_gR: 0.2 g}
      actions: [{id: H, kind: permanent}]
      rc_walls: [{id: R, sections: [{id: base, N_G: 900 kN}]}]
    expect:
      - {at: [R, base], tabulated: true}
      - {at: [R, base, H], acts: true, N_k: unknown, V_k: unknown, M_k: unknown}
      - {at: [R, base, G], V_k: unknown, M_k: unknown}
      - {at: [R, base, S], acts: true, N_k: unknown}
      - {at: [R, base, E], acts: true}
  - title: Without a table, only the actions that the model describes enter the cases
    model:
      rc_walls:
        - id: R
          N_G: 900 kN
          sections: [{id: bare}, {id: snow, N_S: 9 kN}, {id: N, N_W: 9 kN}, {id: V, V_W: 9 kN}, {id: M, M_W: 9 kNm}]
    expect:
      - {at: [R, bare, G], V_k: 0.000 kN, M_k: 0.000 kNm}
      - {at: [R, bare, S], acts: false}
      - {at: [R, bare, W], acts: false}
      - {at: [R, snow, S], acts: true}
      - {at: [R, N, W], acts: true}
      - {at: [R, V, W], acts: true}
      - {at: [R, M, W], acts: true}
  - model: {building: {s_k: 1 kN/m2, v_b0: 25 m/s, gravity_shear: true}, rc_walls: [{id: R, sections: [{id: base, N_G: 900 kN}]}]}
    expect: [{at: [R, base, G], M_k: unknown}, {at: [R, base, S], acts: true}, {at: [R, base, W], acts: true}]
  - given: {statics_in_plane: true, snow: true, N_G: 9 kN, N_Q: 9 kN, N_S: 9 kN, M_G_plan: 30 kNm, M_Q_plan: 20 kNm, M_S_plan: 10 kNm}
    entity: rc_section
    expect: [{at: [G], M_k: 30.0 kNm}, {at: [Q], M_k: 20.0 kNm}, {at: [S], M_k: 10.0 kNm}]
  - model: {rc_walls: [{id: W, sections: [{id: a, z: 0 m}, {id: b, z: 1 m, effects: [{id: G, N_k: 9 kN}]}]}]}
    expect: {at: [W, a], tabulated: true}
