# The actions on a building. Five are always there, and a model may add its own.
standard: en1990
entity: action
source: Annex A1 as the desssign library tabulates it
confidence: secondary

entities:
  action:
    title: Action
    collection: actions
    ordered: true
    at_most: 16
    rows_stay: true
    rows:
      - {id: G, kind: permanent}
      - {id: Q, kind: variable}
      - {id: S, kind: variable, category: snow}
      - {id: W, kind: variable, category: wind}
      - {id: E, kind: seismic}
  exclusion:
    title: Action that never occurs together with another
    parent: action
    collection: excludes
    columns: [other]
    if_empty: none
    links:
      other: {to: action, title: The action that is excluded}
      within: {to: building, reverse: all_exclusions, formula: building}

inputs:
  kind: {title: Kind of action, clause: 4.1.1(1)P, words: [permanent, variable, accidental, seismic]}
  category:
    title: Category of a variable action, which sets its combination factors
    clause: A1.2.2
    words: [A, B, C, D, E, F, G, H, snow, wind, temperature]

exports: [further]

values:
  reversible:
    title: The action occurs with either sign
    may_be_given: true
    formula: kind == 'seismic' or given(category) and category in ['wind', 'temperature']
  zero_unless_given:
    title: The action has no effects but those that the model gives
    may_be_given: true
    judgement: true
    yes_no: true
    formula: not further

  further:
    title: The model declares this action
    formula: id not in ['G', 'Q', 'S', 'W', 'E']
  number:
    title: Place in the list of actions
    formula: count(from_here_down)

  psi_0:
    title: Combination factor
    clause: A1.2.2
    may_be_given: true
    range: [0, 1]
    cases:
      - {when: category == 'snow', formula: psi_0_snow}
      - {when: category == 'wind', formula: psi_0_wind}
      - {when: category == 'temperature', formula: psi_0_temperature}
      - formula: psi_table(category).psi_0
  psi_2:
    title: Quasi-permanent factor
    clause: A1.2.2
    may_be_given: true
    range: [0, 1]
    cases:
      - {when: kind == permanent, formula: 1}
      - {when: category == 'snow', formula: psi_2_snow}
      - {when: "category in ['wind', 'temperature']", formula: 0}
      - formula: psi_table(category).psi_2

  lasting:
    title: Some of the action is there in an earthquake
    cases:
      - {when: further, formula: given(category) and category == 'snow' or psi_2 > 0}
      - formula: id in ['G', 'Q', 'S']

refuse:
  - if: not given(kind)
    because: "an action needs its kind: permanent or variable"
  - if: further and kind in [accidental, seismic]
    at: kind
    because: only permanent and variable actions can be added; write an accidental or seismic situation as load cases
  - if: further and kind == variable and not (given(category) or given(psi_0) and given(psi_2))
    at: kind
    because: a variable action needs its category, or psi_0 and psi_2
  - if: kind == permanent and (given(category) or given(psi_0) or given(psi_2) or reversible)
    at: kind
    because: a permanent action has no category and no combination factors, and is not reversible
  - entity: exclusion
    if: kind == permanent or other.kind == permanent or other == action
    at: other
    because: only two different actions that are not permanent can exclude each other

examples:
  - model:
      building: {altitude: 1200 m}
      actions:
        - {id: T, kind: variable, category: temperature}
        - {id: Crane, kind: variable, psi_0: 1, psi_2: 0.1}
        - {id: Store, kind: variable, category: E}
        - {id: Drift, kind: variable, category: snow}
        - {id: H, kind: permanent, zero_unless_given: true}
    expect:
      - {at: [T], psi_0: 0.600, psi_2: 0.000, reversible: true, lasting: false, further: true, zero_unless_given: false}
      - {at: [Crane], reversible: false, lasting: true}
      - {at: [Store], psi_0: 1.000, psi_2: 0.800, reversible: false}
      - {at: [Drift], lasting: true, psi_0: 0.700, psi_2: 0.200}
      - {at: [H], psi_2: 1.000, lasting: true, reversible: false}
      - {at: [W], psi_0: 0.600, psi_2: 0.000, further: false, lasting: false}
  - {model: {actions: [{id: X}]}, expect: {refused: needs its kind}}
  - {model: {actions: [{id: X, kind: accidental}]}, expect: {refused: as load cases}}
  - {model: {actions: [{id: X, kind: seismic}]}, expect: {refused: as load cases}}
  - {model: {actions: [{id: X, kind: variable, psi_0: 0.7}]}, expect: {refused: needs its category}}
  - {model: {actions: [{id: X, kind: permanent, reversible: true}]}, expect: {refused: is not reversible}}
  - {model: {actions: [{id: X, kind: permanent, category: A}]}, expect: {refused: has no category}}
  - {model: {actions: [{id: X, kind: permanent, excludes: [W]}]}, expect: {refused: can exclude each other}}
  - {model: {actions: [{id: X, kind: variable, category: A, excludes: [G]}]}, expect: {refused: can exclude each other}}
  - {model: {actions: [{id: X, kind: variable, category: A, excludes: [X]}]}, expect: {refused: can exclude each other}}
  - {model: {actions: [{id: T}]}, expect: {refused: an action needs its kind}}
  - {model: {actions: [{id: T, kind: variable, psi_0: 0.6}]}, expect: {refused: a variable action needs its category}}
  - {model: {actions: [{id: T, kind: permanent, psi_0: 0.6}]}, expect: {refused: a permanent action has no category}}
  - {model: {actions: [{id: T, kind: accidental}]}, expect: {refused: only permanent and variable actions can be added}}
