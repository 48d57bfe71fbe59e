# The piers and spandrels of a pushover on the frame, and their forces from gravity.
title: The members of a pushover on the frame
entity: pushed_member
source: Structural analysis

exports:
  [member_kind, member_number, member_from, member_to, member_bottom, member_top, N_pushed, M_pushed]

entities:
  pushed_member:
    title: Pier or spandrel in a pushover
    parent: masonry_wall
    collection: pushed_members
    label: member
    internal: true
    if_empty: none
    links: {in_building: {to: building, formula: building, reverse: all_pushed_members}}

solvers:
  pushed_layout:
    entity: building
    title: The frame that is pushed
    run: pushing.members.of_masonry
    like: frame_layout
    when: frame_pushover
    valid_if: pushable
    takes:
      # A ring beam has no strength in bending here. It is left out, rather than kept elastic, and acts as the spandrel's tie.
      openings:
        each: o in all_openings if o.piers_in_frame
        wall: o.listed.number
        offset [m]: o.offset
        width [m]: o.width
        height [m]: o.height
        sill [m]: o.sill if o.couples_pushed else 0[m]
        couples: o.couples_pushed
        EI_ring [MN*m2]: 0[MN*m2]
        GA_ring [MN]: 0[MN]
      ties:
        wall: "[[w.listed.number for c in w.tie_columns] for w in masonry_walls if w.ties_pushed]"
        offset [m]: "[[c.offset for c in w.tie_columns] for w in masonry_walls if w.ties_pushed]"
        b [m]: "[[c.tie_share * c.b_c for c in w.tie_columns] for w in masonry_walls if w.ties_pushed]"
        V [kN]: "[[c.V_tie_pushed for c in w.tie_columns] for w in masonry_walls if w.ties_pushed]"
        A [mm2]: "[[c.A_s for c in w.tie_columns] for w in masonry_walls if w.ties_pushed]"
    titles:
      length: Length of the pier
      solid: Part of the pier's length that no small opening takes
      lever: From the centre of the pier to that of its part in this wall
      A_start: Bars that are in tension when the pier's start lifts
      A_end: Bars that are in tension when the pier's end lifts
      d_start: From the pier's end to the first tie-column
      d_end: From the pier's start to the last tie-column
      V_ties: Shear strength of the pier's tie-columns
      l_ties: Length of the pier's tie-columns
      depth: Depth of the spandrel
    tables:
      pushed_shape:
        entity: pushed_member
        title: Place of the member in its wall, and the measures and tie-columns of the whole pier
        creates: members
        aside: true
        columns:
          {id: word, parent: row of masonry, kind: word, number: "", loose: yes_no, start: m, end: m, bottom: m, top: m,
           length: m, solid: "", lever: m, sense: "", A_start: mm2, d_start: m, A_end: mm2, d_end: m, V_ties: kN, l_ties: m}
      pushed_spandrel: {entity: opening, title: The spandrel in the frame that is pushed, rows: openings, aside: true, columns: {member: "", depth: m}}

values:
  pushable:
    entity: building
    title: The pushover on the frame covers the building
    valid_if:
      - {that: framed, otherwise: "a pushover needs the walls of every storey with their places in plan, and no k_wall"}
      - {that: floors_twist or floors_rigid, otherwise: "flexible floors need two directions at right angles"}
      - that: all(w.storey.rigid_box for w in all_rc_storeys) and not any(c.in_frame_placed for c in rc_columns)
        otherwise: "the pushover covers masonry walls alone, so give the curves of another analysis"
      - that: all(w.construction != reinforced for w in masonry_walls if w.in_frame)
        otherwise: "the pushover does not cover reinforced masonry, so give the curves of another analysis"
      - that: all(w.piers_placed for w in masonry_walls if w.in_frame and w.perforated)
        otherwise: a pushover needs every opening with its offset
    formula: true
  couples_pushed:
    entity: opening
    title: The spandrel couples the piers in a pushover, as far as its strength goes
    formula: couples or existing and not given(spandrels_couple)
  spandrel_pushed:
    entity: opening
    title: The spandrel is a member of the frame that is pushed
    formula: piers_in_frame and pushed_spandrel.member > 0
  ties_pushed: {entity: masonry_wall, title: The wall's tie-columns count in a push, formula: in_frame and construction == confined}
  V_tie_pushed:
    entity: tie_column
    title: Shear strength of the tie-column's concrete, with half its bars in tension
    unit: kN
    formula: tie_share * shear_without_links(t_c, b_c - a_c, A_s / 2, 0[MPa], f_ck, alpha_cc * f_ck, 1) / (CF if existing else 1)

  member_kind: {title: Kind of the member, words: [pier, spandrel], formula: "'pier' if pushed_shape.kind == 'pier' else 'spandrel'"}
  member_number: {title: "Number of the member in the frame, from 1", formula: pushed_shape.number}
  member_from: {title: From the start of the wall to the member, unit: m, formula: pushed_shape.start}
  member_to: {title: From the start of the wall to the member's far edge, unit: m, formula: pushed_shape.end}
  member_bottom: {title: From the wall's floor to the bottom of the part that deforms, unit: m, formula: pushed_shape.bottom}
  member_top: {title: From the wall's floor to the top of the part that deforms, unit: m, formula: pushed_shape.top}
  l_pushed: {title: "Length of the pier, in all the walls that it reaches through", symbol: D, unit: m, formula: pushed_shape.length}
  h_pushed: {title: Height over which the pier deforms, symbol: h_eff, unit: m, formula: member_top - member_bottom}

  psi_mean: {entity: masonry_wall, title: Part of the wall's imposed load that acts in an earthquake, formula: 0 if N_Q == 0 else N_Q_2 / N_Q}
  moment_by_plan:
    entity: masonry_wall
    title: The plan gives gravity's moment in a push, as it does the axial force
    formula: statics_in_plane and not given(N_gravity)
  M_gravity:
    entity: masonry_wall
    title: Moment in the wall's plane from gravity in an earthquake
    unit: kNm
    formula: (M_G if moment_by_plan or given(M_G) else 0) + (psi_mean * M_Q if moment_by_plan or given(M_Q) else 0)
  N_pier_gravity:
    entity: pier
    title: Axial force in the pier at mid-height in an earthquake
    unit: kN
    cases:
      - when: by_plan and not (given(N_G) or given(N_Q) or given(N_gravity))
        formula: >-
          pier_share * (N_gravity - path.G - psi_mean * path.Q) + at(path.pier_G, number) + psi_mean * at(path.pier_Q, number)
      - formula: pier_share * N_gravity
  N_in_wall:
    title: Axial force from gravity in the part of the pier that this wall holds
    unit: kN
    cases:
      - {when: perforated, formula: sum(p.N_pier_gravity for p in piers if member_from < (p.pier_start + p.pier_end) / 2 < member_to)}
      - formula: N_gravity
  M_in_wall:
    title: Moment of that force about the centre of the pier
    unit: kNm
    formula: N_in_wall * pushed_shape.lever + (0 if perforated else pushed_shape.sense * M_gravity)
  N_pushed:
    title: Axial force in the pier before the push
    symbol: N
    unit: kN
    formula: sum(m.N_in_wall for m in all_pushed_members if m.member_number == member_number)
  M_pushed:
    title: Moment in the pier before the push
    symbol: M
    unit: kNm
    formula: sum(m.M_in_wall for m in all_pushed_members if m.member_number == member_number)

examples:
  # The floor gives each long wall 4 m x 2 m x (5 + 0.3 x 2) kN/m2 = 44.8 kN over its first 4 m. Half of S weighs 30 kN, and half of N 27 kN.
  - title: The piers take the loads that stand over them
    model:
      building: {frame_pushover: true, snow: false, rigid_floors: true, outline: [[0 m, 0 m], [8 m, 0 m], [8 m, 4 m], [0 m, 4 m]]}
      directions: [{id: x}]
      storeys: [{id: 1, height: 3 m, g_k: 5 kN/m2, q_k: 2 kN/m2, category: A, floors: [{id: f, spans: y, outline: [[0 m, 0 m], [4 m, 0 m], [4 m, 4 m], [0 m, 4 m]]}]}]
      types: {brick: {storey: 1, construction: unreinforced, t: 25 cm, unit_weight: 10 kN/m3, E: 2000 MPa, G: 600 MPa}}
      masonry_walls:
        - {id: S, type: brick, start: [0 m, 0 m], end: [8 m, 0 m]}
        - {id: N, type: brick, start: [0 m, 4 m], end: [8 m, 4 m], openings: "1.2x2+0 m at 4.4 m"}
    expect:
      - {at: [S, pier-1], N_pushed: 74.80 kN, M_pushed: -89.60 kNm, within: 0.5 %}
      - {at: [N, pier-1], N_pushed: 61.68 kN, M_pushed: 0.00 kNm, within: 0.5 %}
      - {at: [N, pier-2], N_pushed: 10.13 kN, within: 0.5 %}
