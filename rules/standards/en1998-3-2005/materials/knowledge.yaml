# What is known of an existing building, and the limit states that it is assessed for.
entity: building
source: EN 1998-3, as recalled
confidence: unconfirmed
exports: [CF, strongest_action]

inputs:
  knowledge_level:
    title: "Knowledge of the geometry, the details and the materials: limited, normal or full"
    clause: "3.3"
    words: [KL1, KL2, KL3]
    judgement: true

tables:
  CF_table:
    title: Confidence factors
    clause: "3.3"
    source: Open test code for EN 1998-3; the Italian values are the same
    confidence: secondary
    national: true
    by: {level: exact}
    rows: [[KL1, 1.35], [KL2, 1.20], [KL3, 1.00]]
  return_periods:
    title: Return periods of the limit states, in years
    symbol: T_R
    clause: "2.1"
    national: true
    by: {state: exact}
    rows: [[DL, 225], [SD, 475], [NC, 2475]]

functions:
  action_factor:
    title: Earthquake of a limit state over the design earthquake
    symbol: gamma_LS
    clause: "2.1"
    of: {state: [DL, SD, NC]}
    formula: (return_periods(state) / 475)^(1 / hazard_exponent)

values:
  CF:
    title: Confidence factor
    clause: "3.3"
    source: Open test code for EN 1998-3; the Italian values are the same
    confidence: secondary
    formula: CF_table(knowledge_level)
  hazard_exponent:
    title: Exponent by which the return period grows with the ground acceleration
    symbol: k
    clause: "2.1"
    national: true
    range: [1, 6]
    formula: 3
  verify_DL:
    title: Damage limitation is verified, beside significant damage
    <<: &chosen
      clause: "2.1"
      description: Each country chooses the limit states. Unless it is given, only a building of importance class IV is verified for all three.
      national: true
      may_be_given: true
      formula: given(importance_class) and importance_class == IV
  verify_NC:
    title: Near collapse is verified, beside significant damage
    <<: *chosen
  strongest_action:
    title: Strongest earthquake that is verified, over the design earthquake
    clause: "2.1"
    formula: action_factor(NC) if verify_NC else 1

refuse:
  - if: given(knowledge_level) and not existing
    at: knowledge_level
    because: "only an existing building has a knowledge level, so write `existing: true`"

examples:
  - {given: {existing: true, knowledge_level: KL1, importance_class: III}, expect: {CF: 1.350, verify_DL: false, verify_NC: false}}
  - {given: {existing: true, knowledge_level: KL2, importance_class: IV}, expect: {CF: 1.200, verify_DL: true, verify_NC: true}}
  - {given: {existing: true, knowledge_level: KL3}, expect: {CF: 1.000, verify_DL: false, verify_NC: false}}
  - {given: {knowledge_level: KL3}, expect: {refused: only an existing building}}
