# Partial factors for masonry, by failure mode.
standard: en1996-1-1
entity: masonry_wall
source: Pejović, lecture on a confined wall; Gotovac, thesis, 2016
confidence: confirmed

inputs:
  unit_category: {title: Category of the units' manufacturing control, words: [I, II]}
  mortar_specification: {title: How the mortar is specified, words: [designed, prescribed]}
  execution_class: {title: Class of execution control, one_of: [1, 2, 3, 4, 5]}

tables:
  gamma_M_table:
    title: Partial factor for masonry, by units, mortar and execution class
    clause: 2.4.3(1)P
    source: Pejović, lecture on a confined wall; a Cypriot program's table of annexes
    by: {masonry: exact, execution_class: exact}
    columns: [1, 2, 3, 4, 5]
    rows:
      - [designed, 1.5, 1.7, 2.0, 2.2, 2.5]
      - [prescribed, 1.7, 2.0, 2.2, 2.5, 2.7]
      - [category_II, 2.0, 2.2, 2.5, 2.7, 3.0]

values:
  gamma_M:
    title: Partial factor for masonry
    clause: 2.4.3(1)P
    national: true
    may_be_given: true
    range: [1, 5]
    cases:
      - when: existing and not (given(execution_class) or given(unit_category))
        title: Old masonry, of whose making nothing is known
        note: An existing wall takes the factor of the lowest execution class for designed mortar, on top of its confidence factor.
        formula: gamma_M_table(designed, 5)
      - when: unit_category == II
        formula: gamma_M_table(category_II, execution_class)
      - when: mortar_specification == prescribed
        formula: gamma_M_table(prescribed, execution_class)
      - formula: gamma_M_table(designed, execution_class)

  gamma_M_flexure:
    title: Partial factor for masonry in flexural tension
    clause: 2.4.3(1)P
    national: true
    may_be_given: true
    range: [1, 5]
    formula: gamma_M

  gamma_M_shear:
    title: Partial factor for masonry in shear
    clause: 2.4.3(1)P
    national: true
    may_be_given: true
    range: [1, 5]
    formula: gamma_M

  gamma_M_seismic_share:
    entity: building
    title: Share of the partial factor for masonry that applies in an earthquake
    clause: en1998-1 9.6(3)
    national: true
    range: [0.5, 1]
    formula: 2 / 3

  gamma_M_seismic_min:
    entity: building
    title: Least partial factor for masonry in an earthquake
    clause: en1998-1 9.6(3)
    national: true
    range: [1, 5]
    formula: 1.5

examples:
  - {given: {unit_category: I, mortar_specification: designed, execution_class: 2}, expect: {gamma_M: 1.700, gamma_M_shear: 1.700, gamma_M_flexure: 1.700}}
  - {given: {unit_category: I, mortar_specification: prescribed, execution_class: 4}, expect: {gamma_M: 2.500}}
  - {given: {unit_category: II, execution_class: 5}, expect: {gamma_M: 3.000}}
  - {given: {unit_category: I, mortar_specification: designed, execution_class: 1}, expect: {gamma_M: 1.500}}
  - {given: {unit_category: I, mortar_specification: designed, execution_class: 3}, expect: {gamma_M: 2.000}}
  - {given: {unit_category: I, mortar_specification: designed, execution_class: 4}, expect: {gamma_M: 2.200}}
  - {given: {unit_category: I, mortar_specification: designed, execution_class: 5}, expect: {gamma_M: 2.500}}
  - {given: {unit_category: I, mortar_specification: prescribed, execution_class: 1}, expect: {gamma_M: 1.700}}
  - {given: {unit_category: I, mortar_specification: prescribed, execution_class: 2}, expect: {gamma_M: 2.000}}
  - {given: {unit_category: I, mortar_specification: prescribed, execution_class: 3}, expect: {gamma_M: 2.200}}
  - {given: {unit_category: I, mortar_specification: prescribed, execution_class: 5}, expect: {gamma_M: 2.700}}
  - {given: {unit_category: II, execution_class: 1}, expect: {gamma_M: 2.000}}
  - {given: {unit_category: II, execution_class: 2}, expect: {gamma_M: 2.200}}
  - {given: {unit_category: II, execution_class: 3}, expect: {gamma_M: 2.500}}
  - {given: {unit_category: II, execution_class: 4}, expect: {gamma_M: 2.700}}
  - {given: {existing: true, unit_category: II}, expect: {gamma_M: unknown}}
