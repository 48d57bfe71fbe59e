# From the forces of the analysis to the design moment and shear of a ductile wall.
# A case finds its counterparts in the other sections by its id. Where the ids do not match, the worst seismic cases stand in.
standard: en1998-1
entity: rc_case
source: V. Černac, thesis, Ljubljana 2006, which quotes the clauses
confidence: confirmed

inputs:
  redistribution:
    title: Change of the moment and the shear by redistribution between walls
    clause: 5.4.2.4(2)
    unit: "%"
    range: [-100 %, 300 %]

values:
  M_1:
    title: Size of the analysis's moment, after any redistribution
    unit: kNm
    formula: abs(M_analysis) * (1 + redistribution) if moved else abs(M_analysis)
  V_1:
    title: Size of the analysis's shear, after any redistribution
    unit: kN
    formula: abs(V_analysis) * (1 + redistribution) if moved else abs(V_analysis)
  moved:
    title: The forces are redistributed
    formula: given(redistribution)
  M_shed:
    title: Moment that the direction's walls lose in all by redistribution, in this case and at this level
    unit: kNm
    formula: >-
      sum(sum(sum(abs(c.M_analysis) - c.M_1 for c in s.cases if c.moved and c.id == id) for s in w.sections if s.z == z)
      for w in direction.rc_walls)
  V_shed:
    title: Shear that the direction's walls lose in all by redistribution, in this case and at this level
    unit: kN
    formula: >-
      sum(sum(sum(abs(c.V_analysis) - c.V_1 for c in s.cases if c.moved and c.id == id) for s in w.sections if s.z == z)
      for w in direction.rc_walls)
  taken_by_compressed:
    title: A wall that takes up the redistributed forces is at least as compressed as this one
    clause: 5.4.2.4(2)
    formula: >-
      any(any(any(c.redistribution > 0 and c.N_Ed >= N_Ed for c in s.cases if c.moved and c.id == id) for s in w.sections if s.z == z)
      for w in direction.rc_walls)

  lacks_base_case:
    entity: rc_section
    title: A seismic case of the base has no counterpart in this section
    formula: any(any(c.quake and not any(own.quake and own.id == c.id for own in cases) for c in s.cases) for s in sections if s.at_hinge)
  unmatched:
    title: The sections' seismic cases cannot be matched by this id
    formula: lacks_base_case or any(s.has_quake and not any(c.quake and c.id == id for c in s.cases) for s in sections)
  has_base:
    entity: rc_wall
    title: The wall has a seismic case at its base
    formula: any(s.at_hinge and s.has_quake for s in sections)

  a_l:
    entity: rc_wall
    title: Tension shift
    clause: 5.4.2.4(5)
    unit: m
    may_be_given: true
    range: [0 m, 100 m]
    formula: 2 * a_l_min
  a_l_min:
    entity: rc_wall
    title: Least tension shift, half the horizontal reach of a strut
    clause: 5.4.2.4(5)
    unit: m
    formula: 0.8 * l_w * cot_theta_used / 2

  M_peak:
    title: Greatest moment of the analysis from the base up to this section
    unit: kNm
    valid_if: &has_base {that: has_base, otherwise: the wall has no seismic case at z = 0 m}
    formula: max(max(c.M_1 for c in s.cases if c.quake and (c.id == id or unmatched)) for s in sections if s.has_quake and not s.below_hinge and (s.z <= z or s.at_hinge))
  M_fall:
    title: Fall of the moment with height, along the steepest line that covers the analysis
    clause: 5.4.2.4(5)
    unit: kN
    formula: >-
      max(0, min(min(min(M_peak / (h_w - z_hinge), M_peak / (h_w - z_hinge) if s.at_hinge else (M_peak - c.M_1) / (s.z - z_hinge))
      for c in s.cases if c.quake and (c.id == id or unmatched)) for s in sections if s.has_quake and not s.below_hinge))
  M_envelope:
    title: Moment that the section must resist
    unit: kNm
    cases:
      - {when: in_box, formula: box_gain * M_1}
      - {title: The moment at the top of the basement, when: dissipating and below_hinge, formula: "max(M_1, M_peak)"}
      - title: The straight envelope, shifted upwards
        when: dissipating and slender
        clause: 5.4.2.4(5)
        formula: M_peak - M_fall * max(0, z - z_hinge - a_l)
      - formula: M_1
  M_Ed:
    title: Design moment
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e7 kNm]
    formula: M_envelope

  gamma_Rd: {entity: rc_wall, title: Overstrength factor for the steel's hardening, clause: 5.5.2.4.1(7), formula: 1.2}
  M_Rd_high:
    title: Bending resistance in the stronger sense that the case covers
    unit: kNm
    formula: max(M_Rd, M_Rd_start, M_Rd_end) if flanged and compressed == either else M_Rd
  epsilon_hinge:
    title: Magnification of the shear, from a case at the base in DCH
    cases:
      - when: slender
        clause: 5.5.2.4.1(7)
        equation: "5.25"
        formula: >-
          max(1.5, min(direction.q,
          direction.q * sqrt((gamma_Rd / direction.q * M_Rd_high / M_1)^2 + 0.1 * (S_e(T_C) / direction.S_e_T_1)^2)))
      - clause: 5.5.2.4.2(2)
        equation: "5.26"
        confidence: unconfirmed
        formula: max(1, min(direction.q, gamma_Rd * M_Rd_high / M_1))
  epsilon:
    title: Magnification of the shear
    cases:
      - {when: not dissipating, formula: 1}
      - {when: not high_ductility, clause: 5.4.2.4(7), formula: 1.5}
      - {when: at_hinge, clause: 5.5.2.4.1(7), formula: epsilon_hinge}
      - title: Carried up from the base
        when: has_base
        clause: 5.5.2.4.1(7)
        formula: max(max(c.epsilon_hinge for c in s.cases if c.quake and (c.id == id or unmatched)) for s in sections if s.at_hinge and s.has_quake)
      - out_of_range: the wall has no seismic case at z = 0 m
  V_magnified: {title: Magnified shear, clause: 5.5.2.4.1(7), equation: "5.24", unit: kN, formula: epsilon * V_1}

  z_third:
    entity: rc_wall
    title: Level of the section that stands for a third of the wall's height
    unit: m
    valid_if: *has_base
    formula: max(s.z for s in sections if s.has_quake and s.z - z_hinge <= (h_w - z_hinge) / 3)
  V_third:
    title: Magnified shear at a third of the wall's height
    unit: kN
    formula: max(max(c.V_magnified for c in s.cases if c.quake and (c.id == id or unmatched)) for s in sections if s.has_quake and s.z == z_third)
  V_top:
    title: Least design shear at the top, half that at the base
    clause: 5.4.2.4(8)
    confidence: unconfirmed
    unit: kN
    valid_if: *has_base
    formula: max(max(c.V_magnified for c in s.cases if c.quake and (c.id == id or unmatched)) for s in sections if s.has_quake and s.at_hinge) / 2
  V_hinge_yields:
    entity: rc_wall
    title: Shear within the basement when the wall yields at its top
    symbol: V_hinge
    clause: 5.8.1
    confidence: unconfirmed
    unit: kN
    valid_if: {that: has_base, otherwise: the wall has no seismic case at the top of the basement}
    formula: >-
      (1.2 if high_ductility else 1.1)
      * max(max(c.M_Rd_high for c in s.cases if c.quake) for s in sections if s.at_hinge and s.has_quake) / z_hinge

  V_envelope:
    title: Shear that the section must resist
    unit: kN
    cases:
      - {when: in_box, formula: box_gain * V_1}
      - title: Piers are weaker than the solid section, and take no more than the elastic shear
        when: dissipating and below_hinge and pierced
        formula: max(V_1, min(V_hinge_yields, direction.q * V_1))
      - {when: dissipating and below_hinge, formula: "max(V_1, V_hinge_yields)"}
      - title: The upper two thirds of a slender wall in a dual system
        when: dissipating and slender and z - z_hinge > (h_w - z_hinge) / 3 and direction.structural_system in [wall_equivalent_dual, frame_equivalent_dual, frame]
        clause: 5.4.2.4(8)
        equation: Figure 5.4
        confidence: unconfirmed
        formula: max(V_magnified, V_top + max(0, V_third - V_top) * (h_w - z) / ((h_w - z_hinge) * 2 / 3))
      - formula: V_magnified
  V_Ed:
    title: Design shear
    unit: kN
    may_be_given: true
    range: [0 kN, 1e6 kN]
    formula: V_envelope

checks:
  rc_wall.actions.moment:
    title: A given design moment covers the envelope
    clause: 5.4.2.4(5)
    when: {that: given(M_Ed) and (dissipating or given(M_analysis)), otherwise: there is no given M_Ed to compare}
    require: M_Ed >= M_envelope

  rc_wall.actions.shear:
    title: A given design shear covers the magnified shear
    clause: 5.4.2.4(7)
    when: {that: given(V_Ed) and (dissipating or given(V_analysis)), otherwise: there is no given V_Ed to compare}
    require: V_Ed >= V_envelope

  rc_wall.actions.shift:
    entity: rc_wall
    title: A given tension shift agrees with the struts
    clause: 5.4.2.4(5)
    when: {that: given(a_l) and ductile and slender, otherwise: there is no given tension shift to compare}
    require: a_l >= a_l_min

  rc_wall.actions.redistribution:
    title: Redistribution between walls
    clause: 5.4.2.4(2)
    when: {that: moved, otherwise: the forces are not redistributed}
    require:
      - abs(redistribution) <= 30[%]
      - {that: dissipating, otherwise: only the seismic forces of ductile walls may be redistributed}
      - that: redistribution >= 0 or M_shed <= 0.001 * M_1 and V_shed <= 0.001 * V_1
        otherwise: the other walls of this direction do not take up what this one sheds, in a case of the same id at the same level
      - {that: redistribution >= 0 or not coupled or taken_by_compressed, otherwise: a coupled pier may shed its forces only to one that is more compressed}

examples:
  - model:
      building: {a_g: 0.25 g, ground_type: C, spectrum_type: 1, ductility_class: DCH}
      directions:
        - {id: x, q: 4.4, T_1: 1.14 s, structural_system: uncoupled_walls}
        - {id: y, q: 3, T_1: 0.5 s, structural_system: wall_equivalent_dual}
      types:
        tall: {l_w: 5 m, h_w: 30 m, situation: seismic}
      rc_walls:
        - id: W
          type: tall
          direction: x
          sections:
            - id: base
              z: 0 m
              cases:
                - {id: A, M_analysis: -6030 kNm, V_analysis: -337.6 kN, M_Rd: 8200 kNm}
                - {id: B, M_analysis: 5000 kNm, V_analysis: 300 kN, M_Rd: 6500 kNm}
                - {id: wind, situation: persistent, M_analysis: 7000 kNm, V_analysis: 400 kN}
            - {id: mid, z: 15 m, cases: [{id: A, M_analysis: 2000 kNm, V_analysis: 200 kN}, {id: B, M_analysis: 3500 kNm}]}
            - {id: top, z: 24 m, cases: [{id: A, M_analysis: 500 kNm}, {id: B, M_analysis: 500 kNm}, {id: C, M_analysis: 500 kNm}]}
        - id: dual
          type: tall
          direction: y
          sections:
            - {id: base, z: 0 m, M_analysis: 3000 kNm, V_analysis: 400 kN, M_Rd: 3000 kNm}
            - {id: third, z: 10 m, M_analysis: 3200 kNm, V_analysis: 300 kN}
            - {id: mid, z: 15 m, M_analysis: 100 kNm, V_analysis: 100 kN}
            - {id: top, z: 27 m, M_analysis: 100 kNm, V_analysis: 280 kN}
        - {id: capped, type: tall, direction: x, z: 0 m, M_analysis: 0 kNm, M_Rd: 8200 kNm}
        - {id: floor, type: tall, direction: y, z: 0 m, M_analysis: 3000 kNm, M_Rd: 2000 kNm}
        - {id: squat, type: tall, direction: x, h_w: 9 m, z: 0 m,
           sections: [{id: s, cases: [{id: A, M_analysis: 2000 kNm, M_Rd: 3000 kNm},
           {id: B, M_analysis: 100 kNm, M_Rd: 3000 kNm}, {id: C, M_analysis: 4000 kNm, M_Rd: 3000 kNm}]}]}
        - {id: baseless, type: tall, direction: x, z: 3 m, M_analysis: 100 kNm, V_analysis: 10 kN}
    expect:
      - {at: [W], a_l: 4.000 m, a_l_min: 2.000 m}
      - {at: [W, base, A], M_Ed: 6030.0 kNm, epsilon: 3.107, V_Ed: 1049 kN}
      - {at: [W, base, wind], M_Ed: 7000.0 kNm, V_Ed: 400.0 kN}
      - {at: [W, mid, A], M_Ed: 3819 kNm, V_Ed: 621.3 kN}
      - {at: [W, mid, B], M_Ed: 3900.0 kNm, epsilon: 3.070}
      - {at: [W, top, C], unmatched: true, M_Ed: 2657 kNm, epsilon: 3.107}
      - {at: [dual, third], M_Ed: 3200.0 kNm, V_Ed: 458.9 kN}
      - {at: [dual, mid], M_Ed: 3200.0 kNm, V_Ed: 420.7 kN}
      - {at: [dual, top], V_Ed: 428.3 kN}
      - {at: [capped], epsilon: 4.400}
      - {at: [floor], epsilon: 1.500}
      - {at: [squat, A], epsilon: 1.800}
      - {at: [squat, B], epsilon: 4.400}
      - {at: [squat, C], epsilon: 1.000}
      - {at: [baseless], M_Ed: out_of_range, V_Ed: out_of_range}
  - model:
      building: {ductility_class: DCM}
      types:
        pier: {coupled: false, direction: x, z: 0 m, situation: seismic, M_analysis: 1083.7 kNm, V_analysis: 182 kN}
      rc_walls:
        - id: left
          type: pier
          sections:
            - id: s
              cases:
                - {id: even, redistribution: -30 %}
                - {id: far, redistribution: -31 %}
                - {id: short, redistribution: -20 %}
                - {id: shear, redistribution: -20 %}
                - {id: wind, situation: persistent, redistribution: 5 %}
        - id: right
          type: pier
          sections:
            - id: s
              cases:
                - {id: even, redistribution: 30 %}
                - {id: far, redistribution: 31 %}
                - {id: short, redistribution: 19.9 %, V_analysis: 200 kN}
                - {id: shear, redistribution: 20 %, V_analysis: 181 kN}
    expect:
      - {at: [left, even], M_1: 758.6 kNm, V_1: 127.4 kN, epsilon: 1.500, rc_wall.actions.redistribution: pass}
      - {at: [right, even], M_1: 1408.8 kNm}
      - {at: [left, far], rc_wall.actions.redistribution: fail}
      - {at: [left, short], rc_wall.actions.redistribution: fail}
      - {at: [right, short], rc_wall.actions.redistribution: pass}
      - {at: [left, shear], rc_wall.actions.redistribution: fail}
      - {at: [left, wind], rc_wall.actions.redistribution: fail}
  - {given: {shape: T, M_Rd_start: 100 kNm, M_Rd_end: 220 kNm}, expect: {M_Rd_high: 220.0 kNm}}
  - {given: {shape: T, compressed: start, M_Rd_start: 100 kNm, M_Rd_end: 220 kNm}, expect: {M_Rd_high: 100.0 kNm}}
  - {given: {dissipating: true, M_envelope: 100 kNm, M_Ed: 100 kNm}, expect: {rc_wall.actions.moment: pass}}
  - {given: {dissipating: true, M_envelope: 100 kNm, M_Ed: 99 kNm}, expect: {rc_wall.actions.moment: fail}}
  - {given: {dissipating: true, V_envelope: 100 kN, V_Ed: 100 kN}, expect: {rc_wall.actions.shear: pass}}
  - {given: {dissipating: true, V_envelope: 100 kN, V_Ed: 99 kN}, expect: {rc_wall.actions.shear: fail}}
  - given: {situation: persistent, M_Ed: 9 kNm, V_Ed: 9 kN}
    expect: {rc_wall.actions.moment: not_applicable, rc_wall.actions.shear: not_applicable}
  - given: {situation: persistent, M_Ed: 9 kNm, V_Ed: 9 kN, M_analysis: 10 kNm, V_analysis: 10 kN}
    expect: {rc_wall.actions.moment: fail, rc_wall.actions.shear: fail}
  - {entity: rc_wall, given: {ductility_class: DCM, l_w: 5 m, h_w: 28 m, cot_theta: 2, a_l: 4 m}, expect: {rc_wall.actions.shift: pass}}
  - {entity: rc_wall, given: {ductility_class: DCM, l_w: 5 m, h_w: 28 m, cot_theta: 2, a_l: 3.99 m}, expect: {rc_wall.actions.shift: fail}}
  - title: Cases whose ids differ from section to section take the worst of all
    model:
      building: {ductility_class: DCH}
      directions: [{id: x, structural_system: frame_equivalent_dual}]
      rc_walls:
        - id: W
          direction: x
          l_w: 5 m
          h_w: 30 m
          situation: seismic
          sections:
            - id: base
              z: 0 m
              cases:
                - {id: A, M_analysis: 3000 kNm, V_analysis: 400 kN, epsilon_hinge: 2}
                - {id: B, M_analysis: 6000 kNm, V_analysis: 100 kN, epsilon_hinge: 3}
                - {id: wind, situation: persistent, M_analysis: 9000 kNm, V_analysis: 2000 kN, epsilon_hinge: 4}
            - id: low
              z: 9 m
              cases:
                - {id: C, M_analysis: 900 kNm, V_analysis: 200 kN, epsilon_hinge: 4}
                - {id: D, M_analysis: 900 kNm, V_analysis: 100 kN, epsilon_hinge: 4}
                - {id: wind, situation: persistent, M_analysis: 8000 kNm, V_analysis: 2000 kN}
            - {id: high, z: 20 m, cases: [{id: E, M_analysis: 100 kNm, V_analysis: 50 kN}]}
    expect:
      - {at: [W, base, B], M_fall: 200.0 kN}
      - {at: [W, high, E], epsilon: 3.000, V_top: 400.0 kN, V_third: 600.0 kN, V_Ed: 500.0 kN, M_Ed: 2800.0 kNm}
  - {entity: rc_wall, given: {ductility_class: DCM, l_w: 5 m, h_w: 9 m, a_l: 1 m}, expect: {rc_wall.actions.shift: not_applicable}}
  - {entity: rc_wall, given: {ductility_class: DCM, l_w: 5 m, h_w: 28 m}, expect: {rc_wall.actions.shift: not_applicable}}
  - title: A section that lacks the base's worst case is still held to its envelope
    model:
      building: {ductility_class: DCM}
      directions: [{id: x, structural_system: frame}]
      rc_walls:
        - id: W
          direction: x
          l_w: 5 m
          h_w: 30 m
          situation: seismic
          sections:
            - {id: base, z: 0 m, cases: [{id: A, M_analysis: 3000 kNm, V_analysis: 100 kN}, {id: B, M_analysis: 6000 kNm, V_analysis: 400 kN}]}
            - {id: mid, z: 15 m, cases: [{id: A, M_analysis: 1000 kNm, V_analysis: 50 kN}]}
    expect:
      - {at: [W, base, A], M_Ed: 3000.0 kNm}
      - {at: [W, mid, A], M_Ed: 3800.0 kNm, V_Ed: 525.0 kN}
  - title: Coupled piers shed their forces towards the more compressed one
    model:
      building: {ductility_class: DCM}
      directions: [{id: x, structural_system: coupled_walls}]
      types: {pier: {direction: x, z: 0 m, situation: seismic, M_analysis: 1000 kNm, V_analysis: 100 kN}}
      rc_walls:
        - id: A
          type: pier
          sections: [{id: base, cases: [{id: right, N_Ed: 100 kN, redistribution: -20 %}, {id: wrong, N_Ed: 900 kN, redistribution: -20 %}]}]
        - id: B
          type: pier
          sections: [{id: base, cases: [{id: right, N_Ed: 900 kN, redistribution: 20 %}, {id: wrong, N_Ed: 100 kN, redistribution: 20 %}]}]
    expect:
      - {at: [A, base, right], rc_wall.actions.redistribution: pass}
      - {at: [A, base, wrong], rc_wall.actions.redistribution: {status: fail, reason: more compressed}}
      - {at: [B, base, wrong], rc_wall.actions.redistribution: pass}
  - {given: {moved: true, redistribution: -20 %, M_analysis: -500 kNm, V_analysis: -100 kN}, expect: {M_1: 400.0 kNm, V_1: 80.0 kN}}
  - title: Heights count from the top of the basement, where the wall is fixed
    model:
      directions: [{id: x, structural_system: frame_equivalent_dual}]
      rc_walls:
        - id: W
          <<: {direction: x, h_w: 21 m, z_hinge: 3 m, in_box: false, slender: true, high_ductility: false, dissipating: true, situation: seismic}
          sections:
            - {id: hinge, z: 3 m, cases: [{id: E, V_magnified: 400 kN, M_Rd_high: 900 kNm}, {id: F, V_magnified: 9 kN, M_Rd_high: 600 kNm}]}
            - {id: third, z: 8.7 m, cases: [{id: E, V_magnified: 500 kN}, {id: F, V_magnified: 9 kN}]}
            - {id: over, z: 9.6 m, cases: [{id: E, V_magnified: 100 kN}, {id: F, V_magnified: 9 kN}]}
    expect:
      - {at: [W], z_third: 8.70 m, V_hinge_yields: 330.0 kN}
      - {at: [W, over, E], V_top: 200.0 kN, V_envelope: 485.0 kN}
  - given: &shed {moved: true, redistribution: -20 %, dissipating: true, coupled: false, M_1: 1000 kNm, V_1: 100 kN, M_shed: 1.05 kNm, V_shed: 0 kN}
    expect: {rc_wall.actions.redistribution: fail}
  - {given: {<<: *shed, M_shed: 0 kNm, V_shed: 0.105 kN}, expect: {rc_wall.actions.redistribution: fail}}
  - model:
      directions: [{id: x}]
      rc_walls:
        - {id: A, direction: x, sections: [{id: s, z: 0 m, cases: [{id: E, moved: true, redistribution: -20 %, M_analysis: -500 kNm, V_analysis: -100 kN}]}]}
    expect: {at: [A, s, E], M_shed: 100.0 kNm, V_shed: 20.0 kN}
  - model:
      rc_walls:
        - id: W
          situation: seismic
          sections: [{id: base, z: 0 m, cases: [{id: E}, {id: F}]}, {id: both, z: 3 m, cases: [{id: E}, {id: F}]}, {id: one, z: 6 m, cases: [{id: E}]}]
    expect: [{at: [W, both], lacks_base_case: false}, {at: [W, one], lacks_base_case: true}]
  - {given: {moved: true, redistribution: -20 %, dissipating: true, coupled: false, M_1: 1000 kNm, V_1: 100 kN, M_shed: 0.9 kNm, V_shed: 0.09 kN}, expect: {rc_wall.actions.redistribution: pass}}
