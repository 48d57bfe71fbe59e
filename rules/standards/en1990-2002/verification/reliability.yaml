# The recommended partial factors are those of the middle consequence class.
standard: en1990
entity: building
source: Annex B, as recalled
confidence: unconfirmed

inputs:
  reliability_raised:
    title: Closer supervision and inspection, or the partial factors that the model sets, give the reliability of class CC3
    yes_no: true
    judgement: true

values:
  factors_by_class:
    title: The partial factors on actions depend on the consequence class
    clause: B3.3
    national: true
    formula: "false"

checks:
  reliability.class:
    title: A building with high consequences of failure has the reliability of its class
    clause: B3.3
    when:
      - {that: given(consequence_class) and consequence_class == CC3, otherwise: the building is not in class CC3}
      - {that: not factors_by_class, otherwise: the annex raises the partial factors}
    require: {that: reliability_raised, otherwise: the partial factors are those of class CC2}

examples:
  - {given: {consequence_class: CC3}, expect: {reliability.class: {status: incomplete, missing: [reliability_raised]}}}
  - {given: {consequence_class: CC3, reliability_raised: true}, expect: {reliability.class: pass}}
  - {given: {consequence_class: CC3, reliability_raised: false}, expect: {reliability.class: fail}}
  - {given: {consequence_class: CC2}, expect: {reliability.class: not_applicable}}
  - {annex: NL, given: {consequence_class: CC3}, expect: {reliability.class: not_applicable}}
