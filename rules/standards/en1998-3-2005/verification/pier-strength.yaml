# The strength and the drift limit of a masonry pier under any axial force, which is positive in compression.
# `span` is the height from the section to the point of no moment. The drifts are those of significant damage.
entity: masonry_wall
source: EN 1998-3, Annex C, as recalled
confidence: unconfirmed
exports: [pier_N_max, pier_M, pier_V_diagonal, pier_V_shear, pier_V, pier_drift, pier_drift_bending, drift_gain_NC, secondary_gain]

functions:
  pier_N_max:
    title: Axial force that leaves a pier no strength in bending
    symbol: N_max
    clause: C.4.2.1
    of: {length: m}
    unit: kN
    formula: length * t * f_pier / 1.15
  pier_M:
    title: Moment at which a pier rocks and crushes its toe
    symbol: M_u
    clause: C.4.2.1
    of: {length: m, N: kN}
    unit: kNm
    formula: max(0, N * length / 2 * (1 - N / pier_N_max(length)))
  pier_V_sliding:
    title: Shear at which a pier slides
    symbol: V_s
    clause: C.4.3.1
    of: {length: m, span: m, N: kN}
    unit: kN
    cases:
      - when: N > 0
        formula: min(compressed_shear(f_v0_pier, friction, length, span, N), compressed_shear(f_v_pier, 0, length, span, N))
      - {title: The pier is not compressed, formula: "0[kN]"}
  pier_V_diagonal:
    title: Shear at which a pier cracks diagonally
    symbol: V_t
    clause: circolare C8.7.1.3.1.1
    equation: C8.7.1.16
    source: Two separate transcriptions of Circolare 7/2019
    confidence: confirmed
    of: {length: m, high: m, N: kN}
    unit: kN
    formula: length * t * f_t_pier / clamp(high / length, 1, 1.5) * sqrt(max(0, 1 + N / (length * t * f_t_pier)))
  pier_V_shear:
    title: Strength of a pier in shear
    symbol: V_v
    clause: C.4.3.1
    of: {length: m, high: m, span: m, N: kN}
    unit: kN
    cases:
      - {when: cracks_diagonally, formula: "pier_V_diagonal(length, high, N)"}
      - {when: existing or given(f_t_mean), formula: "min(pier_V_sliding(length, span, N), pier_V_diagonal(length, high, N))"}
      - formula: pier_V_sliding(length, span, N)
  pier_V:
    title: Strength of a pier, the least of its modes
    symbol: V_u
    of: {length: m, high: m, span: m, N: kN}
    unit: kN
    formula: min(pier_M(length, N) / span, pier_V_shear(length, high, span, N))
  pier_drift_bending:
    title: Drift limit of a pier that rocks
    symbol: theta_f
    clause: C.4.2.1
    of: {length: m, span: m}
    unit: "%"
    formula: drift_bending * span / length
  pier_drift:
    title: Drift limit of a pier in the mode in which it fails
    symbol: theta_u
    of: {length: m, high: m, span: m, N: kN}
    unit: "%"
    cases:
      - {when: "pier_M(length, N) / span < pier_V_shear(length, high, span, N)", clause: C.4.2.1, formula: "pier_drift_bending(length, span)"}
      - {clause: C.4.3.1, formula: drift_shear}

values:
  drift_shear:
    title: Drift limit of a pier that fails in shear
    clause: C.4.3.1
    unit: "%"
    may_be_given: true
    range: [0.1 %, 2 %]
    formula: 0.4[%]
  drift_bending:
    title: Drift limit of a pier that fails in bending, at a shear span equal to its length
    clause: C.4.2.1
    unit: "%"
    may_be_given: true
    range: [0.1 %, 3 %]
    formula: 0.8[%]
  secondary_gain:
    entity: building
    title: Drift limit of a secondary wall over that of a primary one
    clause: C.4.3.1
    formula: 1.5
  drift_gain_NC:
    entity: building
    title: Drift at near collapse over that at significant damage
    clause: C.4.1
    formula: 4 / 3

examples:
  - title: The low Ispra pier cracks diagonally
    given: &ispra
      {existing: true, knowledge_level: KL3, construction: unreinforced, t: 0.25 m, l: 1 m, h: 1.35 m, N_gravity: 150 kN, shear_failure: diagonal,
       f_mean: 6.2 MPa, f_t_mean: 0.275 MPa}
    expect: {V_u: 90.84 kN, d_u: 5.400 mm, drift_gain_NC: 1.333, secondary_gain: 1.500}
  - {title: The high Ispra pier rocks, given: {<<: *ispra, h: 2 m}, expect: {V_u: 66.65 kN, d_u: 16.00 mm}}
  - {title: A squat pier has b = 1, given: {<<: *ispra, h: 0.8 m}, expect: {V_u: 122.6 kN}}
  - {title: "A pier of 1.5 m has b = 1.2: 0.375 x 100 x 5^0.5 / 1.2", given: {<<: *ispra, l: 1.5 m, h: 1.8 m, f_t_mean: 0.1 MPa}, expect: {V_u: 69.88 kN}}
  - {title: A slender pier has b = 1.5, given: {<<: *ispra, h: 2 m, f_t_mean: 0.1 MPa}, expect: {V_u: 44.10 kN}}
  - {title: Without the declaration sliding counts too, given: {<<: *ispra, shear_failure: either}, expect: {V_u: unknown}}
  - title: Sliding governs, with the cohesion divided by 2.5 x 2 / 3
    given: {<<: *ispra, shear_failure: either, f_v0_mean: 0.05 MPa, h: 0.6 m, f_mean: 10 MPa}
    expect: {V_u: 67.50 kN}
  - {title: The cap of 0.065 f governs, given: {<<: *ispra, shear_failure: either, f_v0_mean: 0.3 MPa, h: 0.6 m}, expect: {V_u: 60.45 kN}}
  - title: Cracking governs, with the confidence factor
    given: {<<: *ispra, shear_failure: either, f_v0_mean: 0.3 MPa, f_t_mean: 0.06 MPa, knowledge_level: KL2}
    expect: {V_u: 33.38 kN}
  - title: An existing wall is asked for its tensile strength
    given: {existing: true, knowledge_level: KL3, construction: unreinforced, t: 0.25 m, l: 1 m, h: 1 m, N_gravity: 150 kN, f_mean: 6 MPa, f_v0_mean: 0.2 MPa}
    expect: {V_u: unknown}
  - title: A new wall cracks diagonally where it gives that strength
    given: {construction: unreinforced, t: 0.25 m, l: 1 m, h: 1 m, N_gravity: 150 kN, f_mean: 6 MPa, f_v0_mean: 0.3 MPa, f_vlt: 1 MPa, f_t_mean: 0.05 MPa}
    expect: {V_u: 45.07 kN}
