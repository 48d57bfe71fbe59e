# Settlement is not calculated, so it is asked about where the model shows soft ground. The 100 kPa are Tiebeam's screening.
standard: en1997-1
entity: building
source: EN 1997-1 6.6, as recalled
confidence: unconfirmed

inputs:
  settlement_verified: {title: The settlements of the footings are verified in the geotechnical report, yes_no: true, judgement: true}

values:
  soft_ground:
    title: The model shows soft ground
    formula: given(ground_type) and ground_type in [D, E, S1, S2] or any(f.sigma_Rd < 100[kPa] for f in footings)

checks:
  footing.settlement:
    title: Settlement on soft ground is verified
    clause: "6.6"
    when:
      - {that: count(footings) > 0, otherwise: the model has no footings}
      - {that: soft_ground, otherwise: "the ground is not soft, and its bearing resistance is taken to limit settlement too"}
    require: settlement_verified

examples:
  - {given: {footings: [{id: F, sigma_Rd: 99 kPa}]}, expect: {footing.settlement: {status: incomplete, missing: [settlement_verified]}}}
  - {given: {footings: [{id: F, sigma_Rd: 100 kPa}], ground_type: C}, expect: {footing.settlement: not_applicable}}
  - {given: {footings: &firm [{id: F, sigma_Rd: 200 kPa}], ground_type: D, settlement_verified: true}, expect: {footing.settlement: pass}}
  - {given: {footings: *firm, ground_type: E, settlement_verified: false}, expect: {footing.settlement: fail}}
  - {given: {ground_type: D}, expect: {footing.settlement: not_applicable}}
  - {given: {footings: [{id: A, sigma_Rd: 90 kPa}, {id: B, sigma_Rd: 300 kPa}]}, expect: {soft_ground: true}}
