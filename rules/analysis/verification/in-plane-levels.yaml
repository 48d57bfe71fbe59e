# From the shear and moment in plane at a wall's base to those at its top and middle. Both act in the same sense.
title: Forces in plane over the height of a masonry wall
entity: masonry_case

exports: [M_Ed_mid]

inputs:
  top_clamped:
    entity: masonry_wall
    title: Floors or spandrels bend the wall's top back in its plane (false where a part of the shear comes in lower down)
    description: >-
      It explains a moment at the base that is less than the shear times the height, and is asked only where it decides
      the check at the top. Give it on a wall or its type.
    yes_no: true
    judgement: true

functions:
  top_holds:
    title: The top resists this shear and moment
    of: {V: kN, M: kNm}
    formula: V <= shear_resistance(N_top, M) and M <= moment_resistance(N_top, f_d)

values:
  h_lever:
    entity: masonry_wall
    title: Height at which the floor hands its shear to the wall
    unit: m
    formula: max(h, storey.height) if exists(storey) and given(storey.height) else h

  from_cantilevers:
    title: The forces in plane come from Tiebeam's own cantilevers
    formula: >-
      exists(combination) and not (given(V_Ed) or given(M_Ed) or given(V_W) or given(V_E) or gravity_shear_given or given(effects))

  from_frame:
    title: The forces in plane come from the frame, which gives those at the top too
    formula: from_cantilevers and V_Ed != 0 and exists(storey) and in_frame

  bent_back:
    title: The top is taken to be bent the other way than the base
    cases:
      - when: V_Ed == 0 or abs(M_Ed) >= abs(V_Ed) * h
        formula: "false"
      - when: given(top_clamped)
        formula: top_clamped
      - when: from_cantilevers
        formula: "false"
      - title: The top holds even so
        when: N_top == N_bottom and 2 * abs(M_Ed) >= abs(V_Ed) * h or top_holds(abs(V_Ed), abs(V_Ed) * h - abs(M_Ed))
        formula: "true"
      - title: The top fails even without it
        when: not top_holds(abs(M_Ed) / h, 0[kNm])
        formula: "false"
      - formula: top_clamped

  V_Ed_top:
    title: Design shear in plane at the top
    unit: kN
    may_be_given: true
    range: [-5e4 kN, 5e4 kN]
    cases:
      - when: V_Ed == 0 or given(M_Ed_top) or from_frame or bent_back
        formula: abs(V_Ed)
      - title: The top takes no more than the moment at the base allows
        formula: min(abs(V_Ed), abs(M_Ed) / h)

  M_Ed_top:
    title: Design moment in plane at the top
    description: It has the sign of `M_Ed` where it bends the wall the same way.
    unit: kNm
    may_be_given: true
    range: [-5e5 kNm, 5e5 kNm]
    cases:
      - when: V_Ed == 0
        formula: M_Ed
      - when: from_frame
        formula: (0[kNm] if f_E == 0 else f_E * M_E_top) + (0[kNm] if f_W == 0 else f_W * M_W_top)
      - when: bent_back
        formula: M_Ed - abs(V_Ed) * h * (-1 if M_Ed < 0 else 1)
      - when: abs(M_Ed) > abs(V_Ed) * h_lever
        formula: M_Ed - abs(V_Ed) * h_lever * sign(M_Ed)
      - formula: 0[kNm]

  M_Ed_mid:
    title: Design moment in plane at mid-height
    unit: kNm
    formula: (M_Ed + M_Ed_top) / 2

examples:
  - given: &wall {construction: unreinforced, t: 300 mm, l: 3 m, h: 2.5 m, f_b: 10 MPa, f_k: 4 MPa, f_vk0: 0.2 MPa, perpends: filled, gamma_M: 2,
      situation: persistent, N_Ed: 100 kN, N_top: 60 kN, V_Ed: -40 kN, M_Ed: -130 kNm}
    expect: {V_Ed_top: 40.00 kN, M_Ed_top: -30.00 kNm, M_Ed_mid: -80.00 kNm}
  - {given: {V_Ed: 0 kN, M_Ed: 9 kNm}, expect: {bent_back: false, V_Ed_top: 0.000 kN, M_Ed_top: 9.000 kNm}}
  - {given: {V_Ed: 40 kN, M_Ed: 9 kNm, M_Ed_top: -5 kNm}, expect: {V_Ed_top: 40.00 kN, M_Ed_mid: 2.000 kNm}}
  # A moment at the base that is less than V h
  - {given: {<<: *wall, M_Ed: -60 kNm}, expect: {bent_back: true, V_Ed_top: 40.00 kN, M_Ed_top: 40.00 kNm}}
  - {given: {<<: *wall, M_Ed: 0.0001 kNm, top_clamped: true}, expect: {M_Ed_top: -100.0 kNm, masonry.shear.top: fail}}
  - {given: {<<: *wall, M_Ed: -20 kNm, top_clamped: false}, expect: {V_Ed_top: 8.000 kN, M_Ed_top: 0.000 kNm, masonry.shear.top: pass}}
  - {given: {<<: *wall, M_Ed: -20 kNm}, expect: {masonry.shear.top: {status: incomplete, missing: [top_clamped]}}}
  - {given: {<<: *wall, V_Ed: 10 kN, M_Ed: 0 kNm, f_k: 0.3 MPa, N_top: 120 kN}, expect: {bent_back: unknown}}
  - {given: {<<: *wall, V_Ed: 200 kN, M_Ed: -255 kNm}, expect: {bent_back: unknown}}
  - {given: {<<: *wall, V_Ed: 200 kN, M_Ed: -256 kNm}, expect: {bent_back: false, masonry.shear.top: fail}}
  - {given: {h: 2.5 m, N_Ed: 100 kN, V_Ed: -40 kN, M_Ed: -50 kNm}, expect: {M_Ed_top: 50.00 kNm}}
  - {given: {h: 2.5 m, N_Ed: 100 kN, V_Ed: -40 kN, M_Ed: -49 kNm}, expect: {M_Ed_top: unknown}}
  - title: The floor's force acts at the top of the storey, and only Tiebeam's own forces are known to be a cantilever's
    model:
      storeys: [{id: ground, height: 3 m}]
      types: {wall: {storey: ground, h: 2.5 m, N_G: 100 kN}}
      masonry_walls:
        - {id: W, type: wall, cases: [{id: a, V_Ed: 40 kN, M_Ed: 130 kNm}, {id: b, V_Ed: 40 kN, M_Ed: 110 kNm}, {id: c}, {id: Gsup, V_Ed: 1 kN}]}
        - {id: M, type: wall, cases: [{id: Gsup, M_Ed: 1 kNm}]}
        - {id: wind, type: wall, V_W: 1 kN}
        - {id: quake, type: wall, V_E: 1 kN}
        - {id: gravity, type: wall, V_G: 1 kN}
        - {id: table, type: wall, effects: [{id: Q, N_k: 1 kN}]}
    expect:
      - {at: [W, a], M_Ed_top: 10.00 kNm}
      - {at: [W, b], M_Ed_top: 0.000 kNm, V_Ed_top: 40.00 kN}
      - {at: [W, c], from_cantilevers: false}
      - {at: [W, Ginf], from_cantilevers: true}
      - {at: [W, Gsup], from_cantilevers: false}
      - {at: [M, Gsup], from_cantilevers: false}
      - {at: [wind, Ginf], from_cantilevers: false}
      - {at: [quake, Ginf], from_cantilevers: false}
      - {at: [gravity, Ginf], from_cantilevers: false}
      - {at: [table, Ginf], from_cantilevers: false}
  - {given: {h: 2.5 m, V_Ed: 40 kN, M_Ed: 60 kNm, from_cantilevers: true}, expect: {V_Ed_top: 24.00 kN, M_Ed_top: 0.000 kNm}}
  - {given: {<<: *wall, top_clamped: true}, expect: {bent_back: false}}
  - {given: {from_frame: true, V_Ed: 9 kN, f_E: -1, M_E_top: 30 kNm, f_W: 0}, expect: {M_Ed_top: -30.00 kNm}}
  - {given: {from_frame: true, V_Ed: 9 kN, f_E: 0, f_W: 1.5, M_W_top: 20 kNm}, expect: {M_Ed_top: 30.00 kNm}}
  - {given: {from_frame: true, V_Ed: 9 kN, f_E: 0.5, M_E_top: 30 kNm, f_W: 1, M_W_top: 20 kNm}, expect: {M_Ed_top: 35.00 kNm}}
  - model:
      storeys: [{id: 1}]
      masonry_walls:
        - {id: A, storey: 1, in_frame: true, cases: [{id: pushed, V_Ed: 9 kN, from_cantilevers: true}, {id: calm, V_Ed: 0 kN, from_cantilevers: true}]}
    expect: [{at: [A, pushed], from_frame: true}, {at: [A, calm], from_frame: false}]
