# The joint of a wall and a concrete floor as a simple frame, whose members are fixed at their far ends.
standard: en1996-1-1
entity: masonry_wall
source: As recalled
confidence: unconfirmed

exports: [joint_share, joint_relief]

functions:
  joint_share:
    title: The wall's share of the floors' unbalanced fixed-end moment
    clause: Annex C
    equation: C.1, C.2
    of: {other_wall: kNm, slabs: kNm}
    formula: k_turning * l / (k_turning * l + other_wall + slabs) * (1 - min(slabs / (k_turning * l + other_wall), 2) / 4)
  joint_relief:
    title: Part of the floor's moment that falls away, as the load moves onto a block of a tenth of the thickness at the face
    clause: Annex C
    of: {M: kNm, N: kN, fixing: kNm}
    unit: kNm
    formula: sign(M) * clamp(abs(M) - max(N, 0) * (0.45 * t - h / 450), 0, max(0, sign(M) * fixing)) if fixing != 0 else 0

# Model-calculated by tests/reference/floor_joints.py
examples:
  - title: Two storeys of 250 mm on a slab of 200 mm that spans 5 m, and a roof that lifts off the inner face
    model:
      building: {outline: [[0 m, 0 m], [4 m, 0 m], [4 m, 5 m], [0 m, 5 m]], snow: false, wind: false}
      types:
        wall: {t: 25 cm, h: 3 m, unit_weight: 10 kN/m3, E: 4000 MPa, storey: 1..2}
        storey: {height: 3.2 m, g_k: 6 kN/m2, q_k: 3 kN/m2, category: A, spans: y}
      storeys: [{id: 1, type: storey, thickness: 200 mm}, {id: 2, type: storey, thickness: 120 mm}]
      masonry_walls: [{id: S, type: wall, start: [0 m, 0 m], end: [4 m, 0 m]}, {id: N, type: wall, start: [0 m, 5 m], end: [4 m, 5 m]}]
    expect:
      - {at: [S @ 1], M_G_top: 8.271 kNm, M_Q_top: 4.136 kNm, M_G_mid: 4.136 kNm, M_G_bottom: 0.000 kNm}
      - {at: [N @ 1], M_G_top: -8.271 kNm, M_Q_top: -4.136 kNm, M_Q_mid: -2.068 kNm}
      - {at: [S @ 2], M_G_top: 29.23 kNm, M_G_bottom: -8.271 kNm, M_Q_bottom: -4.136 kNm, M_G_mid: 10.48 kNm, M_Q_mid: 7.308 kNm}
      - {at: [S @ 2, Gsup+Q], M_top: 13.34 kNm, M_bottom: -17.37 kNm}
      - {at: [N @ 2, Ginf], M_top: -6.350 kNm}
  - title: The relief is the part of the slab's own moment that the joint cannot hold, and never adds to it
    model:
      types: {wall: {t: 30 cm, h: 2.7 m, share_top: 1, fixing_Q_top: 0 kNm, f_G: 1, f_Q: 0, f_S: 0.5, M_Q_top: 0 kNm, M_S_top: 0 kNm}}
      masonry_walls:
        - {id: snow, type: wall, N_top: 100 kN, M_G_top: 18 kNm, M_S_top: 4 kNm, path: {top_G: 3 kNm, top_S: 4 kNm}}
        - {id: held, type: wall, N_top: 100 kN, M_G_top: 5 kNm, path: {top_G: 5 kNm}}
        - {id: opposed, type: wall, N_top: 100 kN, M_G_top: 20 kNm, path: {top_G: -5 kNm}}
        - {id: none, type: wall, N_top: 100 kN, M_G_top: 20 kNm, path: {G: 9 kN}}
        - {id: lifted, type: wall, N_top: -9 kN, M_G_top: 2 kNm, path: {top_G: 5 kNm}}
    expect:
      - {at: [snow], let_go_top: 5.0000 kNm}
      - {at: [held], let_go_top: 0.0000 kNm}
      - {at: [opposed], let_go_top: 0.0000 kNm}
      - {at: [none], let_go_top: 0.0000 kNm}
      - {at: [lifted], let_go_top: 2.00000 kNm}
  - title: The slabs' stiffness relieves the joint up to twice that of the walls
    given: {k_turning: 1000 kNm/m, l: 1 m, path: {bottom_G: 9 kNm, k_below: 1000 kNm, k_bottom: 8000 kNm}}
    expect: {share_bottom: 0.0500}
