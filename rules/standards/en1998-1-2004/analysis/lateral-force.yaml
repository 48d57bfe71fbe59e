# The lateral force method: period, base shear and storey forces.
standard: en1998-1
entity: direction
source: Černac 2006, which quotes 4.3.3.2.2(1)P; Gotovac 2016, chapter 5
confidence: confirmed

inputs:
  period_method:
    title: How the period is estimated for the lateral force method
    words: [height, wall_areas, top_displacement]
    default: height

values:
  A_c:
    title: Effective area of the walls of the first storey
    clause: 4.3.3.2.2(4)
    equation: "4.8"
    source: A transcript of EN 1998-1:2004 with its corrigendum, which squares the ratio alone
    confidence: secondary
    unit: m2
    formula: only(s.A_c_storey for s in storeys if s.storey.lowest_swaying)
  A_c_storey:
    entity: storey_direction
    title: Effective area of the storey's walls in this direction
    unit: m2
    formula: >-
      sum(wall_area_part(w.A, w.l, w.angle) for w in storey.masonry_walls if w.primary)
      + sum(wall_area_part(w.l_w * w.b_w, w.l_w, w.angle) for w in storey.rc_storeys)

  C_t:
    title: Period coefficient
    clause: 4.3.3.2.2(3)
    may_be_given: true
    range: [0.005, 0.2]
    cases:
      - when: period_method == wall_areas
        clause: 4.3.3.2.2(4)
        equation: "4.7"
        formula: 0.075 / sqrt(A_c / 1[m2])
      - title: A concrete moment frame
        when: given(structural_system) and as_given(structural_system) == frame
        formula: 0.075
      - formula: 0.050

  T_1:
    title: Fundamental period
    unit: s
    may_be_given: true
    range: [0.01 s, 10 s]
    cases:
      - title: The mode that moves the most mass
        when: seismic_analysis == modal and framed
        clause: 4.3.3.3.1(2)P
        formula: only(m.T_frame for m in frame_modes if m.mode_rank == 1)
      - when: seismic_analysis == modal
        clause: 4.3.3.3.1(2)P
        formula: max(m.T_mode for m in modes)
      - when: seismic_analysis != external and period_method == top_displacement and not given(d_weights) and not floors_rigid
        out_of_range: "under a flexible floor each line of walls has its own period, so choose the modal analysis or another period_method"
      - when: seismic_analysis != external and period_method == top_displacement
        clause: 4.3.3.2.2(5)
        equation: "4.9"
        empirical: {d_weights: m}
        formula: 2 * sqrt(d_weights)
      - when: seismic_analysis != external and H_sway <= 40[m]
        clause: 4.3.3.2.2(3)
        equation: "4.6"
        empirical: {H_sway: m}
        formula: C_t * H_sway^(3/4)
      - when: seismic_analysis != external
        out_of_range: "the period formula holds up to a height of 40 m, so give T_1 or choose top_displacement"

  T_1_max:
    title: Longest period for the lateral force method
    clause: 4.3.3.2.1(2)
    equation: "4.4"
    source: An open-source program that cites the clause
    confidence: secondary
    unit: s
    formula: min(4 * T_C, 2.0[s])

  S_e_T_1:
    title: Elastic spectrum at the fundamental period
    unit: m/s2
    formula: S_e(T_1)
  S_d_T_1:
    title: Design spectrum at the fundamental period
    unit: m/s2
    formula: S_d(T_1, q)

  lambda:
    title: Correction for the mass of the first mode
    clause: 4.3.3.2.2(1)P
    cases:
      - when: T_1 <= 2 * T_C and n_swaying > 2
        formula: 0.85
      - formula: 1.0

  F_b:
    title: Base shear
    unit: kN
    may_be_given: true
    range: [0.1 kN, 1e7 kN]
    cases:
      - when: seismic_analysis == modal
        clause: 4.3.3.3.2(3)P
        formula: only(s.V_modal for s in storeys if not exists(s.below))
      - when: seismic_analysis != external
        clause: 4.3.3.2.2(1)P
        equation: "4.5"
        formula: S_d_T_1 * mass_total * lambda

  F_i:
    entity: storey_direction
    title: Horizontal force at the top of the storey
    unit: kN
    may_be_given: true
    range: [0 kN, 1e7 kN]
    cases:
      - title: The step in the combined storey shears
        when: seismic_analysis == modal
        formula: V_modal - above.V_modal if exists(above) else V_modal
      - clause: 4.3.3.2.3(3)
        equation: "4.11"
        formula: F_b * (storey.z - z_fixed) * storey.m_sway / sum((s.storey.z - z_fixed) * s.storey.m_sway for s in storeys)

  V_lateral:
    entity: storey_direction
    title: Storey shear by the lateral force method
    clause: 4.3.3.2.3(3)
    unit: kN
    valid_if:
      - {that: T_1 <= T_1_max, otherwise: "the period is too long for the lateral force method, so choose the modal analysis"}
      - that: elevation_regularity_holds
        otherwise: "the lateral force method needs a building that is regular in elevation, so choose the modal analysis"
    formula: sum(s.F_i for s in from_here_up)

functions:
  wall_area_part:
    title: What one wall adds to the effective area
    clause: 4.3.3.2.2(4)
    equation: "4.8"
    confidence: secondary
    of: {area: m2, length: m, bearing: deg}
    unit: m2
    formula: area * cos(bearing - angle)^2 * (0.2 + min(length / H_sway, 0.9)^2)

examples:
  - {given: {H_total: 9.2 m}, expect: {C_t: 0.0500, T_1: 0.2641 s}}
  - {given: {H_total: 40 m, structural_system: frame}, expect: {C_t: 0.0750, T_1: 1.193 s}}
  - {given: {H_total: 40.01 m, structural_system: uncoupled_walls}, expect: {C_t: 0.0500, T_1: out_of_range}}
  - {given: {H_total: 9 m, seismic_analysis: external}, expect: {T_1: unknown, F_b: unknown}}
  - {given: {d_weights: 0.166 m, period_method: top_displacement}, expect: {T_1: 0.8149 s}}
  - {given: {d_weights: 0.166 m, period_method: top_displacement, seismic_analysis: external}, expect: {T_1: unknown}}
  - title: The period from the primary walls of the first storey, one of them longer than 0.9 H
    model:
      directions: [{id: u, angle: 20 deg, period_method: wall_areas}]
      storeys: [{id: ground, height: 4 m}, {id: first, height: 3 m}]
      masonry_walls:
        - {id: A, storey: ground, t: 30 cm, l: 4 m, angle: 0 deg}
        - {id: B, storey: ground, t: 30 cm, l: 8 m, angle: 50 deg}
        - {id: secondary, storey: ground, t: 30 cm, l: 8 m, angle: 0 deg, primary: false}
        - {id: upper, storey: first, t: 30 cm, l: 4 m, angle: 0 deg}
      rc_walls: [{id: C, b_w: 20 cm, l_w: 3 m, angle: 0 deg}]
    expect:
      - {at: [u], A_c: 2.5792 m2, C_t: 0.04670, T_1: 0.2010 s}
  - title: The period from the sway under the weights
    model:
      directions:
        - id: x
          period_method: top_displacement
          storeys: [{id: ground, EI_storey: 9000 MN*m2, GA_storey: 3000 MN}, {id: first, EI_storey: 6000 MN*m2, GA_storey: 2000 MN}]
      storeys: [{id: ground, height: 4 m, mass: 100 t}, {id: first, height: 3 m, mass: 60 t}]
    expect:
      - {at: [x], d_weights: 15.689 mm, T_1: 0.2505 s}

  - {given: {T_1: 1 s, T_C: 0.5 s, n_levels: 3}, expect: {lambda: 0.850}}
  - {given: {T_1: 1.001 s, T_C: 0.5 s, n_levels: 3}, expect: {lambda: 1.000}}
  - {given: {T_1: 0.3 s, T_C: 0.5 s, n_levels: 2}, expect: {lambda: 1.000}}
  - {given: {S_d_T_1: 2 m/s2, mass_total: 300 t, lambda: 0.85}, expect: {F_b: 510.0 kN}}
  - title: An irregular building gets no shears from this method
    entity: storey_direction
    given: {a_g: 0.2 g, T_C: 0.4 s, T_1: 0.3 s, F_i: 100 kN, regular_in_elevation: false}
    expect: {V_i: out_of_range}
  - title: Heights count from the top of a rigid basement, so the storeys take a third and two thirds
    model:
      building: {seismic_analysis: lateral_force, z_fixed: 3 m}
      storeys: [{id: 1, height: 3 m, m_sway: 0 t}, {id: 2, height: 3 m, m_sway: 90 t}, {id: 3, height: 3 m, m_sway: 90 t}]
      directions: [{id: x, F_b: 300 kN}]
    expect: {at: [x, 2], F_i: 100.0 kN}
