# The load cases of beams and columns: written out, or combined from their characteristic effects.
# Those effects are envelopes, so each design force takes the variable action that is worst for it as the leading one.
standard: en1990
entity: framing_case
source: Expressions 6.10, 6.12b, 6.14b and 6.16b as OpenAEC Open-Calculations-Studio applies them
confidence: confirmed

entities:
  member_loading:
    title: Kind of load case of a beam or column
    collection: member_loadings
    internal: true
    rows:
      - {id: gravity, part: column, lateral: none, side: 1}
      - {id: Gsup+W, part: column, lateral: wind, side: 1}
      - {id: Ginf-W, part: column, lateral: wind, side: -1}
      - {id: G+E, part: column, lateral: quake, side: 1}
      - {id: G-E, part: column, lateral: quake, side: -1}
      - {id: span, part: beam, lateral: none, side: 1}
      - {id: support, part: beam, lateral: none, side: -1}
      - {id: span+W, part: beam, lateral: wind, side: 1}
      - {id: support+W, part: beam, lateral: wind, side: -1}
      - {id: span+E, part: beam, lateral: quake, side: 1}
      - {id: support+E, part: beam, lateral: quake, side: -1}
  rc_column_case:
    links: &links
      loading: {to: member_loading, optional: true}
    generated:
      for_each: loading
      when: combine
      where: loading.part == column and (loading.lateral == none or (blown if loading.lateral == 'wind' else shaken))
  rc_beam_case:
    links: *links
    generated:
      for_each: loading
      when: combine
      where: >-
        loading.part == beam and (blown if loading.lateral == 'wind' else shaken and (primary or M_quake > 0) if loading.lateral == quake
        else loading.side > 0 or M_G_hogging + M_Q_hogging > 0)

exports: [loading]

inputs:
  part: {entity: member_loading, title: Kind of member, words: [column, beam]}
  lateral: {entity: member_loading, title: The horizontal action, words: [none, wind, quake]}
  side: {entity: member_loading, title: "1 for more compression or for sagging, -1 for less or for hogging", range: [-1, 1]}

functions:
  variable:
    title: The variable actions together, with the one that leads at its full value
    clause: 6.4.3.2(3)
    of: {Q: kN, S: kN, W: kN}
    unit: kN
    cases:
      - {when: S == 0 and W == 0, formula: Q}
      - {when: S == 0, formula: "max(Q + psi_0_wind * W, psi_0 * Q + W)"}
      - formula: psi_0 * Q + psi_0_snow * S + psi_0_wind * W + max((1 - psi_0) * Q, (1 - psi_0_snow) * S, (1 - psi_0_wind) * W)
  lasting:
    title: Quasi-permanent value of an effect
    clause: 6.4.3.4(2)
    of: {G: kN, Q: kN, S: kN}
    unit: kN
    formula: G + (psi_2 * Q if Q != 0 else 0) + (psi_2_snow * S if S != 0 else 0)
  design:
    title: Design value of an effect, with H from wind or earthquake
    of: {G: kN, Q: kN, S: kN, H: kN}
    unit: kN
    valid_if:
      that: not any(a.further and not a.zero_unless_given for a in actions)
      otherwise: "further actions do not reach the generated cases of beams and columns: write the cases, with `combine: false`"
    cases:
      - {when: loading.lateral == quake, clause: 6.4.3.4(2), equation: 6.12b, formula: "lasting(G, Q, S) + H"}
      - {clause: 6.4.3.2(3), equation: "6.10", formula: "gamma_G_sup * G + gamma_Q * variable(Q, S, H)"}
  design_moment:
    title: Design value of a moment
    of: {G: kNm, Q: kNm, S: kNm, H: kNm}
    unit: kNm
    formula: design(G / 1[m], Q / 1[m], S / 1[m], H / 1[m]) * 1[m]

values:
  blown: {entity: framing_member, title: Wind acts on the member, formula: primary and wind}
  shaken: {entity: framing_member, title: An earthquake acts on the member, formula: seismic and seismic_analysis != none}
  situation:
    entity: [rc_beam_case, rc_column_case]
    refines: true
    title: Design situation
    clause: 3.2(2)P
    words: [persistent, transient, accidental, seismic]
    may_be_given: true
    keeps_generated: true
    when: exists(loading)
    formula: "'seismic' if loading.lateral == quake else 'persistent'"

  M_span_G: {entity: rc_beam_case, title: Moment from permanent actions, unit: kNm, formula: M_G if loading.side > 0 else M_G_hogging}
  M_span_Q: {entity: rc_beam_case, title: Moment from imposed loads, unit: kNm, formula: M_Q if loading.side > 0 else M_Q_hogging}
  M_span_S: {entity: rc_beam_case, title: Moment from snow, unit: kNm, formula: (M_S if loading.side > 0 else M_S_hogging) if snow else 0}
  M_span_H:
    entity: rc_beam_case
    title: Moment from wind or earthquake
    unit: kNm
    formula: M_quake if loading.lateral == quake else M_gust if loading.lateral == 'wind' else 0
  M_Ed:
    entity: rc_beam_case
    title: "Design moment, sagging positive"
    unit: kNm
    may_be_given: true
    keeps_generated: true
    range: [-5e4 kNm, 5e4 kNm]
    when: exists(loading)
    formula: loading.side * design_moment(M_span_G, M_span_Q, M_span_S, M_span_H)
  V_Ed:
    entity: rc_beam_case
    title: Design shear
    unit: kN
    may_be_given: true
    keeps_generated: true
    range: [-2e4 kN, 2e4 kN]
    when: exists(loading)
    formula: design(V_G, V_Q, V_S if snow else 0, V_quake if loading.lateral == quake else V_gust if loading.lateral == 'wind' else 0)
  M_char:
    entity: rc_beam_case
    title: Moment under the characteristic combination
    unit: kNm
    may_be_given: true
    keeps_generated: true
    range: [-5e4 kNm, 5e4 kNm]
    when: exists(loading)
    formula: loading.side * (M_span_G + variable(M_span_Q / 1[m], M_span_S / 1[m], M_span_H / 1[m]) * 1[m])
  M_qp:
    entity: rc_beam_case
    title: Moment under the quasi-permanent combination
    unit: kNm
    may_be_given: true
    keeps_generated: true
    range: [-5e4 kNm, 5e4 kNm]
    when: exists(loading)
    formula: loading.side * (lasting(M_span_G / 1[m], M_span_Q / 1[m], M_span_S / 1[m]) * 1[m])

  N_Ed:
    entity: rc_column_case
    title: Design axial force
    unit: kN
    axial: true
    may_be_given: true
    keeps_generated: true
    range: [-5e4 kN, 2e5 kN]
    cases:
      - {when: exists(loading) and loading.lateral == 'wind' and loading.side < 0, formula: gamma_G_inf * N_G - gamma_Q * N_gust}
      - when: exists(loading)
        formula: design(N_G, N_Q, N_S if snow else 0, loading.side * N_quake if loading.lateral == quake else N_gust if loading.lateral == 'wind' else 0)
  f_along_h:
    entity: rc_column_case
    title: Factor on the drift along h, which leads in one of a secondary column's two seismic cases
    formula: 1 if primary or loading.side > 0 else other_direction
  M_h:
    entity: rc_column_case
    title: "First-order moment along h, taken as constant over the height"
    unit: kNm
    may_be_given: true
    keeps_generated: true
    range: [-5e4 kNm, 5e4 kNm]
    when: exists(loading)
    formula: >-
      design_moment(M_G_h, M_Q_h, 0[kNm], f_along_h * M_quake_h if loading.lateral == quake else M_gust_h if loading.lateral == 'wind' else 0)
  V_h:
    entity: rc_column_case
    title: Design shear along h
    unit: kN
    may_be_given: true
    keeps_generated: true
    range: [-2e4 kN, 2e4 kN]
    when: exists(loading)
    formula: >-
      design(2 * M_G_h / l, 2 * M_Q_h / l, 0[kN], f_along_h * V_quake_h if loading.lateral == quake else V_gust_h if loading.lateral == 'wind' else 0)
  f_along_b:
    entity: rc_column_case
    title: Factor on the drift along b, which leads in one of a secondary column's two seismic cases
    formula: 1 if primary or loading.side < 0 else other_direction
  M_b:
    entity: rc_column_case
    title: "First-order moment along b, taken as constant over the height"
    unit: kNm
    may_be_given: true
    keeps_generated: true
    range: [-5e4 kNm, 5e4 kNm]
    when: exists(loading)
    formula: >-
      design_moment(M_G_b, M_Q_b, 0[kNm], f_along_b * M_quake_b if loading.lateral == quake else M_gust_b if loading.lateral == 'wind' else 0)
  V_b:
    entity: rc_column_case
    title: Design shear along b
    unit: kN
    may_be_given: true
    keeps_generated: true
    range: [-2e4 kN, 2e4 kN]
    when: exists(loading)
    formula: >-
      design(2 * M_G_b / l, 2 * M_Q_b / l, 0[kN], f_along_b * V_quake_b if loading.lateral == quake else V_gust_b if loading.lateral == 'wind' else 0)

# Each figure is the sum that its case names, with the recommended factors.
examples:
  - model:
      building: {a_g: 0.2 g, seismic_analysis: external, wind: true, snow: true, altitude: 1200 m}
      storeys: [{id: ground, height: 3 m, category: A}, {id: roof, height: 3 m, category: H}]
      rc_columns:
        - &column
          {id: C, storey: ground, l: 2.5 m, N_G: 400 kN, N_Q: 100 kN, N_S: 20 kN, M_G_h: 10 kNm, M_Q_h: 5 kNm, M_G_b: 4 kNm, M_Q_b: 0 kNm,
           N_quake: 50 kN, M_quake_h: 30 kNm, M_quake_b: 20 kNm, V_quake_h: 24 kN, V_quake_b: 16 kN,
           N_gust: 200 kN, M_gust_h: 6 kNm, M_gust_b: 2 kNm, V_gust_h: 5 kN, V_gust_b: 3 kN}
        - {<<: *column, id: secondary, primary: false, N_S: 200 kN}
      rc_beams:
        - &beam
          {id: B, storey: ground, M_G: 50 kNm, M_Q: 20 kNm, M_S: 10 kNm, M_G_hogging: 30 kNm, M_Q_hogging: 10 kNm, M_S_hogging: 0 kNm,
           V_G: 60 kN, V_Q: 20 kN, V_S: 10 kN, M_quake: 40 kNm, V_quake: 15 kN, M_gust: 4 kNm, V_gust: 2 kN}
        - {<<: *beam, id: simple, primary: false, M_G_hogging: 0 kNm, M_Q_hogging: 0 kNm, M_quake: 0 kNm}
    expect:
      - {at: [C, gravity], situation: persistent, N_Ed: 711.0 kN, M_h: 21.00 kNm, M_b: 5.400 kNm, V_h: 16.80 kN, V_b: 4.320 kN}
      - {at: [C, Gsup+W], N_Ed: 966.0 kN, M_h: 27.75 kNm, M_b: 8.400 kNm, V_h: 22.50 kN, V_b: 8.820 kN}
      - {at: [C, Ginf-W], N_Ed: 100.0 kN}
      - {at: [C, G+E], situation: seismic, N_Ed: 484.0 kN, M_h: 41.50 kNm, M_b: 24.00 kNm, V_h: 33.20 kN, V_b: 19.20 kN}
      - {at: [C, G-E], N_Ed: 384.0 kN, M_h: 41.50 kNm}
      - {at: [secondary, gravity], N_Ed: 945.0 kN}
      - {at: [secondary, G+E], M_h: 41.50 kNm, M_b: 10.00 kNm, V_b: 8.000 kN}
      - {at: [secondary, G-E], M_h: 20.50 kNm, M_b: 24.00 kNm, V_h: 16.40 kN}
      - {at: [B, span], M_Ed: 108.0 kNm, V_Ed: 121.5 kN, M_char: 77.00 kNm, M_qp: 58.00 kNm}
      - {at: [B, support], M_Ed: -55.50 kNm, M_char: -40.00 kNm, M_qp: -33.00 kNm}
      - {at: [B, span+W], M_Ed: 111.6 kNm, V_Ed: 123.3 kN, M_char: 79.40 kNm}
      - {at: [B, support+W], M_Ed: -59.10 kNm}
      - {at: [B, span+E], M_Ed: 98.00 kNm, V_Ed: 83.00 kN}
      - {at: [B, support+E], M_Ed: -73.00 kNm}
      - {at: [simple], supports_verified: unknown, earthquake_verified: unknown}
  - model:
      building: {snow: false}
      actions: [{id: X, kind: permanent}]
      rc_columns: [{id: C, primary: false, N_G: 100 kN, N_Q: 0 kN}]
    expect: [{at: [C, gravity], N_Ed: out_of_range}]
  - title: Without wind, snow or an imposed load nothing is added to 1.35 G or to G
    model:
      building: {seismic: false, wind: false, snow: false}
      rc_columns: [{id: C, l: 2.5 m, N_G: 400 kN, N_Q: 0 kN, M_G_h: 10 kNm, M_Q_h: 0 kNm, M_G_b: 5 kNm, M_Q_b: 10 kNm, psi_0: 0.7}]
      rc_beams: [{id: B, M_G: 50 kNm, M_Q: 0 kNm, M_G_hogging: 8 kNm, M_Q_hogging: 8 kNm, V_G: 60 kN, V_Q: 0 kN, psi_0: 0.7, psi_2: 0.3}]
    expect:
      - {at: [C, gravity], shaken: false, N_Ed: 540.0000 kN, M_h: 13.5000 kNm, V_h: 10.8000 kN, V_b: 17.4000 kN}
      - {at: [B, span], M_Ed: 67.5000 kNm, V_Ed: 81.0000 kN, M_qp: 50.0000 kNm}
      - {at: [B, support], M_Ed: -22.80 kNm}
  - title: A secondary beam has seismic cases only if the drift bends it
    model:
      building: {a_g: 0.2 g, seismic_analysis: external, wind: false, snow: false}
      rc_beams:
        - {id: B, primary: false, M_G: 50 kNm, M_Q: 0 kNm, M_G_hogging: 0 kNm, M_Q_hogging: 0 kNm, M_quake: 20 kNm}
        - {id: P, primary: true, M_G: 50 kNm, M_Q: 0 kNm, M_G_hogging: 0 kNm, M_Q_hogging: 0 kNm, M_quake: 0 kNm}
    expect: [{at: [B, span+E], M_Ed: 70.0 kNm}, {at: [P, span+E], M_Ed: 50.0 kNm}]
