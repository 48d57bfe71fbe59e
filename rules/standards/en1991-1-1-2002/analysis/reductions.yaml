# Imposed loads that are reduced for the area or the storeys that a member carries. Combination values are never reduced.
standard: en1991-1-1
entity: carrying
source: As recalled
confidence: unconfirmed

exports: [Q_reduced, beam_reduction]

functions:
  area_reduction:
    symbol: alpha_A
    entity: building
    title: Reduction factor for the loaded area
    clause: 6.3.1.2(10)
    equation: "6.1"
    national: true
    of: {area: m2}
    formula: clamp(5 / 7 * psi_table(reduce_imposed).psi_0 + 10[m2] / area, 0.6 if reduce_imposed in [C, D] else 0, 1)
  storey_reduction:
    symbol: alpha_n
    entity: building
    title: Reduction factor for the number of storeys
    clause: 6.3.1.2(11)
    equation: "6.2"
    national: true
    of: {n: ""}
    formula: (2 + (n - 2) * psi_table(reduce_imposed).psi_0) / n if n > 2 else 1

values:
  n_reducible:
    entity: [masonry_wall, rc_wall_storey, rc_column]
    title: Number of storeys of the reduced category that the member carries
    description: No more count than its load is a multiple of that from its own floor.
    formula: >-
      min(count(s for s in storey.from_here_up if any(f.reducible for f in s.floors)), floor(path.reducible / path.floor_reducible + 0.5))
      if path.floor_reducible > 0 else 1
  alpha_imposed:
    entity: [masonry_wall, rc_wall_storey, rc_column]
    title: Reduction factor on the imposed loads of that category
    formula: storey_reduction(n_reducible)
  Q_reduced:
    entity: [masonry_wall, rc_wall_storey, rc_column]
    title: Imposed load on top, from all floors
    source: Statics
    confidence: confirmed
    unit: kN
    formula: Q_path - (1 - alpha_imposed) * path.reducible if given(reduce_imposed) else Q_path
  beam_reduction:
    entity: rc_beam
    title: Factor on the effects of imposed loads, where all of them are of that category and on the beam's own floor
    description: The area counts as that of the longest span.
    cases:
      - when: given(reduce_imposed) and path.floor_reducible > 0 and path.floor_reducible >= 99[%] * path.Q
        formula: area_reduction(path.floor_area * min(1, path.beam_span / l))
      - formula: 1

examples:
  - title: 5 / 7 x 0.7 + 10 / 40, on the part of the floor that one span carries
    entity: rc_beam
    given: &beam {reduce_imposed: A, l: 10 m, path: {floor_reducible: 100 kN, Q: 100 kN, floor_area: 80 m2, beam_span: 5 m}}
    expect: {beam_reduction: 0.750}
  - {entity: rc_beam, given: {<<: *beam, l: 4 m, path: {floor_reducible: 100 kN, Q: 100 kN, floor_area: 200 m2, beam_span: 5 m}}, expect: {beam_reduction: 0.550}}
  - {entity: rc_beam, given: {<<: *beam, reduce_imposed: C, l: 4 m, path: {floor_reducible: 100 kN, Q: 100 kN, floor_area: 200 m2, beam_span: 5 m}}, expect: {beam_reduction: 0.600}}
  - {entity: rc_beam, given: {<<: *beam, path: {floor_reducible: 100 kN, Q: 100 kN, floor_area: 20 m2, beam_span: 5 m}}, expect: {beam_reduction: 1.000}}
  - {entity: rc_beam, given: {<<: *beam, path: {floor_reducible: 95 kN, Q: 100 kN, floor_area: 80 m2, beam_span: 5 m}}, expect: {beam_reduction: 1.000}}
  - title: A column counts the storeys whose load it carries, but no more than there are
    model:
      storeys: [{id: 1, floors: [{id: a, reducible: true}, {id: b, reducible: false}]}, {id: 2, reducible: true}, {id: 3, reducible: true}, {id: 4, reducible: true}]
      rc_columns:
        - {id: A, storey: 1, path: {reducible: 24.7 kN, floor_reducible: 10 kN}}
        - {id: B, storey: 1, path: {reducible: 90 kN, floor_reducible: 10 kN}}
        - {id: C, storey: 1, path: {reducible: 90 kN}}
    expect: [{at: [A], n_reducible: 2.00}, {at: [B], n_reducible: 4.00}, {at: [C], n_reducible: 1.00}]
