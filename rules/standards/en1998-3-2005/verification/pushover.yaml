# The earthquake that a capacity curve can take at each limit state: Annex B of EN 1998-1, solved for the ground acceleration.
entity: pushover
source: EN 1998-3, Annex C, as recalled
confidence: unconfirmed
exports: [d_DL, d_SD, d_NC, d_t_DL, d_t_NC]

functions:
  q_reached:
    title: Ratio of the elastic force to the yield force at which the target reaches a displacement
    symbol: q_u
    clause: en1998-1 B.5
    source: Gotovac, thesis, 2016, chapter 6
    confidence: confirmed
    of: {d: mm}
    cases:
      - {when: T_star >= T_C or d <= d_y, formula: d / d_y}
      - formula: max(1 + (d / d_y - 1) * T_star / T_C, d / d_y / 3)
  q_allowed:
    title: The same, within its limit
    symbol: q_max
    clause: circolare C8.7.1.3.1
    source: One transcription of Circolare 7/2019
    confidence: secondary
    of: {d: mm, state: [SD, NC]}
    formula: min(q_reached(d), 3 if state == SD else 4)
  d_target:
    title: Target displacement of the roof in an earthquake that gives this ratio of the elastic force to the yield force
    symbol: d_t
    clause: en1998-1 B.5
    of: {q: ""}
    unit: mm
    cases:
      - {when: T_star >= T_C or q <= 1, formula: q * d_y}
      - formula: min(1 + (q - 1) * T_C / T_star, 3 * q) * d_y

values:
  d_NC: {title: Displacement of the roof at near collapse, clause: C.4.1, unit: mm, formula: d_u}
  d_SD:
    title: Displacement of the roof at significant damage
    clause: C.4.1
    unit: mm
    cases:
      - {title: The storey mechanism ends at the first pier's drift of significant damage, when: own_curve and not by_frame, formula: d_u}
      - formula: d_NC / drift_gain_NC
  d_DL: {title: Displacement of the roof at damage limitation, clause: C.4.1, unit: mm, formula: "min(d_y, d_SD)"}
  d_t_DL: {title: Target displacement for damage limitation, clause: C.4.1, unit: mm, formula: d_target(q_u * action_factor(DL))}
  d_t_NC: {title: Target displacement for near collapse, clause: C.4.1, unit: mm, formula: d_target(q_u * action_factor(NC))}
  ratio_DL: {title: Earthquake that can be taken over that of damage limitation, clause: C.4.1, formula: q_reached(d_DL) / (q_u * action_factor(DL))}
  ratio_SD: {title: Earthquake that can be taken over that of significant damage, clause: C.4.1, formula: "q_allowed(d_SD, SD) / (q_u * action_factor(SD))"}
  ratio_NC: {title: Earthquake that can be taken over that of near collapse, clause: C.4.1, formula: "q_allowed(d_NC, NC) / (q_u * action_factor(NC))"}
  ratio_verified:
    title: Least ratio of the limit states that are verified
    clause: C.4.1
    formula: min(ratio_SD, ratio_DL if verify_DL else ratio_SD, ratio_NC if verify_NC else ratio_SD)
  capacity_ratio:
    title: Earthquake that can be taken over the one required
    clause: C.4.1
    valid_if:
      - {that: not given(d_t), otherwise: "a given target holds for one earthquake only, so leave d_t out"}
      - ratio_verified < 1 or push_stands
      - {that: by_frame or not own_curve or stays_upright, otherwise: "the building tips over before its piers fail, which a storey mechanism does not follow"}
    formula: ratio_verified
  ratio_pushed:
    entity: direction
    title: Least capacity ratio of the direction's pushovers
    clause: C.4.1
    valid_if:
      - {that: knowledge_level != KL1, otherwise: "limited knowledge (KL1) allows no pushover, so survey the building further"}
      - that: count(pushovers) > 0
        otherwise: "the walls are not assessed in their planes: place those of every storey in plan, or give the curves of another analysis"
      - that: both_patterns and both_directions and all(p.mirrored if p.own_curve else curves_complete for p in pushovers)
        otherwise: "the pushovers do not hold both patterns, directions, senses and eccentricities"
    formula: min(p.capacity_ratio for p in pushovers)

checks:
  existing.pushover:
    entity: direction
    title: The building reaches its target displacement
    clause: C.4.1
    resistance: true
    unit: g
    when:
      - {that: existing, otherwise: the building is new}
      - {that: seismic, otherwise: no earthquake acts}
    require: a_g <= ratio_pushed * a_g

examples:
  - title: A short period. The ductility is 3 at significant damage, so q = 1 + 2 x 0.25 / 0.5
    given: &short {existing: true, knowledge_level: KL2, T_C: 0.5 s, T_star: 0.25 s, d_y: 5 mm, d_u: 20 mm, q_u: 1.6, own_curve: false}
    expect: {d_SD: 15.00 mm, d_DL: 5.000 mm, ratio_SD: 1.250, ratio_DL: 0.8018, ratio_NC: 0.9013, capacity_ratio: 1.250}
  - {given: {<<: *short, verify_DL: true}, expect: {capacity_ratio: 0.8018}}
  - {given: {<<: *short, verify_NC: true}, expect: {capacity_ratio: 0.9013}}
  - {title: A long period, given: {<<: *short, T_star: 0.6 s, d_u: 16 mm}, expect: {ratio_SD: 1.500}}
  - {title: The limits on q, given: {<<: *short, T_star: 0.6 s, d_u: 50 mm}, expect: {ratio_SD: 1.875, ratio_NC: 1.442}}
  - {title: The target is at most three times the elastic one, given: {<<: *short, T_star: 0.05 s, d_u: 40 mm}, expect: {ratio_SD: 1.250}}
  - {title: A brittle building, given: {<<: *short, d_u: 6 mm}, expect: {ratio_SD: 0.5625, d_DL: 4.500 mm}}
  - {given: {<<: *short, own_curve: true, stays_upright: true, push_stands: true}, expect: {capacity_ratio: 1.5625}}
  - {given: {<<: *short, own_curve: true, stays_upright: false, push_stands: true}, expect: {capacity_ratio: out_of_range}}
  - title: A push on the frame ends at near collapse
    given: {<<: *short, own_curve: true, by_frame: true, push_stands: true}
    expect: {d_SD: 15.00 mm, capacity_ratio: 1.250, d_t_DL: 7.472 mm, d_t_NC: 22.74 mm}
  - {given: {<<: *short, own_curve: true, by_frame: true, floors_twist: false}, expect: {capacity_ratio: out_of_range}}
  - {given: {<<: *short, own_curve: true, by_frame: true, floors_twist: false, q_u: 2.02}, expect: {capacity_ratio: 0.9901}}
  - {given: {<<: *short, T_star: 0.6 s}, expect: {d_t_NC: 13.87 mm}}
  - {given: {<<: *short, T_star: 0.05 s, q_u: 1.2}, expect: {d_t_DL: 4.677 mm, d_t_NC: 31.21 mm}}
  - {given: {<<: *short, d_t: 5 mm}, expect: {capacity_ratio: out_of_range}}
  - entity: direction
    given: &pushed
      {existing: true, knowledge_level: KL2, a_g: 0.2 g, both_patterns: true, both_directions: true, curves_complete: true,
       pushovers: [{id: a, capacity_ratio: 1.25}, {id: b, capacity_ratio: 2}]}
    expect: {existing.pushover: {status: pass, utilisation: 0.800}}
  - {entity: direction, given: {<<: *pushed, pushovers: [{id: a, capacity_ratio: 0.99}]}, expect: {existing.pushover: fail}}
  - {entity: direction, given: {<<: *pushed, knowledge_level: KL1}, expect: {existing.pushover: {status: out_of_range, reason: KL1}}}
  - {entity: direction, given: {<<: *pushed, both_patterns: false}, expect: {existing.pushover: out_of_range}}
  - {entity: direction, given: {<<: *pushed, both_directions: false}, expect: {existing.pushover: out_of_range}}
  - {entity: direction, given: {<<: *pushed, curves_complete: false}, expect: {existing.pushover: out_of_range}}
  - {entity: direction, given: {existing: true, knowledge_level: KL2, a_g: 0.2 g}, expect: {existing.pushover: {status: out_of_range, reason: not assessed in their planes}}}
  - {entity: direction, given: {existing: true, seismic: false}, expect: {existing.pushover: not_applicable}}
  - {entity: direction, given: {a_g: 0.2 g}, expect: {existing.pushover: not_applicable}}
