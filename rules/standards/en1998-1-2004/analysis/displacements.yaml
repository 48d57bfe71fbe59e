# Design displacements and drifts, and second-order effects.
standard: en1998-1
entity: storey_direction
source: Černac 2006, which quotes 4.3.4(1)P, 4.4.2.2(2) and 4.4.3.2
confidence: confirmed

inputs:
  second_order_included:
    entity: building
    title: The forces of an external analysis include second-order effects
    clause: 4.4.2.2(3)
    yes_no: true
    judgement: true
    default: false

values:
  d_s:
    title: Design displacement of the storey's top
    clause: 4.3.4(1)P
    equation: "4.23"
    unit: mm
    formula: q * d_e * max(s.twist_gain for s in from_here_down)
  d_r:
    title: Design drift of the storey
    clause: 4.4.2.2(2)
    unit: mm
    may_be_given: true
    range: [0 mm, 1 m]
    when: seismic_analysis in [lateral_force, modal]
    formula: q * drift_e * twist_gain

  theta:
    title: Sensitivity to second-order effects
    clause: 4.4.2.2(2)
    equation: "4.28"
    formula: 0 if storey.attic else storey.P_tot * d_r / (V_i * storey.height)
  second_order:
    title: Factor for second-order effects
    cases:
      - when: theta <= 0.10
        clause: 4.4.2.2(2)
        formula: 1
      - when: theta <= 0.20
        clause: 4.4.2.2(3)
        source: Open-source programs that cite the clause
        confidence: secondary
        formula: 1 / (1 - theta)
      - out_of_range: "theta is above 0.2, which calls for a second-order analysis"

examples:
  - title: Two storeys, the lower one eccentric; figures from beam elements
    model:
      building: {a_g: 0.2 g, importance_class: II, walls_in_plan: true}
      storeys:
        - {id: ground, height: 4 m, mass: 100 t, resists_torsion: true}
        - {id: first, height: 3 m, mass: 60 t, resists_torsion: true}
      directions:
        - id: x
          q: 2.5
          storeys:
            - {id: ground, V_i: 300 kN, EI_storey: 9000 MN*m2, GA_storey: 3000 MN, e_0: 1 m, r_torsion: 5 m}
            - {id: first, V_i: 200 kN, EI_storey: 6000 MN*m2, GA_storey: 2000 MN, e_0: 0 m, r_torsion: 5 m}
    expect:
      - {at: [x, ground], d_e: 1.6444 mm, d_r: 4.2756 mm, theta: 0.005592}
      - {at: [x, first], d_s: 9.9956 mm, d_r: 5.5000 mm}
      - {at: [x, first], seismic.drift.damage: {status: pass, utilisation: 0.1833}}
  - {given: {theta: 0.10}, expect: {second_order: 1.000}}
  - {given: {theta: 0.101}, expect: {second_order: 1.1123}}
  - model: {storeys: [{id: 1, height: 3 m}, {id: 2, height: 2 m, attic: true}]}
    expect: {at: [x, 2], theta: 0.00}
