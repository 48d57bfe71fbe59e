# A generated case, taken apart for the piers that have their own forces from wind and earthquake.
standard: en1990
entity: rc_case
source: Statics
confidence: confirmed
exports: [f_W_size, N_E_part, V_others, M_others, V_beyond]

values:
  f_W_size: {title: Size of the factor on wind in the combination, formula: sum(abs(t.factor) for t in terms if t.action.id == 'W')}
  N_E_part: {title: The earthquake's part of the axial force, unit: kN, formula: sum(t.N_d for t in terms if t.action.id == 'E')}
  V_others:
    title: Shear in plane beyond that of wind and earthquake
    unit: kN
    formula: max(0, abs(V_analysis) - V_horizontal)
  V_beyond:
    entity: masonry_case
    title: Shear in plane beyond that of wind and earthquake
    unit: kN
    formula: max(0, abs(V_Ed) - V_horizontal)
  V_horizontal:
    entity: [rc_case, masonry_case]
    title: Shear in plane from wind and earthquake
    unit: kN
    formula: sum(abs(t.factor * t.effect.V_k) for t in terms if t.action.id in ['W', 'E'] and t.factor != 0)
  M_others:
    title: Moment in plane beyond that of wind and earthquake
    unit: kNm
    formula: max(0, abs(M_analysis) - sum(abs(t.factor * t.effect.M_k) for t in terms if t.action.id in ['W', 'E'] and t.factor != 0))

examples:
  - model:
      building: {snow: false, gravity_shear: true}
      rc_walls:
        - id: W
          sections:
            - id: s
              effects:
                - {id: G, N_k: 300 kN, V_k: -10 kN, M_k: -20 kNm}
                - {id: Q, N_k: 0 kN, V_k: 0 kN, M_k: 0 kNm}
                - {id: W, N_k: 0 kN, V_k: 7 kN, M_k: 9 kNm}
                - {id: E, N_k: 50 kN, V_k: 70 kN, M_k: 90 kNm}
    expect:
      - {at: [W, s, Gsup-W], f_W_size: 1.500, N_E_part: 0.00 kN, V_others: 13.50 kN, M_others: 27.00 kNm}
      - {at: [W, s, G-E], f_W_size: 0.000, N_E_part: -50.00 kN, V_others: 10.00 kN, M_others: 20.00 kNm}
  - {entity: masonry_case, given: {V_Ed: -30 kN, V_horizontal: 20 kN}, expect: {V_beyond: 10.0 kN}}
  - {given: {V_analysis: 9 kN, V_horizontal: 20 kN}, expect: {V_others: 0.0000 kN}}
