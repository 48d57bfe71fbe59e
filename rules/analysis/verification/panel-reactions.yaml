# The force with which a panel under pressure leans on its supports, spread evenly along them.
title: Reactions of a masonry panel
entity: masonry_case

values:
  as_strip:
    entity: masonry_wall
    title: The wall is taken to span vertically
    formula: by_eccentricity or spans == vertically

  l_supported:
    entity: masonry_wall
    title: Length of the supported edges, less the openings that may cut them
    unit: m
    formula: >-
      ((l_net if bottom_supported else 0[m]) + (l_net if top_supported else 0[m])
      + (sides_supported * min(h_left, h_right) if sides_supported < 2 else h_left + h_right))

  r_Ed:
    title: Design reaction for each metre of a supported edge
    unit: kN/m
    cases:
      - {when: as_strip and unheld_top, formula: abs(W_Ed) * h * k_worst_pier}
      - title: The earth presses most at the foot
        when: exists(combination) and earth_on_face and held_by_floors
        formula: (abs(W_Ed) * h / 2 + V_earth_excess) * k_worst_pier
      - {when: as_strip, formula: abs(W_Ed) * h * k_worst_pier / 2}
      - formula: abs(W_Ed) * A_face / l_supported

exports: [as_strip, r_Ed]

examples:
  - {given: &panel {t: 200 mm, l: 4 m, h: 3 m, W_Ed: -2 kN/m2, support: E}, expect: {r_Ed: 1.714 kN/m}}
  - {given: {<<: *panel, support: J, l_net: 3 m}, expect: {r_Ed: 2.667 kN/m}}
  - {given: {<<: *panel, support: A, h_end: 1 m}, expect: {r_Ed: 2.000 kN/m}}
  - {given: {<<: *panel, support: J, h_end: 1 m}, expect: {r_Ed: 1.778 kN/m}}
  - {given: {<<: *panel, support: horizontal}, expect: {r_Ed: 4.000 kN/m}}
  - {given: {<<: *panel, support: vertical, l_net: 3 m}, expect: {r_Ed: 4.000 kN/m}}
  - {given: {<<: *panel, support: cantilever, l_net: 3 m}, expect: {r_Ed: 8.000 kN/m}}
  - {given: {<<: *panel, lateral_method: eccentricity}, expect: {r_Ed: 3.000 kN/m}}
  - model:
      building: {snow: false, wind: false, seismic: false}
      masonry_walls:
        - {id: W, N_G: 90 kN, N_Q: 0 kN, h: 3 m, as_strip: false, held_by_floors: true, k_worst_pier: 1.2,
           cases: [{id: Gsup, earth_on_face: true, W_Ed: -10 kN/m2, V_earth_excess: 5 kN/m}]}
    expect: {at: [W, Gsup], r_Ed: 24.0 kN/m}
