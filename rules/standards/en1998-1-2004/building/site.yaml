# The seismic action at the site: ground acceleration, and the elastic and design spectra.
standard: en1998-1
entity: building
source: Gotovac 2016, Černac 2006, and open-source programs that quote 3.2.2
confidence: confirmed

inputs:
  zone: {title: Seismic zone of the national annex, clause: 3.2.1(1)P, whole: true, range: [0, 20]}
  importance_class: {title: Importance class, clause: 4.2.5, words: [I, II, III, IV]}
  ground_type: {title: Ground type, clause: 3.1.2(1), words: [A, B, C, D, E, S1, S2]}
  magnitude: {title: Surface-wave magnitude of the earthquakes that govern the hazard, clause: 3.2.2.2(2)P, range: [3, 9.5]}
  damping: {symbol: xi, title: Viscous damping ratio, clause: 3.2.2.2(3), unit: "%", range: [0.5 %, 40 %], default: 5 %}

tables:
  gamma_I_table:
    title: Importance factors
    clause: 4.2.5
    national: true
    by: {importance: exact}
    rows: [[I, 0.8], [II, 1.0], [III, 1.2], [IV, 1.4]]

  spectrum_table:
    title: Parameters of the elastic spectra
    clause: 3.2.2.2(2)P
    equation: Tables 3.2 and 3.3
    by: {type: exact, ground: exact}
    gives: {S: "", T_B: s, T_C: s, T_D: s}
    rows:
      - [1, A, 1.0, 0.15, 0.4, 2.0]
      - [1, B, 1.2, 0.15, 0.5, 2.0]
      - [1, C, 1.15, 0.20, 0.6, 2.0]
      - [1, D, 1.35, 0.20, 0.8, 2.0]
      - [1, E, 1.4, 0.15, 0.5, 2.0]
      - [2, A, 1.0, 0.05, 0.25, 1.2]
      - [2, B, 1.35, 0.05, 0.25, 1.2]
      - [2, C, 1.5, 0.10, 0.25, 1.2]
      - [2, D, 1.8, 0.10, 0.30, 1.2]
      - [2, E, 1.6, 0.05, 0.25, 1.2]

values:
  seismic:
    title: An earthquake acts on the building (false for none; otherwise give a_gR)
    may_be_given: true
    judgement: true
    formula: earthquake_described
  earthquake_described:
    title: The model gives data on an earthquake
    formula: >-
      given(a_gR) or given(a_g) or given(zone) or given(importance_class) or given(ground_type) or given(spectrum_type)
      or given(magnitude) or given(gamma_I) or given(S) or given(seismic_analysis) or any(d.response_given for d in directions)
  response_given:
    entity: direction
    title: The direction gives a part of its response to an earthquake
    formula: given(q) or given(F_b) or n_levels > 0 and any(s.drift_given for s in storeys)
  drift_given:
    entity: storey_direction
    title: The model gives the storey's drift
    formula: given(d_r)

  a_gR:
    title: Reference peak ground acceleration on rock
    clause: 3.2.1(2)
    unit: g
    national: true
    may_be_given: true
    range: [0.005 g, 1.5 g]
    cases:
      - when: given(zone)
        out_of_range: this annex has no acceleration for the zone, so give a_gR

  gamma_I:
    title: Importance factor
    clause: 4.2.5
    may_be_given: true
    range: [0.5, 2.5]
    formula: gamma_I_table(importance_class)

  a_g:
    title: Design ground acceleration on rock
    clause: 3.2.1(3)
    unit: g
    may_be_given: true
    range: [0.005 g, 2 g]
    formula: gamma_I * a_gR

  spectrum_type:
    title: Type of the spectrum
    clause: 3.2.2.2(2)P
    confidence: secondary
    national: true
    may_be_given: true
    one_of: [1, 2]
    when: given(magnitude)
    formula: 2 if magnitude <= 5.5 else 1

  spectrum_shape:
    title: Soil factor and corner periods of the site
    clause: 3.2.2.2(2)P
    national: true
    formula: spectrum_table(spectrum_type, ground_type)
  S:
    title: Soil factor
    clause: 3.2.2.2(2)P
    may_be_given: true
    range: [0.7, 3]
    formula: spectrum_shape.S
  T_B:
    title: Period at which the plateau starts
    clause: 3.2.2.2(2)P
    unit: s
    may_be_given: true
    range: [0.01 s, 0.6 s]
    formula: spectrum_shape.T_B
  T_C:
    title: Period at which the plateau ends
    clause: 3.2.2.2(2)P
    unit: s
    may_be_given: true
    range: [0.1 s, 2 s]
    formula: spectrum_shape.T_C
  T_D:
    title: Period at which the displacement becomes constant
    clause: 3.2.2.2(2)P
    unit: s
    may_be_given: true
    range: [0.5 s, 6 s]
    formula: spectrum_shape.T_D

  eta_damping:
    title: Correction for damping
    clause: 3.2.2.2(3)
    equation: "3.6"
    formula: max(sqrt(10 / (5 + damping / 1[%])), 0.55)

  beta_floor:
    title: Lower bound factor of the design spectrum
    clause: 3.2.2.5(4)P
    national: true
    range: [0, 1]
    formula: 0.2

  low_seismicity:
    title: The site is one of low seismicity
    clause: 3.2.1(4)
    source: EN 1998-1 9.2 and 9.3, as recalled
    confidence: unconfirmed
    description: An annex chooses one of the two limits. Without that choice both must hold.
    national: true
    formula: a_g <= 0.08[g] and a_g * S <= 0.10[g]

functions:
  S_e:
    title: Elastic spectrum
    clause: 3.2.2.2(1)P
    of: {T: s}
    unit: m/s2
    valid_if: {that: "T <= 4[s]", otherwise: the elastic spectrum ends at a period of 4 s}
    cases:
      - when: T <= T_B
        equation: "3.2"
        formula: a_g * S * (1 + T / T_B * (eta_damping * 2.5 - 1))
      - when: T <= T_C
        equation: "3.3"
        formula: a_g * S * eta_damping * 2.5
      - when: T <= T_D
        equation: "3.4"
        formula: a_g * S * eta_damping * 2.5 * T_C / T
      - equation: "3.5"
        formula: a_g * S * eta_damping * 2.5 * T_C * T_D / T^2

  S_d:
    title: Design spectrum
    clause: 3.2.2.5(4)P
    of: {T: s, q: ""}
    unit: m/s2
    cases:
      - when: T <= T_B
        equation: "3.13"
        formula: a_g * S * (2 / 3 + T / T_B * (2.5 / q - 2 / 3))
      - when: T <= T_C
        equation: "3.14"
        formula: a_g * S * 2.5 / q
      - when: T <= T_D
        equation: "3.15"
        formula: max(a_g * S * 2.5 / q * T_C / T, beta_floor * a_g)
      - equation: "3.16"
        formula: max(a_g * S * 2.5 / q * T_C * T_D / T^2, beta_floor * a_g)

refuse:
  - if: given(seismic) and not seismic and earthquake_described
    at: seismic
    because: the model gives data on an earthquake, and also says that there is no earthquake
  - {if: T_B > T_C or T_C > T_D, at: T_C, because: "the corner periods must rise from T_B through T_C to T_D"}

examples:
  - {given: {a_gR: 0.25 g, importance_class: I}, expect: {a_g: 0.2000 g, seismic: true}}
  - {given: {a_gR: 0.25 g, importance_class: II}, expect: {a_g: 0.2500 g}}
  - {given: {a_gR: 0.25 g, importance_class: III}, expect: {a_g: 0.3000 g}}
  - {given: {a_gR: 0.25 g, importance_class: IV}, expect: {a_g: 0.3500 g}}
  - {given: {damping: 5 %}, expect: {seismic: false, a_gR: unknown, spectrum_type: unknown, eta_damping: 1.000}}
  - {given: {a_gR: 0.1 g}, expect: {seismic: true}}
  - {given: {a_g: 0.1 g}, expect: {seismic: true}}
  - {given: {importance_class: II}, expect: {seismic: true}}
  - {given: {ground_type: A}, expect: {seismic: true}}
  - {given: {spectrum_type: 1}, expect: {seismic: true}}
  - {given: {magnitude: 6}, expect: {seismic: true}}
  - {given: {gamma_I: 1.2}, expect: {seismic: true}}
  - {given: {seismic_analysis: external}, expect: {seismic: true}}
  - {given: {directions: [{id: x, q: 2}, {id: y}]}, expect: {seismic: true}}
  - {given: {directions: [{id: x, F_b: 90 kN}]}, expect: {seismic: true}}
  - {given: {storeys: [{id: 1}, {id: 2}], directions: [{id: x, storeys: [{id: 1, d_r: 9 mm}]}]}, expect: {seismic: true}}
  - {given: {S: 1.2}, expect: {seismic: true}}
  - title: The recommended values have no zones
    given: {zone: 2}
    expect: {seismic: true, a_gR: out_of_range}
  - {given: {magnitude: 5.5}, expect: {spectrum_type: 2.00}}
  - {given: {magnitude: 5.51}, expect: {spectrum_type: 1.00}}
  - {given: {damping: 10 %}, expect: {eta_damping: 0.8165}}
  - {given: {damping: 30 %}, expect: {eta_damping: 0.5500}}
  - {given: {spectrum_type: 1, ground_type: A}, expect: {S: 1.000, T_B: 0.150 s, T_C: 0.400 s, T_D: 2.000 s}}
  - {given: {spectrum_type: 1, ground_type: B}, expect: {S: 1.200, T_B: 0.150 s, T_C: 0.500 s, T_D: 2.000 s}}
  - {given: {spectrum_type: 1, ground_type: C}, expect: {S: 1.150, T_B: 0.200 s, T_C: 0.600 s, T_D: 2.000 s}}
  - {given: {spectrum_type: 1, ground_type: D}, expect: {S: 1.350, T_B: 0.200 s, T_C: 0.800 s, T_D: 2.000 s}}
  - {given: {spectrum_type: 1, ground_type: E}, expect: {S: 1.400, T_B: 0.150 s, T_C: 0.500 s, T_D: 2.000 s}}
  - {given: {spectrum_type: 2, ground_type: A}, expect: {S: 1.000, T_B: 0.050 s, T_C: 0.250 s, T_D: 1.200 s}}
  - {given: {spectrum_type: 2, ground_type: B}, expect: {S: 1.350, T_B: 0.050 s, T_C: 0.250 s, T_D: 1.200 s}}
  - {given: {spectrum_type: 2, ground_type: C}, expect: {S: 1.500, T_B: 0.100 s, T_C: 0.250 s, T_D: 1.200 s}}
  - {given: {spectrum_type: 2, ground_type: D}, expect: {S: 1.800, T_B: 0.100 s, T_C: 0.300 s, T_D: 1.200 s}}
  - {given: {spectrum_type: 2, ground_type: E}, expect: {S: 1.600, T_B: 0.050 s, T_C: 0.250 s, T_D: 1.200 s}}
  - {given: {spectrum_type: 1, ground_type: S1}, expect: {S: out_of_range}}
  - entity: direction
    given: {a_g: 2 m/s2, spectrum_type: 1, ground_type: C, damping: 10 %, T_1: 0.08 s, q: 2}
    expect: {S_e_T_1: 3.258 m/s2, S_d_T_1: 2.070 m/s2}
  - entity: direction
    given: {a_g: 2 m/s2, spectrum_type: 1, ground_type: C, damping: 10 %, T_1: 0.4 s, q: 4}
    expect: {S_e_T_1: 4.695 m/s2, S_d_T_1: 1.438 m/s2}
  - entity: direction
    given: {a_g: 2 m/s2, spectrum_type: 1, ground_type: C, damping: 10 %, T_1: 1.1 s, q: 4}
    expect: {S_e_T_1: 2.561 m/s2, S_d_T_1: 0.7841 m/s2}
  - entity: direction
    given: {a_g: 2 m/s2, spectrum_type: 1, ground_type: C, damping: 10 %, T_1: 1.9 s, q: 6}
    expect: {S_e_T_1: 1.483 m/s2, S_d_T_1: 0.4000 m/s2}
  - entity: direction
    given: {a_g: 2 m/s2, spectrum_type: 1, ground_type: C, damping: 10 %, T_1: 2.5 s, q: 1.5}
    expect: {S_e_T_1: 0.9014 m/s2, S_d_T_1: 0.7360 m/s2}
  - entity: direction
    given: {a_g: 2 m/s2, spectrum_type: 1, ground_type: C, damping: 10 %, T_1: 4 s, q: 1.5}
    expect: {S_e_T_1: 0.3521 m/s2, S_d_T_1: 0.4000 m/s2}
  - entity: direction
    given: {a_g: 2 m/s2, spectrum_type: 1, ground_type: C, damping: 10 %, T_1: 4.01 s, q: 1.5}
    expect: {S_e_T_1: out_of_range, S_d_T_1: 0.4000 m/s2}
  - {given: {T_B: 0.3 s, T_C: 0.29 s, T_D: 2 s}, expect: {refused: corner periods must rise}}
  - {given: {T_B: 0.1 s, T_C: 0.8 s, T_D: 0.79 s}, expect: {refused: corner periods must rise}}
  - {given: {T_B: 0.5 s, T_C: 0.5 s, T_D: 0.5 s}, expect: {T_C: 0.500 s}}
  - {given: {a_g: 0.08 g, S: 1.25}, expect: {low_seismicity: true}}
  - {given: {a_g: 0.081 g, S: 1.0}, expect: {low_seismicity: false}}
  - {given: {a_g: 0.08 g, S: 1.26}, expect: {low_seismicity: false}}
  - {title: An earthquake may be stated beside its data, given: {seismic: true, a_g: 0.2 g}, expect: {earthquake_described: true}}
