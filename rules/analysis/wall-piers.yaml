# The piers that a wall's openings leave, and the length of wall that each one carries. A solid wall has none.
title: Piers between openings
entity: pier

exports: [pier, pier_start, pier_end, perforated, piers_placed, l_pier, A_pier, slenderness_along, primary_pier, h_between]

entities:
  pier:
    title: Pier of a masonry wall with openings
    parent: masonry_wall
    collection: piers
    label: pier
    ordered: true
    if_empty: none
  pier_case:
    title: Pier in a load case
    parent: masonry_case
    collection: loaded_piers
    label: pier
    internal: true
    if_empty: none
    links:
      pier: {to: pier}

solvers:
  division:
    entity: masonry_wall
    title: The masonry between the openings
    run: layout.piers.between_openings
    when: perforated
    valid_if:
      that: openings_listed
      otherwise: "l_net does not show the piers: list the openings with their offsets, or write each pier as a wall"
    takes:
      length [m]: l
      openings: {each: o in openings, "offset [m]": o.offset, "width [m]": o.width}
    tables:
      edges: {entity: pier, title: Edges of the pier, creates: piers, columns: {id: word, start: m, end: m}}

  pier_loading:
    entity: masonry_case
    title: The piers in this case
    run: layout.piers.one_for_each
    when: perforated
    takes:
      piers: {each: p in piers, "start [m]": p.pier_start}
    tables:
      loaded: {entity: pier_case, title: The pier, creates: piers, columns: {id: word, pier: row of piers}}

values:
  perforated:
    entity: masonry_wall
    title: The wall has openings
    formula: count(openings) > 0 or given(l_net) and l_net < l
  # The centimetre allows for a rounded l_net.
  openings_listed:
    entity: masonry_wall
    title: The listed openings account for l_net
    formula: count(openings) > 0 and (not given(l_net) or l_net + sum(o.width for o in openings) + 1[cm] >= l)
  piers_placed:
    entity: masonry_wall
    title: The places of all the wall's openings are known
    formula: openings_listed and all(o.offset_given for o in openings)

  pier_start: {symbol: x_start, title: From the start of the wall to the pier, unit: m, formula: edges.start}
  pier_end: {symbol: x_end, title: From the start of the wall to the pier's far edge, unit: m, formula: edges.end}
  l_pier: {title: Length of the pier, unit: m, formula: pier_end - pier_start}
  A_pier: {title: Area of the pier in plan, unit: m2, formula: t * l_pier}

  masonry_before: {title: Length of the piers before this one, unit: m, formula: sum(p.l_pier for p in all_below)}
  masonry_after: {title: Length of the piers after this one, unit: m, formula: sum(p.l_pier for p in all_above)}

  carries_from:
    title: Start of the length of wall that the pier carries
    unit: m
    formula: (below.pier_end + pier_start) / 2 if exists(below) else 0[m]
  carries_to:
    title: End of the length of wall that the pier carries
    unit: m
    formula: (pier_end + above.pier_start) / 2 if exists(above) else l
  pier_share:
    title: The pier's share of the wall's loads, with half of each lintel
    symbol: k_share
    formula: (carries_to - carries_from) / l

  h_between:
    title: Height of the tallest opening beside the pier
    unit: m
    formula: max(o.height for o in openings if o.offset <= pier_end and pier_start <= o.offset + o.width)
  primary_pier:
    title: The pier is a primary seismic member
    cases:
      - {when: not primary or primary_part == 1, formula: primary}
      - {when: pier_start == 0, formula: long_piers.at_start}
      - {when: pier_end == l, formula: long_piers.at_end}
      - formula: l_pier >= least_pier_ratio * h_between
  pier_too_short: {title: The pier is a secondary one of a primary wall, formula: primary and not primary_pier}
  slenderness_along:
    title: Slenderness of the pier in the wall's plane
    formula: h_between / l_pier

examples:
  - title: Three piers, with the openings listed out of order
    model:
      masonry_walls:
        - {id: W, t: 20 cm, l: 8 m, openings: [{offset: 5.5 m, width: 1 m, height: 2.1 m}, {offset: 1.2 m, width: 1.4 m, height: 1.2 m}]}
    expect:
      - {at: [W, pier-1], l_pier: 1.200 m, A_pier: 0.2400 m2, pier_share: 0.2375, slenderness_along: 1.000, masonry_after: 4.400 m}
      - {at: [W, pier-2], l_pier: 2.900 m, pier_share: 0.5125, h_between: 2.100 m}
      - {at: [W, pier-3], l_pier: 1.500 m, pier_share: 0.2500, masonry_before: 4.100 m}
  - title: Openings that overlap or touch are one, and an opening at the end hands all its load to one pier
    model:
      masonry_walls:
        - id: W
          l: 8 m
          openings: [{offset: 0.1 m, width: 0.7 m}, {offset: 0.8 m, width: 2.2 m}, {offset: 1 m, width: 1 m}, {offset: 7 m, width: 1 m}]
    expect:
      - {at: [W, pier-2], pier_start: 3.000 m, pier_end: 7.000 m, carries_from: 1.550 m, carries_to: 8.000 m}
  - {entity: masonry_wall, given: {t: 20 cm}, expect: {perforated: false, piers_placed: false}}
  - {entity: masonry_wall, given: {l: 4 m, l_net: 4 m}, expect: {perforated: false}}
  - {entity: masonry_wall, given: {l: 4 m, l_net: 3 m}, expect: {perforated: true, openings_listed: false}}
  - {entity: masonry_wall, given: {l: 4 m, l_net: 2.99 m, openings: [{offset: 1 m, width: 1 m}]}, expect: {piers_placed: true}}
  - {entity: masonry_wall, given: {l: 4 m, l_net: 2.9895 m, openings: [{offset: 1 m, width: 1 m}]}, expect: {piers_placed: false}}
  - {entity: masonry_wall, given: {l: 4 m, openings: [{offset: 1 m, width: 1 m}, {width: 1 m}]}, expect: {openings_listed: true, piers_placed: false}}
  - {given: {primary: true, primary_pier: true}, expect: {pier_too_short: false}}
