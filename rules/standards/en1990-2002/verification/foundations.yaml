# A building whose loads are taken down from its plan does not pass with its foundations left out in silence.
standard: en1990
entity: building
source: Statics
confidence: confirmed

inputs:
  foundations_checked:
    title: The foundations are not in the model, and are checked elsewhere
    yes_no: true
    judgement: true

checks:
  footing.described:
    title: The building's foundations are checked
    clause: 6.4.3.1
    when: {that: loads_from_plan, otherwise: the loads do not follow from the plan}
    require: {that: footings_linked or foundations_checked, otherwise: "the foundations are unchecked: add footings, such as one with `under: walls`"}

caveats:
  - when: n_levels > 0 and count(masonry_walls) + count(rc_walls) > 0 and count(footings) == 0 and not loads_from_plan
    says: The foundations are not checked.
  - when: count(footings) > 0 and count(masonry_walls) + count(rc_walls) + count(rc_columns) > 0 and not footings_linked
    says: No wall or column names its footing, so the footings carry only the forces that they give.

examples:
  - {given: {loads_from_plan: true}, expect: {footing.described: {status: incomplete, missing: [foundations_checked]}}}
  - {given: {loads_from_plan: true, foundations_checked: false}, expect: {footing.described: fail}}
  - {given: {loads_from_plan: true, foundations_checked: true}, expect: {footing.described: pass}}
  - {given: {loads_from_plan: true, footings_linked: true}, expect: {footing.described: pass}}
  - {given: {loads_from_plan: false}, expect: {footing.described: not_applicable}}
