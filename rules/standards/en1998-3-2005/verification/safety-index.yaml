# The safety index: the ground acceleration that the building can take over the one required.
standard: circolare
entity: building
source: An open library for NTC 2018, 8.3
confidence: secondary
exports: [safety_index, governed_by, index_overturning, index_pushover]

values:
  index_overturning:
    title: Safety index against overturning alone
    clause: C8.7.1.2.1.6
    when: existing
    formula: min(w.ratio_overturning for w in masonry_walls)
  index_pushover:
    title: Safety index of the walls in their planes alone
    clause: C8.7.1.3.1
    when: existing
    valid_if: all(all(p.push_stands for p in d.pushovers) for d in directions)
    formula: min(d.ratio_pushed for d in directions)
  spans_known:
    title: The loads rest on no floor whose way of spanning is open
    formula: not loads_from_plan or all(all(given(f.spans) for f in s.floors) for s in storeys if not s.roofless)
  safety_index:
    title: Ground acceleration that the building can take over the one required
    symbol: zeta_E
    description: It has a value only when every mechanism is decided.
    when: existing
    valid_if:
      - {that: all_masonry, otherwise: the concrete members are not assessed}
      - {that: all_storeys_built, otherwise: a storey has no walls in the model}
      - {that: spans_known, otherwise: "the index depends on how the floors span, so give their spans"}
    formula: min(index_overturning, index_pushover)
  governed_by:
    title: What sets the safety index
    words: [overturning, pushover]
    formula: overturning if index_overturning <= safety_index else pushover

examples:
  - given: &both {existing: true, index_overturning: 0.4, index_pushover: 0.7, all_storeys_built: true, loads_from_plan: false}
    expect: {safety_index: 0.400, governed_by: overturning}
  - {given: {<<: *both, index_pushover: 0.3}, expect: {safety_index: 0.300, governed_by: pushover}}
  - {given: {<<: *both, all_storeys_built: false}, expect: {safety_index: out_of_range}}
  - {given: {<<: *both, rc_walls: [{id: W}]}, expect: {safety_index: out_of_range}}
  - {given: {<<: *both, loads_from_plan: true, storeys: [{id: a, height: 3 m}]}, expect: {safety_index: out_of_range}}
  - {given: {<<: *both, loads_from_plan: true, storeys: [{id: a, height: 3 m, spans: x}]}, expect: {safety_index: 0.400}}
  - title: Without a pushover the building has no index
    given: {existing: true, knowledge_level: KL2, index_overturning: 0.4, all_storeys_built: true, loads_from_plan: false}
    expect: {safety_index: out_of_range}
