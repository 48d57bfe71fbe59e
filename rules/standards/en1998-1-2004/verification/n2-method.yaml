# Annex B, the N2 method: from a capacity curve to the target displacement.
standard: en1998-1
entity: pushover
source: Gotovac, thesis, 2016, chapter 6; published notes on UNE-EN 1998-1, Annex B
confidence: confirmed

inputs:
  torsion_amplification:
    entity: building
    title: Factor by which torsion raises the displacements of the stiff side above those of a pushover
    description: A torsionally flexible building needs it. Find it by a modal analysis of the spatial model. It is applied to the whole earthquake.
    clause: 4.3.3.4.2.7
    range: [1, 3]

solvers:
  capacity_curve:
    title: Measures of the capacity curve
    clause: 4.3.3.4.2.3(1)
    run: pushing.capacity_curve.measures
    takes:
      curve: {"d [mm]": points_d, "F [kN]": points_F}
      residual [%]: residual_strength
    gives: {d: series mm, F: series kN, F_peak: kN, d_peak: mm, energy: kNm, d_end: mm}

values:
  m_star:
    title: Mass of the equivalent system
    clause: B.2
    equation: B.2
    unit: t
    may_be_given: true
    range: [0.5 t, 1e6 t]
    when: n_levels > 0
    formula: sum(floor_forces)
  Gamma:
    title: Factor from the equivalent system to the building
    clause: B.2
    equation: B.3
    may_be_given: true
    range: [0.8, 2.5]
    when: n_levels > 0
    formula: sum(floor_forces) / sum(at(masses_pushed, s.storey.level) * at(Phi, s.storey.level)^2 for s in storeys)

  own_curve:
    title: The capacity curve comes from a pushover of Tiebeam's own
    formula: exists(loading) and count(curve) == 0
  points_d:
    title: Displacements that the analysis gives
    unit: mm
    cases:
      - when: by_frame and push_ending == unsettled
        out_of_range: the push did not converge, so its curve shows no capacity; try a smaller pushover_step
      - {when: by_frame, formula: frame_push.d}
      - formula: pushover_analysis.d if own_curve else [p.d for p in curve]
  points_F:
    title: Base shears that the analysis gives
    clause: 4.3.3.4.2.3(1)
    unit: kN
    cases:
      - {when: by_frame, formula: frame_push.F}
      - when: own_curve
        formula: pushover_analysis.F
      - note: A given capacity curve is trusted up to its last point, or until it has lost a fifth of its strength.
        formula: "[p.F for p in curve]"
  curve_d: {title: Displacements of the capacity curve, unit: mm, formula: capacity_curve.d}
  curve_F: {title: Base shears of the capacity curve, unit: kN, formula: capacity_curve.F}

  F_y: {title: Base shear when the mechanism forms, clause: B.3, unit: kN, formula: capacity_curve.F_peak}
  d_m: {title: Displacement of the roof when the mechanism forms, clause: B.3, unit: mm, formula: capacity_curve.d_peak}
  E_m: {title: Energy absorbed until the mechanism forms, clause: B.3, unit: kNm, formula: capacity_curve.energy}
  d_y:
    title: Displacement of the roof at which the idealised curve yields
    clause: B.3
    equation: B.6
    unit: mm
    formula: 2 * (d_m - E_m / F_y)
  d_u:
    title: Displacement capacity of the roof
    clause: 4.3.3.4.2.3(1)
    unit: mm
    may_be_given: true
    range: [0.1 mm, 10 m]
    formula: capacity_curve.d_end

  F_y_star: {title: Yield force of the equivalent system, clause: B.2, equation: B.4, unit: kN, formula: F_y / Gamma}
  d_y_star: {title: Yield displacement of the equivalent system, clause: B.2, equation: B.5, unit: mm, formula: d_y / Gamma}
  T_star:
    title: Period of the equivalent system
    clause: B.4
    equation: B.7
    unit: s
    formula: 2 * pi * sqrt(m_star * d_y_star / F_y_star)
  S_e_star:
    title: Elastic spectrum at that period
    clause: B.5
    unit: m/s2
    cases:
      - {title: Amplified for torsion, when: given(torsion_amplification), clause: 4.3.3.4.2.7, formula: torsion_amplification * S_e(T_star)}
      - formula: S_e(T_star)
  d_et_star:
    title: Displacement of the equivalent system if it stayed elastic
    clause: B.5
    equation: B.8
    unit: mm
    formula: S_e_star * (T_star / (2 * pi))^2
  q_u:
    title: Ratio of the elastic force to the yield force
    clause: B.5
    equation: B.11
    formula: S_e_star * m_star / F_y_star
  d_t_star:
    title: Target displacement of the equivalent system
    clause: B.5
    unit: mm
    cases:
      - {title: Medium or long period, when: T_star >= T_C, equation: B.12, formula: d_et_star}
      - {title: "Short period, elastic", when: q_u <= 1, equation: B.9, formula: d_et_star}
      - title: Short period, yielding
        equation: B.10
        formula: min(d_et_star / q_u * (1 + (q_u - 1) * T_C / T_star), 3 * d_et_star)
  d_t:
    title: Target displacement of the roof
    clause: B.6
    unit: mm
    may_be_given: true
    range: [0.01 mm, 10 m]
    formula: Gamma * d_t_star

refuse:
  - {if: given(d_u) and (own_curve or count(curve) > 0) and d_u > capacity_curve.d_end, at: d_u, because: the capacity curve ends before d_u}

examples:
  - title: One curve under both patterns, with short periods
    model:
      building: {a_g: 2.5 m/s2, spectrum_type: 1, ground_type: B, importance_class: II}
      storeys: [{id: ground, height: 4 m, mass: 120 t}, {id: first, height: 3 m, mass: 100 t}]
      directions:
        - id: x
          pushovers:
            - {id: A, pattern: modal, curve: &curve [[4 mm, 600 kN], [12 mm, 900 kN], [30 mm, 850 kN], [40 mm, 600 kN]]}
            - {id: B, pattern: uniform, curve: *curve}
        - {id: y, pushovers: [{id: C, pattern: modal, curve: *curve, m_star: 220 t, Gamma: 1, d_u: 25 mm}]}
    expect:
      - {at: [x, A], F_y: 900.0 kN, d_m: 12.00 mm, E_m: 7.200 kNm, d_y: 8.000 mm, d_u: 35.20 mm}
      - {at: [x, A], m_star: 168.6 t, Gamma: 1.211, T_star: 0.2432 s, d_et_star: 11.24 mm, q_u: 1.701, d_t_star: 16.13 mm, d_t: 19.53 mm}
      - {at: [x, A], seismic.pushover.target: {status: pass, utilisation: 0.8324}, seismic.pushover.damage: {status: pass, utilisation: 0.6512}}
      - {at: [x, B], m_star: 220.0 t, Gamma: 1.000, d_t: 20.00 mm, seismic.pushover.target: {status: pass, utilisation: 0.8521}}
      - {at: [y, C], d_t: 20.00 mm, seismic.pushover.target: {status: fail, utilisation: 1.200}}
      - {at: [x], seismic.pushover.patterns: pass}
      - {at: [y], seismic.pushover.patterns: {status: incomplete, missing: [both_patterns]}}
  - {given: {curve: [[4 mm, 600 kN], [12 mm, 600 kN]], d_u: 12.1 mm}, expect: {refused: ends before d_u}}
  - {given: {curve: [[4 mm, 600 kN], [12 mm, 600 kN]], d_u: 12 mm}, expect: {d_y: 4.000 mm}}
  - {given: {curve: [[4 mm, 600 kN]], d_u: 5 mm}, expect: {refused: ends before d_u}}
  - title: A push that does not converge has no capacity
    given: {by_frame: true, push_ending: unsettled}
    expect: {points_d: out_of_range}
  - {given: {a_g: 2 m/s2, spectrum_type: 1, ground_type: B, T_star: 0.3 s, torsion_amplification: 1.2}, expect: {S_e_star: 7.200 m/s2}}
