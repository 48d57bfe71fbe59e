# The floor on a wall is loaded, and the floors above are empty. That is worse than a full load only where the load is far off centre.
standard: en1991-1-1
entity: masonry_arrangement
source: Statics
confidence: confirmed

entities:
  masonry_arrangement:
    title: A case in which imposed loads lead, with the floors above empty
    parent: masonry_case
    collection: arrangements
    label: action
    internal: true
    if_empty: none
    links:
      action: {to: action}
    generated: {for_each: action, when: exists(combination) and combination.as_Q == leading, where: action.id == 'Q'}

values:
  N_top_unloaded:
    title: Axial force at the top without any imposed load
    unit: kN
    formula: N_top - f_Q * N_Q
  Q_from_above:
    title: Design imposed load from the floors above
    symbol: Q_above
    unit: kN
    formula: f_Q * (N_Q - Q_floor)
  N_top_arranged:
    title: Axial force at the top, with the floors above empty
    clause: 6.2.1
    unit: kN
    formula: N_top - Q_from_above
  N_Rd_arranged:
    title: Vertical resistance at the top for that force
    clause: en1996-1-1 6.1.2.1(2)
    unit: kN
    formula: max(0, 1 - 2 * (abs(M_top / N_top_arranged) + e_init) / t) * A * k_A * f_d

checks:
  masonry.vertical.arranged:
    title: Vertical resistance at the top, with the floors above empty
    clause: 6.2.1
    when:
      - {that: vertical_method == general, otherwise: the simplified method of EN 1996-3 is chosen}
      - {that: M_Q_top != 0 and abs(M_top) > N_top_unloaded * (t / 4 - e_init / 2), otherwise: the full load is worse}
      - {that: Q_from_above > 0, otherwise: no imposed load comes from above}
    require: 0 <= N_top_arranged <= N_Rd_arranged

examples:
  - title: A store above holds the wall down only while it is full
    model:
      building: {snow: false, wind: false}
      types:
        wall: {construction: unreinforced, t: 20 cm, l: 2 m, h: 2.7 m, floors: timber, f_k: 5 MPa, gamma_M: 2, category: A,
               G_wall: 20 kN, N_G: 60 kN, N_Q: 100 kN, M_G_top: -2 kNm, M_Q_top: -3 kNm}
      masonry_walls:
        - {id: tips, type: wall, Q_floor: 20 kN, M_Q_top: -3.1 kNm}
        - {id: holds, type: wall, Q_floor: 40 kN, l: 0.4 m}
        - {id: asked, type: wall}
        - {id: roof, type: wall, Q_floor: 100 kN}
        - {id: centred, type: wall, M_G_top: 0 kNm, M_Q_top: 1.25 kNm}
        - {id: off-centre, type: wall, M_G_top: 0 kNm, M_Q_top: 1.26 kNm}
        - {id: unbent, type: wall, M_Q_top: 0 kNm}
        - {id: simplified, type: wall, vertical_method: simplified}
    expect:
      - {at: [tips, Ginf+Q, Q], N_top_arranged: 70.00 kN, N_Rd_arranged: 0.000 kN, masonry.vertical.arranged: fail}
      - {at: [holds, Ginf+Q, Q], N_top_arranged: 100.0 kN, N_Rd_arranged: 54.52 kN}
      - {at: [asked, Ginf+Q, Q], masonry.vertical.arranged: incomplete}
      - {at: [roof, Ginf+Q, Q], masonry.vertical.arranged: not_applicable}
      - {at: [centred, Ginf+Q, Q], masonry.vertical.arranged: not_applicable}
      - {at: [off-centre, Ginf+Q, Q], masonry.vertical.arranged: incomplete}
      - {at: [unbent, Ginf+Q, Q], masonry.vertical.arranged: not_applicable}
      - {at: [simplified, Ginf+Q, Q], masonry.vertical.arranged: not_applicable}
  - model:
      masonry_walls:
        - {id: w, t: 20 cm, l: 2 m, h: 2.7 m, floors: timber, f_k: 5 MPa, gamma_M: 2, category: A, N_S: 0 kN,
           G_wall: 20 kN, N_G: 60 kN, N_Q: 100 kN, Q_floor: 40 kN, M_G_top: 2 kNm, M_Q_top: 3 kNm}
    expect: [{at: [w, Ginf+Q, Q], masonry.vertical.arranged: {status: pass, capacity: 290.0 kN}}]
