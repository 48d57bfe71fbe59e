# Ground water above the lowest floor lifts the building, which is not calculated here.
standard: en1997-1
entity: building
source: As recalled
confidence: unconfirmed

inputs:
  uplift_verified: {title: The building and its ground slab are verified for the uplift of the ground water, yes_no: true, judgement: true}

checks:
  footing.uplift:
    title: Uplift by ground water is verified elsewhere
    clause: 2.4.7.4
    when: {that: (given(water_level) or earth_acts) and water_level > 0, otherwise: no ground water stands above the lowest floor}
    require: uplift_verified

caveats:
  - when: not given(ground_level) and not earth_acts
    beside: &walls [masonry.vertical, masonry.simplified, masonry.lateral, rc_wall.out_of_plane]
    says: No earth or ground water presses on any wall, as the model gives no ground_level or h_fill.
  - when: not given(ground_level) and earth_acts and not (all(given(w.h_fill) for w in masonry_walls) and all(given(w.h_fill) for w in rc_walls))
    beside: *walls
    says: No earth or ground water presses on a wall without h_fill, as the model gives no ground_level.

examples:
  - {given: {ground_level: 2 m}, expect: {footing.uplift: {status: incomplete, missing: [uplift_verified, water_level]}}}
  - {given: {ground_level: 0 m}, expect: {footing.uplift: not_applicable}}
  - {given: {ground_level: 2 m, water_level: 0.1 m, uplift_verified: true}, expect: {footing.uplift: pass}}
  - {given: {ground_level: 2 m, water_level: 0.1 m, uplift_verified: false}, expect: {footing.uplift: fail}}
  - {given: {water_level: 0 m}, expect: {footing.uplift: not_applicable}}
