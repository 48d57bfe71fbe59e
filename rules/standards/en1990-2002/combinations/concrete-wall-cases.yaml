# The load cases of a concrete wall's section: written out, or combined from its effects.
standard: en1990
entity: rc_case
source: Statics
confidence: confirmed

entities:
  rc_case:
    generated:
      for_each: combination
      when: combine
      where: >-
        combination.in_use and all(any(e.acts for e in effects if e.action == p.action) for p in combination.parts if p.needed)
        and (tabulated or combination.expression != quake
             or (combination.as_Q == absent or N_Q != 0) and (combination.sense > 0 or two_senses))

values:
  two_senses:
    entity: rc_section
    title: The two senses of the earthquake differ
    formula: flanged or N_seismic != 0

  situation:
    title: Design situation
    clause: 3.2(2)P
    words: [persistent, transient, accidental, seismic]
    may_be_given: true
    keeps_generated: true
    when: exists(combination)
    formula: "'seismic' if combination.expression == quake else 'persistent'"
  compressed:
    title: The end of the wall that the moment compresses
    description: A flange is at the start. With either, each check takes the worse of the two.
    words: [start, end, either]
    may_be_given: true
    keeps_generated: true
    cases:
      - when: exists(combination) and flanged and not tabulated and combination.expression == quake
        formula: "'end' if combination.sense > 0 else 'start'"
      - formula: "'either'"
  N_Ed:
    title: Design axial force
    clause: 6.4.3.1
    unit: kN
    axial: true
    may_be_given: true
    keeps_generated: true
    range: [-1e5 kN, 1e6 kN]
    when: exists(combination)
    formula: sum(t.N_d for t in terms)
  turned:
    title: Sign that makes the earthquake's own moment and shear count as given
    aside: true
    formula: combination.sense if combination.expression == quake else 1
  M_analysis:
    title: Moment in the wall's plane, from the analysis
    unit: kNm
    may_be_given: true
    keeps_generated: true
    fills_when: not (analysed and walls_in_storeys or given(effects))
    range: [-1e7 kNm, 1e7 kNm]
    cases:
      - when: exists(combination) and earth_acts and n_levels > 0
        formula: >-
          widened(sum(turned * t.factor * t.effect.M_k for t in terms if t.effect.M_k != 0 and t.signed),
                  sum(abs(turned * t.factor * t.effect.M_k) for t in terms if t.swings) + M_push)
      - when: exists(combination) and not enveloped
        formula: sum(turned * t.factor * t.effect.M_k for t in terms if t.effect.M_k != 0 and t.signed)
      - when: exists(combination)
        formula: >-
          widened(sum(turned * t.factor * t.effect.M_k for t in terms if t.effect.M_k != 0 and t.signed),
                  sum(abs(turned * t.factor * t.effect.M_k) for t in terms if t.swings))
  V_analysis:
    title: Shear in the wall's plane, from the analysis
    unit: kN
    may_be_given: true
    keeps_generated: true
    fills_when: not (analysed and walls_in_storeys or given(effects))
    range: [-1e5 kN, 1e5 kN]
    cases:
      - when: exists(combination) and earth_acts and n_levels > 0
        formula: >-
          widened(sum(turned * t.factor * t.effect.V_k for t in terms if t.effect.V_k != 0 and t.signed),
                  sum(abs(turned * t.factor * t.effect.V_k) for t in terms if t.swings) + V_push)
      - when: exists(combination) and not enveloped
        formula: sum(turned * t.factor * t.effect.V_k for t in terms if t.effect.V_k != 0 and t.signed)
      - when: exists(combination)
        formula: >-
          widened(sum(turned * t.factor * t.effect.V_k for t in terms if t.effect.V_k != 0 and t.signed),
                  sum(abs(turned * t.factor * t.effect.V_k) for t in terms if t.swings))

examples:
  - model:
      rc_walls:
        - id: W
          sections:
            - {id: pier, N_G: 900 kN, N_Q: 200 kN, psi_2: 0.3, N_seismic: 500 kN, M_seismic: 700 kNm, V_seismic: 120 kN}
            - {id: open, N_G: 900 kN, N_Q: 0 kN, M_seismic: 700 kNm}
        - {id: T, shape: T, sections: [{id: base, N_G: 900 kN, N_Q: 0 kN, N_seismic: 0 kN}]}
    expect:
      - {at: [W, pier, G+E+psi2Q], situation: seismic, N_Ed: 1460.0 kN, M_analysis: 700.0 kNm, V_analysis: 120.0 kN, compressed: either}
      - {at: [W, pier, G-E], N_Ed: 400.0 kN}
      - {at: [W, open, G+E], N_Ed: unknown}
      - {at: [T, base, G+E], compressed: end}
      - {at: [T, base, G-E], compressed: start}
      - {at: [W, pier, Gsup+Q], situation: persistent, N_Ed: 1515.0 kN, M_analysis: 0.0 kNm}
      - {at: [T, base, Gsup], compressed: either}
  - title: The earth's push and an envelope widen the signed effects, whichever way the earthquake turns them
    model:
      building: &pushed {snow: false, wind: true, gravity_shear: true, earth_acts: true}
      storeys: [{id: 1, height: 3 m}]
      rc_walls:
        - id: W
          sections:
            - &section
              id: s
              z: 0 m
              V_push: 5 kN
              M_push: 50 kNm
              effects:
                - {id: G, N_k: 300 kN, V_k: 10 kN, M_k: 100 kNm}
                - {id: Q, N_k: 0 kN, V_k: 0 kN, M_k: 0 kNm}
                - {id: W, kind: envelope, N_k: 0 kN, V_k: 4 kN, M_k: 40 kNm}
                - {id: E, kind: envelope, N_k: 0 kN, V_k: 20 kN, M_k: 200 kNm}
    expect:
      - {at: [W, s, Gsup+W], V_analysis: 24.5 kN, M_analysis: 245.0 kNm}
      - {at: [W, s, G-E], V_analysis: -35.0 kN, M_analysis: -350.0 kNm}
  - model: {building: {<<: *pushed, earth_acts: false}, storeys: [{id: 1, height: 3 m}], rc_walls: [{id: W, sections: [*section]}]}
    expect:
      - {at: [W, s, Gsup+W], V_analysis: 19.5 kN, M_analysis: 195.0 kNm}
      - {at: [W, s, G-E], V_analysis: -30.0 kN, M_analysis: -300.0 kNm}
