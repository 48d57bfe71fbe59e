# The frame under the wind. Its results are envelopes over the directions and both senses of the uneven pressure.
title: The frame in the wind
entity: building
source: Structural analysis

solvers:
  frame_wind:
    title: The frame under the wind
    run: frame.analyses.wind
    like: frame_layout
    when: framed
    valid_if: {that: two_axes, otherwise: sharing the wind needs two directions at right angles}
    takes:
      faces: {each: d in directions, "middle [m]": d.wind_line}
      forces:
        V [kN]: "[[s.V_i_push for s in d.storeys if not s.storey.attic] for d in directions]"
        M [kNm]: "[[s.M_i_push for s in d.storeys if not s.storey.attic] for d in directions]"
        eccentricity [m]: "[[d.e_uneven for s in d.storeys if not s.storey.attic] for d in directions]"
    tables:
      masonry_gust:
        entity: masonry_wall
        rows: masonry
        <<: &wall {name: gust, title: The wall in the frame under the wind, aside: true, columns: {V: kN, M: kNm, M_top: kNm, N: kN, V_junction: kN}}
      rc_gust: {entity: rc_wall_storey, rows: concrete, <<: *wall}
      masonry_pier_gust:
        entity: pier
        rows: piers
        <<: &pier {name: pier_gust, title: The pier in the frame under the wind, aside: true, columns: {V: kN, M: kNm, M_top: kNm, N: kN}}
      rc_pier_gust: {entity: rc_pier, rows: concrete_piers, <<: *pier}
      spandrel_gust:
        entity: opening
        rows: openings
        <<: &span {name: span_gust, title: The beam in the frame under the wind, aside: true, columns: {V: kN, M: kNm}}
      hole_gust: {entity: rc_hole, rows: holes, <<: *span}
      link_gust: {entity: coupling_beam, rows: coupling_beams, <<: *span}
      beam_gust: {entity: rc_beam, rows: beams, <<: *span}
      column_gust:
        entity: rc_column
        rows: columns
        title: The column in the frame under the wind
        aside: true
        columns: {N: kN, V_h: kN, M_h: kNm, V_b: kN, M_b: kNm}

values:
  wind_framed:
    title: The frame shares the wind
    aside: true
    formula: framed and all_placed
  wind_solved:
    title: The model says what the frame needs to share the wind
    description: Otherwise the forces in plane ask for it, and checks of the vertical load alone do without.
    aside: true
    formula: wind_framed and two_axes and count(outline) > 0 and (given(rigid_floors) or any(s.own_floor_kind for s in storeys))
  own_floor_kind: {entity: storey, title: The storey says whether its floor is rigid, formula: given(rigid_floor)}

examples:
  - given: &told {wind_framed: true, rigid_floors: false, outline: [[0 m, 0 m], [9 m, 0 m], [0 m, 9 m]]}
    expect: {wind_solved: true}
  - {given: {<<: *told, directions: [{id: x}]}, expect: {wind_solved: false}}
  - {given: {wind_framed: true, rigid_floors: true}, expect: {wind_solved: false}}
  - {given: {wind_framed: true, outline: &plan [[0 m, 0 m], [9 m, 0 m], [0 m, 9 m]], storeys: [{id: 1}]}, expect: {wind_solved: false}}
  - {given: {wind_framed: true, outline: *plan, storeys: [{id: 1}, {id: 2, rigid_floor: true}]}, expect: {wind_solved: true}}
  - {given: {framed: true, all_placed: false}, expect: {wind_framed: false}}
