# How much of the pressure on a wall with a free top reaches its base. Lines at 45° part that from what the sides take.
title: Base of a wall with a free top
entity: masonry_wall

exports: [A_to_base, S_to_base, bears_parapet]

values:
  sides_take_load:
    title: Both sides are held by something other than the wall's own tie-columns, which would stand on the same base
    formula: >-
      (as_given(support) in ['A', 'B', 'C', 'D'] if given(support)
      else given(edge_left) and given(edge_right) and as_given(edge_left) != 'free' and as_given(edge_right) != 'free')
      and count(tie_columns) == 0 and not gabled
  base_clamped:
    title: The panel's bottom edge is fixed
    formula: as_given(support) == 'D' if given(support) else as_given(edge_bottom) == 'fixed'
  h_to_base: {title: Height up to which pressure reaches the base, unit: m, formula: "min(h, l / 2)"}
  A_to_base:
    title: Area of the face whose pressure reaches the base
    unit: m2
    formula: h_to_base * (l - h_to_base) if sides_take_load else l * h
  S_to_base:
    title: Moment at the base for a unit pressure
    unit: m3
    cases:
      - {when: not sides_take_load, formula: l * h^2 / 2}
      - {when: base_clamped, formula: l * h_to_base^2 / 2 - 2 * h_to_base^3 / 3}
      - {title: The panel is hinged at its base, formula: "0[m3]"}
  bears_parapet:
    title: A free-standing wall stands on this one, with no concrete floor between them
    formula: any(w.leans_on_base and w.rests_on == masonry_wall for w in walls_above) and floors != concrete

examples:
  - {given: &wall {l: 6 m, h: 2 m, floors: none}, expect: &whole {A_to_base: 12.00 m2, S_to_base: 12.00 m3}}
  - {given: {<<: *wall, support: cantilever}, expect: *whole}
  - {given: {<<: *wall, support: A}, expect: {A_to_base: 8.000 m2, S_to_base: 0.000 m3}}
  - {given: {<<: *wall, support: D}, expect: {A_to_base: 8.000 m2, S_to_base: 6.667 m3}}
  - {given: {<<: *wall, support: D, l: 3 m}, expect: {A_to_base: 2.250 m2, S_to_base: 1.125 m3}}
  - {given: {<<: *wall, support: A, tie_columns: [{offset: 0.1 m}]}, expect: *whole}
  - {given: {<<: *wall, support: A, h_end: 1 m}, expect: *whole}
  - {given: {<<: *wall, edge_bottom: fixed, edge_left: simple, edge_right: fixed}, expect: {S_to_base: 6.667 m3}}
  - {given: {<<: *wall, edge_bottom: simple, edge_left: simple, edge_right: fixed}, expect: {S_to_base: 0.000 m3}}
  - {given: {<<: *wall, edge_bottom: fixed, edge_left: free, edge_right: fixed}, expect: *whole}
  - {given: {<<: *wall, edge_bottom: fixed, edge_left: fixed, edge_right: free}, expect: *whole}
  - {given: {edge_left: simple}, expect: {sides_take_load: false}}
