# Bending in plane together with the eccentricity across the wall: the stress block has only the reduced strength Phi f_d.
standard: en1996-1-1
entity: masonry_case
source: Equilibrium of a rectangular stress block, with the reduction factors of 6.1.2
confidence: secondary

values:
  states_bending_across:
    title: The case says how the wall is bent out of its plane
    formula: >-
      exists(combination) or given(M_top) or given(M_mid) or given(M_bottom) or given(M_wind) or takes_pressure and W_Ed != 0
      or placed and count(outline) > 2 and floor_moments

  M_Rd_biaxial_top:
    title: Moment resistance in plane at the top, with the eccentricity across the wall
    clause: 6.2(5)
    unit: kNm
    formula: moment_resistance(N_top, (Phi_top if vertical_method == general else Phi_s) * f_d)

  M_Rd_biaxial_mid:
    title: Moment resistance in plane at mid-height, with the eccentricity and slenderness across the wall
    clause: 6.2(5)
    unit: kNm
    formula: moment_resistance(N_mid, (Phi_mid if vertical_method == general else Phi_s) * f_d)

  M_Rd_biaxial_bottom:
    title: Moment resistance in plane at the bottom, with the eccentricity across the wall
    clause: 6.2(5)
    unit: kNm
    formula: moment_resistance(N_bottom, (Phi_bottom if vertical_method == general else Phi_s) * f_d)
  M_Rd_with_beams:
    title: The same with the wall's own beams, less their moment on the worse side
    symbol: M_Rd_beams
    clause: 6.2(5)
    unit: kNm
    cases:
      - {when: N_own_beams == 0, formula: M_Rd_biaxial_bottom}
      - formula: >-
          max(0, moment_resistance(N_bottom + N_own_beams, (Phi_bottom if vertical_method == general else Phi_s) * f_d) - M_own_beams)

checks:
  masonry.shear.biaxial:
    title: Bending in plane and out of plane together
    also_under: masonry.confined
    clause: 6.2(5)
    when:
      - {that: V_Ed != 0 or M_Ed != 0 or given(M_Ed_top), otherwise: no force acts in the wall's plane}
      - that: states_bending_across or vertical_method == simplified
        otherwise: the case gives no moment out of plane and no pressure on the face
    valid_if:
      - {that: construction != reinforced, otherwise: reinforced masonry (6.6) is not covered}
      - that: not by_flexure or not takes_pressure or W_Ed == 0 or abs(M_Ed_mid) <= N_mid * l / 6
        otherwise: "bending in plane opens the bed joints on which flexure relies, so choose `lateral_method: eccentricity`"
    require:
      - abs(M_Ed) <= M_Rd_biaxial_bottom
      - abs(M_Ed_mid) <= M_Rd_biaxial_mid
      - abs(M_Ed_top) <= M_Rd_biaxial_top
      - abs(M_Ed) <= M_Rd_with_beams

caveats:
  - when: not states_bending_across and vertical_method == general and (V_Ed != 0 or M_Ed != 0)
    beside: [masonry.shear]
    says: No moment across a wall is given (M_top, M_mid, M_bottom), so the forces in its plane are checked without any.

examples:
  - title: A wall that stands in a building's plan is asked about the floors' moments
    given: {situation: persistent, x: 0 m, wind: false, floor_moments: true, outline: [[0 m, 0 m], [9 m, 0 m], [0 m, 9 m]]}
    expect: {states_bending_across: true}
  - title: The base holds each moment alone, but not both
    given: &wall {construction: unreinforced, t: 200 mm, l: 3 m, h: 2.75 m, floors: concrete, f_k: 4 MPa, f_b: 15 MPa, f_vk0: 0.3 MPa, perpends: filled,
      gamma_M: 2, situation: persistent, N_Ed: 500 kN, M_top: 0 kNm, M_mid: 12 kNm, M_bottom: 25 kNm, V_Ed: 100 kN, M_Ed: -320 kNm}
    expect:
      M_Rd_biaxial_top: 402.8 kNm
      M_Rd_biaxial_mid: 261.9 kNm
      masonry.vertical.bottom: pass
      masonry.shear.toe: pass
      masonry.shear.biaxial: {status: fail, capacity: 61.93 kNm}
  - {given: {<<: *wall, M_bottom: 0 kNm}, expect: {masonry.shear.biaxial: {status: pass, utilisation: 0.7945}}}
  - {given: {<<: *wall, M_bottom: 0 kNm, V_Ed: 0 kN}, expect: {masonry.shear.biaxial: {status: fail, capacity: 261.9 kNm}}}
  - {given: {<<: *wall, V_Ed: 0 kN, M_Ed: 0 kNm, M_Ed_top: -410 kNm}, expect: {masonry.shear.biaxial: {status: fail, capacity: 402.8 kNm}}}
  - {given: {<<: *wall, M_Ed: 0 kNm}, expect: {masonry.shear.biaxial: {status: pass, demand: 275.0 kNm}}}
  - {given: {<<: *wall, V_Ed: 0 kN, M_Ed: 0 kNm}, expect: {masonry.shear.biaxial: not_applicable}}
  - {given: {<<: *wall, construction: reinforced}, expect: {masonry.shear.biaxial: out_of_range}}
  - given: &confined {<<: *wall, construction: confined, steel: B500B, tie_columns: [&tie {offset: 0.1 m, b_c: 200 mm, A_s: 400 mm2}, {<<: *tie, offset: 2.9 m}]}
    expect: {masonry.shear.biaxial: {status: fail, capacity: 61.93 kNm}}
  - {given: {<<: *confined, M_bottom: 50 kNm}, expect: {M_Rd_biaxial_bottom: 0.000 kNm, masonry.shear.biaxial: fail}}
  - title: The factor of the simplified method stands for the moments out of plane
    given: {construction: unreinforced, vertical_method: simplified, floor_support: intermediate, t: 200 mm, l: 3 m, h: 2.75 m, floors: concrete,
      f_k: 4 MPa, gamma_M: 2, situation: persistent, N_Ed: 500 kN, V_Ed: 100 kN, M_Ed: 330 kNm}
    expect: {M_Rd_biaxial_top: 323.7 kNm, M_Rd_biaxial_mid: 323.7 kNm, masonry.shear.biaxial: {status: fail, capacity: 323.7 kNm}}
  # Flexure needs closed bed joints
  - {given: &flexure {<<: *wall, M_bottom: 0 kNm, lateral_method: flexure, W_Ed: 1 kN/m2, V_Ed: 0 kN, M_Ed: -250 kNm}, expect: {masonry.shear.biaxial: pass}}
  - {given: {<<: *flexure, M_Ed: -251 kNm}, expect: {masonry.shear.biaxial: out_of_range}}
  - {given: {<<: *flexure, M_Ed: -251 kNm, W_Ed: 0 kN/m2}, expect: {masonry.shear.biaxial: pass}}
  - {given: {<<: *wall, M_bottom: 0 kNm, lateral_method: flexure, V_Ed: 0 kN, M_Ed: -251 kNm}, expect: {masonry.shear.biaxial: pass}}
  # One moment out of plane, or a pressure, makes the others necessary
  - {given: {V_Ed: 1 kN, W_Ed: 0 kN/m2}, expect: {masonry.shear.biaxial: not_applicable}}
  - {given: {V_Ed: 1 kN}, expect: {masonry.shear.biaxial: not_applicable}}
  - {given: {V_Ed: 1 kN, W_Ed: 1 kN/m2}, expect: {masonry.shear.biaxial: incomplete}}
  - {given: {V_Ed: 1 kN, M_top: 1 kNm}, expect: {masonry.shear.biaxial: incomplete}}
  - {given: {V_Ed: 1 kN, M_mid: 1 kNm}, expect: {masonry.shear.biaxial: incomplete}}
  - {given: {V_Ed: 1 kN, M_bottom: 1 kNm}, expect: {masonry.shear.biaxial: incomplete}}
  - {given: {V_Ed: 1 kN, M_wind: 1 kNm}, expect: {masonry.shear.biaxial: incomplete}}
  - title: With its beam the base resists 500 x (1 - 500 / 720) = 152.8 kNm, of which the beam takes 100 x 0.8
    model:
      masonry_walls:
        - id: W
          construction: unreinforced
          t: 200 mm
          l: 2 m
          h: 2.8 m
          floors: concrete
          f_k: 4 MPa
          E: 4000 MPa
          gamma_M: 2
          concentrated_loads: [{N_Edc: 100 kN, a_1: 0 m, l_b: 0.4 m}]
          cases: [{id: c, situation: persistent, N_Ed: 400 kN, V_Ed: 0 kN, M_Ed: 100 kNm, M_top: 0 kNm, M_mid: 0 kNm, M_bottom: 0 kNm}]
    expect: [{at: [W, c], M_Rd_biaxial_bottom: 177.8 kNm, M_Rd_with_beams: 72.78 kNm, masonry.shear.biaxial: fail}]
  - {given: {N_own_beams: 9 kN, M_own_beams: 900 kNm, N_bottom: 9 kN, construction: unreinforced, t: 20 cm, l: 2 m, f_d: 2 MPa, Phi_bottom: 0.8}, expect: {M_Rd_with_beams: 0.0000 kNm}}
  - {given: {placed: true, floor_moments: true, takes_pressure: false}, expect: {states_bending_across: false}}
  - given: &bent {construction: unreinforced, M_Ed: -90 kNm, M_Ed_mid: 0 kNm, M_Ed_top: 0 kNm, states_bending_across: true, by_flexure: false, M_Rd_biaxial_mid: 99 kNm, M_Rd_biaxial_top: 99 kNm, M_Rd_biaxial_bottom: 99 kNm, M_Rd_with_beams: 80 kNm}
    expect: {masonry.shear.biaxial: fail}
  - {given: {<<: *bent, M_Rd_biaxial_bottom: 80 kNm, M_Rd_with_beams: 99 kNm}, expect: {masonry.shear.biaxial: fail}}
