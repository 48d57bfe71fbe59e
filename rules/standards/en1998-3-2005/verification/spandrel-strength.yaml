# The strength and the drift limit of the masonry over an opening. Its axial force is taken as none, as the Circolare allows.
# The drifts are those of significant damage, three quarters of the Circolare's at collapse.
standard: circolare
entity: opening
source: One transcription of Circolare 7/2019 and of NTC 2018, 7.8.2.2.4
confidence: secondary
exports: [spandrel_M, spandrel_V, spandrel_drift_bending, spandrel_drift_shear, spandrel_drift_cracked, spandrel_kept]

inputs:
  h_course: {entity: masonry_wall, title: "Height of a course, with its joint", unit: mm, range: [30 mm, 1 m]}
  l_overlap: {entity: masonry_wall, title: Overlap of the units in two courses, unit: mm, range: [20 mm, 1 m]}
  lintel_kind:
    entity: masonry_wall
    title: What carries the masonry over the wall's openings
    clause: C8.7.1.3.1.1
    description: It sets the strength that a spandrel keeps once it has cracked diagonally.
    words: [concrete, steel, timber, arch]
    default: arch

tables:
  kept_table:
    title: Part of its strength in shear that a cracked spandrel keeps
    clause: C8.7.1.3.1.1
    by: {lintel: exact}
    rows: [[concrete, 0.6], [steel, 0.6], [timber, 0.4], [arch, 0.1]]

functions:
  strut_moment:
    title: Moment of a strut that carries this force along the spandrel
    symbol: M_u
    clause: C8.7.1.3.1.1
    equation: NTC 7.8.5
    of: {depth: m, H: kN}
    unit: kNm
    formula: H * depth / 2 * (1 - H / (0.85 * f_h_pier * depth * t))
  spandrel_M:
    title: Strength of a spandrel in bending
    symbol: M_u
    clause: C8.7.1.3.1.1
    description: A spandrel without a tie has the moment that cracks its elastic section, which is Tiebeam's reading.
    of: {depth: m}
    unit: kNm
    cases:
      - when: H_tie > 0
        formula: strut_moment(depth, min(H_tie, 0.4 * f_h_pier * depth * t))
      - formula: f_t_along * t * depth^2 / 6
  spandrel_V:
    title: Strength of a spandrel in shear
    symbol: V_u
    clause: C8.7.1.3.1.1
    of: {depth: m}
    unit: kN
    cases:
      - {when: cracks_diagonally, formula: "pier_V_diagonal(depth, width, 0[kN])"}
      - {when: existing or given(f_t_mean), formula: "min(depth * t * f_v0_pier, pier_V_diagonal(depth, width, 0[kN]))"}
      - {equation: NTC 7.8.4, formula: depth * t * f_v0_pier}

values:
  mu_joints: {entity: building, title: Coefficient of friction in the joints, symbol: mu, clause: C8.7.1.3.1.1, confidence: confirmed, formula: 0.577}
  H_tie:
    entity: masonry_wall
    title: Strength of a tie or a ring beam that runs along the wall over its openings
    clause: C8.7.1.3.1.1
    unit: kN
    may_be_given: true
    range: [0 kN, 5000 kN]
    formula: A_s_ring * f_y_pier if given(A_s_ring) or given(n_ring_bars) else 0
  f_h_pier:
    entity: masonry_wall
    title: Compressive strength along the courses, half that across them
    source: Common practice, as recalled
    confidence: unconfirmed
    unit: MPa
    formula: f_pier / 2
  f_t_along:
    entity: masonry_wall
    title: Tensile strength along the courses
    clause: C8.7.1.3.1.1
    equation: C8.7.1.15
    unit: MPa
    cases:
      - {title: The units are not described, when: not given(f_b), formula: "0[MPa]"}
      - formula: >-
          min(0.1 * f_b / (CF if existing else 1) / 2,
              f_v0_pier + (mu_joints * sigma_gravity / 2 * l_overlap / h_course if given(h_course) and given(l_overlap) else 0))
  spandrel_drift_bending: {title: Drift limit in bending, clause: C8.7.1.3.1.1, unit: "%", formula: "(2.0[%] if H_tie > 0 else 1.5[%]) / drift_gain_NC"}
  spandrel_drift_shear: {title: Drift at which the strength in shear falls, clause: C8.7.1.3.1.1, unit: "%", formula: "0.5[%] / drift_gain_NC"}
  spandrel_drift_cracked: {title: Drift limit of the cracked spandrel, clause: C8.7.1.3.1.1, unit: "%", formula: "1.5[%] / drift_gain_NC"}
  spandrel_kept:
    title: Part of its strength in shear that the spandrel keeps until then
    clause: C8.7.1.3.1.1
    formula: kept_table('concrete') if lintel_described and not given(lintel_kind) else kept_table(lintel_kind)
  V_u_spandrel:
    title: Strength of the spandrel without an axial force, the least of its modes
    clause: C8.7.1.3.1.1
    unit: kN
    formula: min(2 * spandrel_M(h_spandrel) / width, spandrel_V(h_spandrel))

examples:
  - title: A tied spandrel
    given: &tied
      {existing: true, knowledge_level: KL3, t: 0.4 m, l: 5 m, width: 2 m, h_spandrel: 1 m, f_mean: 3 MPa, f_v0_mean: 0.5 MPa, f_t_mean: 0.5 MPa, H_tie: 100 kN}
    expect: {V_u_spandrel: 40.20 kN, spandrel_drift_bending: 1.500 %, spandrel_drift_shear: 0.3750 %, spandrel_drift_cracked: 1.125 %}
  - {given: {width: 1 m}, expect: {spandrel_kept: 0.1000}}
  - {given: {lintel: 250x200}, expect: {spandrel_kept: 0.6000}}
  - {given: {lintel: 250x200, lintel_kind: timber}, expect: {spandrel_kept: 0.4000}}
  - {given: {lintel_kind: steel}, expect: {spandrel_kept: 0.6000}}
  - {title: The strut limits a strong tie, given: {<<: *tied, H_tie: 900 kN}, expect: {V_u_spandrel: 63.53 kN}}
  - {given: {<<: *tied, f_v0_mean: 0.1 MPa}, expect: {V_u_spandrel: 24.00 kN}}
  - {given: {<<: *tied, f_t_mean: 0.1 MPa}, expect: {V_u_spandrel: 26.67 kN}}
  - {given: {<<: *tied, f_v0_mean: 0.05 MPa, f_t_mean: 0.1 MPa, shear_failure: diagonal}, expect: {V_u_spandrel: 26.67 kN}}
  - {title: No tie and no units, given: {<<: *tied, H_tie: 0 kN}, expect: {V_u_spandrel: 0.000 kN, spandrel_drift_bending: 1.125 %}}
  - {title: The units crack, given: {<<: *tied, H_tie: 0 kN, f_b: 3.6 MPa, knowledge_level: KL2}, expect: {V_u_spandrel: 10.00 kN}}
  - title: The joints slide
    given: {<<: *tied, H_tie: 0 kN, f_b: 20 MPa, sigma_gravity: 0.4 MPa, h_course: 75 mm, l_overlap: 60 mm}
    expect: {f_t_along: 0.3923 MPa}
  - title: A new wall with a ring beam
    given: {t: 0.4 m, l: 5 m, width: 1 m, h_spandrel: 1 m, f_mean: 3 MPa, f_v0_mean: 0.1 MPa, A_s_ring: 400 mm2, f_y_mean: 500 MPa, f_b: 1 MPa}
    expect: {H_tie: 200.0 kN, V_u_spandrel: 40.00 kN, f_t_along: 0.05000 MPa}
  # A spandrel of 0.6 m: 100 x 0.6 x (1 - 100 / 306) / 2, then with H = 144 kN, and without a tie 2 x 180 x 0.4 x 0.36 / 6 / 2.
  - {given: {<<: *tied, h_spandrel: 0.6 m}, expect: {V_u_spandrel: 20.20 kN}}
  - {given: {<<: *tied, h_spandrel: 0.6 m, H_tie: 900 kN}, expect: {V_u_spandrel: 22.87 kN}}
  - {given: {<<: *tied, h_spandrel: 0.6 m, H_tie: 0 kN, f_b: 3.6 MPa}, expect: {V_u_spandrel: 4.320 kN}}
  - {given: {<<: *tied, H_tie: 0 kN, f_b: 20 MPa, h_course: 75 mm}, expect: {f_t_along: 0.3000 MPa}}
  - title: An old spandrel is asked for its tensile strength
    given: {existing: true, knowledge_level: KL3, t: 0.4 m, l: 5 m, width: 2 m, h_spandrel: 1 m, f_mean: 3 MPa, f_v0_mean: 0.5 MPa}
    expect: {V_u_spandrel: unknown, H_tie: 0.0000 kN}
