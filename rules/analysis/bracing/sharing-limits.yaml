# Where sharing a storey's shear by the stiffness of cantilevers is known to give a wall too little.
title: Limits of the sharing by stiffness
entity: masonry_wall
source: Elastic beam theory

exports: [shared_fairly]

values:
  props:
    title: The wall ends below the roof, and props the taller walls through its top floor
    formula: not framed and stops and storey.bent_from_above

  h_openings:
    title: Mean height of the openings
    unit: m
    formula: sum(o.width * o.height for o in openings) / sum(o.width for o in openings)
  k_piers:
    title: Stiffness of the wall if its spandrels did not bend, with equal piers between the openings
    unit: MN/m
    formula: >-
      cracked_stiffness / (1 / k_gross + H_total * h_openings / storey.height
      * (h_openings^2 * (count(openings) + 1)^2 / (E * t * l_net^3) + (l / l_net - 1) / GA_gross))
  k_most:
    title: Stiffness of the wall, at most that of its piers
    unit: MN/m
    formula: k_wall if given(k_wall) or count(openings) == 0 else min(k_wall, k_piers)

  K_excess:
    entity: storey_direction
    title: Stiffness that the walls with openings are given beyond that of their piers
    unit: MN/m
    formula: sum((w.k_wall - w.k_most) * cos(w.angle - angle)^2 for w in storey.masonry_walls if w.primary and not w.as_built)
  excess_part:
    entity: bracing
    title: Part of the storey's stiffness along the wall that is so overrated
    formula: sum(d.K_excess / d.K_along * cos(d.angle - angle)^2 for d in storey.directions if d.K_excess > 0)

  k_kept: {title: Part of the wall's stiffness that its piers bear out, formula: 1 if as_built else k_most / k_wall}
  as_built:
    title: The frame has the wall as it is built
    formula: framed and (piers_placed or not perforated)

  shared_fairly:
    entity: bracing
    title: The wall's share by stiffness is not known to be too small
    cases:
      - {when: given(k_wall) or not primary, formula: true}
      - when: props
        out_of_range: >-
          a wall that ends below the roof props the taller ones, and takes more than its share: place the walls in plan and give no
          k_wall, so that the frame finds it, or write `primary: false` on a small masonry wall
      - when: excess_part > 0 and k_kept > 1.15 * (1 - excess_part)
        out_of_range: >-
          the walls with tall openings beside this one are softer than their lengths suggest: place the walls in plan and give
          their openings' offsets, or give the walls' k_wall
      - formula: true

examples:
  - title: A solid wall between two facades with five doors each; the figures are those of tests/reference/concrete.py
    model:
      building: {a_g: 0.2 g}
      types:
        wall: &wall {storey: 1, t: 30 cm, E: 4 GPa, G: 1.6 GPa, direction: x, l: 6 m}
        facade:
          <<: *wall
          l: 12 m
          openings: [&door {width: 1 m, height: 2.25 m}, *door, *door, *door, *door]
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      masonry_walls:
        - {id: solid, type: wall}
        - {id: south, type: facade}
        - {id: north, type: facade}
        - {id: across, type: wall, direction: y}
        - {id: secondary, type: facade, primary: false}
    expect:
      - {at: [south], k_wall: 152.9 MN/m, k_most: 115.5 MN/m, shared_fairly: true}
      - {at: [solid], excess_part: 0.1912, shared_fairly: out_of_range, V_E: out_of_range, M_E: out_of_range}
      - {at: [across], shared_fairly: true}
      - {at: [secondary], shared_fairly: true}
  - {given: {props: false, k_kept: 1, excess_part: 0.13}, expect: {shared_fairly: true}}
  - {given: {props: false, k_kept: 1, excess_part: 0.131}, expect: {shared_fairly: out_of_range}}
  - {given: {props: true, k_wall: 10 MN/m}, expect: {shared_fairly: true}}
  - given: {openings: [{width: 1 m, height: 2 m}, {width: 3 m, height: 1 m}], k_wall: 9 MN/m}
    expect: {h_openings: 1.250 m, k_most: 9.000 MN/m}
  - title: A wall may end under a light lift house, but not under a full storey
    model:
      building: {a_g: 0.2 g}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}, {id: lift, height: 3 m}]
      directions: [{id: x, storeys: [{id: 1, V_i: 990 kN}, {id: 2, V_i: 100 kN}, {id: lift, V_i: 10 kN}]}]
      rc_walls: [{id: core}, {id: high, h_w: 6 m}, {id: low, h_w: 3 m}]
      masonry_walls: [{id: A, storey: 1, stops: true}, {id: B, storey: 2, stops: true}, {id: C, storey: 1, stops: false}]
    expect:
      - {at: [core, 1], props: false}
      - {at: [high, 1], props: false}
      - {at: [low, 1], props: true, V_E: out_of_range}
      - {at: [A], props: true}
      - {at: [B], props: false}
      - {at: [C], props: false}
  - title: A wall at 30° to the direction counts with three quarters
    model:
      directions: [{id: u, angle: 20 deg}]
      storeys: [{id: 1}]
      masonry_walls: [{id: A, storey: 1, angle: 50 deg, k_wall: 100 MN/m, k_most: 60 MN/m}]
    expect: [{at: [u, 1], K_excess: 30.00 MN/m}, {at: [A], excess_part: 0.3000, k_kept: 0.6000}]
  - {given: {framed: true, piers_placed: false, perforated: false}, expect: {as_built: true, k_kept: 1.00}}
