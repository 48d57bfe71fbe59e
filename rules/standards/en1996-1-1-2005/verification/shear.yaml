# Shear and overturning in the wall's plane, at its base. The part of the wall in tension is ignored.
standard: en1996-1-1
entity: masonry_case
source: Pejović, lecture on a confined wall; Gotovac, thesis, 2016, chapter 1
confidence: confirmed

values:
  l_c:
    title: Compressed length
    clause: 6.2(3)
    unit: m
    may_be_given: true
    range: [0 m, 200 m]
    cases:
      - when: construction != confined and N_bottom >= 0
        formula: compressed_length(e_l)
      - when: construction == confined
        clause: 6.9.2(2)
        formula: l_c_confined
      - title: The wall is in net tension
        formula: 0[m]

  sigma_d:
    title: Mean compressive stress on the compressed length
    clause: 3.6.2(3)
    unit: MPa
    axial: true
    may_be_given: true
    keeps_generated: true
    range: [-10 MPa, 50 MPa]
    cases:
      - when: construction == confined
        title: The tie-columns take their share of the load
        formula: N_bottom / A
      - when: l_c > 0
        formula: N_bottom / (t * l_c)
      - formula: 0[MPa]

  f_vk:
    title: Characteristic shear strength
    clause: 3.6.2(3)
    unit: MPa
    may_be_given: true
    range: [0 MPa, 15 MPa]
    formula: shear_strength(sigma_d)

  f_vd:
    title: Design shear strength
    group: Shear strength
    clause: 2.4.1(1)P
    unit: MPa
    formula: f_vk / gamma_for_mode(gamma_M_shear)

  V_Rd_masonry:
    title: Shear resistance of the masonry
    clause: 6.2(2)
    equation: "6.13"
    unit: kN
    formula: f_vd * t * l_c

  resisting_part:
    title: Part of the wall that resists; secondary piers do not in an earthquake
    clause: en1998-1 9.5.1(6)
    aside: true
    formula: primary_part if primary_part < 1 and situation == seismic else 1

  V_Rd:
    title: Shear resistance
    clause: 6.2(2)
    unit: kN
    cases:
      - when: resisting_part < 1
        formula: resisting_part * (V_Rd_masonry + (V_Rd_c if construction == confined else 0))
      - when: construction != confined
        formula: V_Rd_masonry
      - clause: 6.9.2(2)
        formula: V_Rd_masonry + V_Rd_c

checks:
  masonry.shear:
    title: Shear resistance in plane
    also_under: masonry.confined
    clause: 6.2(1)P
    equation: "6.12"
    valid_if: &covered {that: construction != reinforced, otherwise: reinforced masonry (6.7) is not covered}
    require:
      - abs(V_Ed) <= V_Rd or V_Ed == 0
      - {that: N_bottom >= 0 or construction == confined, otherwise: the wall is in net tension}

  masonry.shear.overturning:
    title: Overturning in plane
    clause: 6.2(3)
    when: &unconfined
      that: construction != confined
      otherwise: a confined wall is checked in bending with its tie-columns
      instead: masonry.confined.bending
    valid_if: *covered
    require:
      - e_l <= l / 2
      - &compressed {that: N_bottom >= 0, otherwise: the wall is in net tension}

  masonry.shear.toe:
    title: Crushing of the compressed end
    clause: 6.2(5)
    when: *unconfined
    valid_if: *covered
    require:
      - sigma_toe <= k_A * f_d
      - *compressed
      - {that: e_l < l / 2, otherwise: the load lies beyond the end of the wall}

  masonry.shear.piers:
    title: Rocking of the piers beside openings
    also_under: masonry.confined
    clause: 6.2(5)
    when:
      - {that: perforated, otherwise: the wall lists no openings}
      - {that: V_Ed != 0, otherwise: no shear acts in the wall's plane}
      - {that: not own_forces, otherwise: each pier is checked for its own forces, instead: masonry.shear.pier_bending}
    valid_if:
      - *covered
      - that: abs(V_Ed) > resisting_part * V_Rd_piers or exists(storey) and in_one_piece or spandrels_couple or piers_stand_alone
        otherwise: the piers need spandrels that do not join them, so write each pier as a wall
    require: abs(V_Ed) <= resisting_part * V_Rd_piers

refuse:
  - {if: given(l_c) and l_c > l_net, at: l_c, because: the compressed length cannot exceed the length less the openings}

examples:
  - given: &pier {construction: unreinforced, t: 300 mm, l: 3 m, f_b: 10 MPa, f_k: 4 MPa, f_vk0: 0.2 MPa, perpends: filled, gamma_M: 2, situation: persistent, N_Ed: 300 kN, V_Ed: -90 kN, M_Ed: -240 kNm}
    expect: {l_c: 2.100 m, sigma_d: 0.4762 MPa, V_Rd: 123.0 kN, masonry.shear: {status: pass, utilisation: 0.7317}, masonry.shear.overturning: {status: pass, utilisation: 0.5333}, masonry.shear.toe: {status: pass, utilisation: 0.4762}}
  - {given: {<<: *pier, V_Ed: 123 kN}, expect: {masonry.shear: pass}}
  - {given: {<<: *pier, V_Ed: -123.1 kN}, expect: {masonry.shear: fail}}
  - {given: {<<: *pier, gamma_M_shear: 3, situation: seismic}, expect: {V_Rd: 123.0 kN}}
  - {given: {<<: *pier, gamma_M_shear: 2, situation: seismic}, expect: {V_Rd: 164.0 kN}}
  - {given: {<<: *pier, gamma_M_d: 3}, expect: {V_Rd: 82.00 kN}}
  - {given: {<<: *pier, M_Ed: 60 kNm}, expect: {l_c: 3.000 m, sigma_toe: 0.4667 MPa}}
  - {given: {<<: *pier, M_Ed: 350 kNm}, expect: {masonry.shear: pass, masonry.shear.overturning: pass, masonry.shear.toe: {status: pass, utilisation: 1.000}}}
  - {given: {<<: *pier, M_Ed: 351 kNm}, expect: {masonry.shear.toe: fail}}
  - {given: {<<: *pier, M_Ed: 450 kNm}, expect: {V_Rd: 0.000 kN, sigma_d: 0.000 MPa, masonry.shear: fail, masonry.shear.overturning: pass, masonry.shear.toe: fail}}
  - {given: {<<: *pier, f_k: 60 MPa, M_Ed: 420 kNm}, expect: {masonry.shear.toe: {status: pass, utilisation: 0.2222}}}
  - {given: {<<: *pier, M_Ed: 500 kNm}, expect: {masonry.shear.toe: {status: fail, reason: beyond the end of the wall}}}
  - {given: {<<: *pier, M_Ed: 451 kNm}, expect: {masonry.shear: fail, masonry.shear.overturning: fail, masonry.shear.toe: fail}}
  - {given: {<<: *pier, l: 0.2 m, N_Ed: 30 kN, M_Ed: 0 kNm}, expect: {masonry.shear.toe: {status: pass, utilisation: 0.2841}}}
  - {given: {<<: *pier, N_Ed: 0 kN}, expect: {masonry.shear: fail, masonry.shear.overturning: fail, masonry.shear.toe: fail}}
  - {given: {<<: *pier, N_Ed: 0 kN, M_Ed: 0 kNm}, expect: {V_Rd: 90.00 kN, sigma_toe: 0.000 MPa, masonry.shear: pass, masonry.shear.overturning: pass, masonry.shear.toe: pass}}
  - {given: {<<: *pier, N_Ed: -0.1 kN, V_Ed: 0 kN, M_Ed: 0 kNm}, expect: {l_c: 0.000 m, masonry.shear: fail, masonry.shear.overturning: fail, masonry.shear.toe: fail}}
  - {given: {<<: *pier, construction: reinforced}, expect: {masonry.shear: out_of_range, masonry.shear.overturning: out_of_range, masonry.shear.toe: out_of_range}}
  - {given: {construction: confined, N_Ed: -10 kN, V_Ed: 0 kN}, expect: {masonry.shear: pass, masonry.shear.overturning: not_applicable, masonry.shear.toe: not_applicable}}
  - {given: {construction: unreinforced, N_Ed: 10 kN, V_Ed: 0 kN}, expect: {masonry.shear: pass, masonry.shear.piers: not_applicable}}
  # Openings
  - {given: {<<: *pier, l_net: 2.5 m}, expect: {l_c: 1.600 m}}
  - {given: {<<: *pier, l_net: 0.5 m}, expect: {l_c: 0.000 m}}
  - {given: {<<: *pier, openings: [{width: 0.8 m}]}, expect: {l_c: 1.300 m}}
  - {given: {<<: *pier, M_Ed: 330 kNm, openings: [{offset: 0.9 m, width: 1 m}]}, expect: {l_c: 0.9000 m}}
  - {given: {<<: *pier, M_Ed: 330 kNm, openings: [{offset: 1 m, width: 1.2 m}]}, expect: {l_c: 0.8000 m}}
  - {given: {<<: *pier, M_Ed: 330 kNm, openings: [{offset: 0.2 m, width: 0.3 m}, {offset: 2.4 m, width: 0.2 m}]}, expect: {l_c: 0.9000 m}}
  - {given: {<<: *pier, M_Ed: 330 kNm, openings: [{offset: 0.2 m, width: 0.2 m}, {offset: 2.4 m, width: 0.4 m}]}, expect: {l_c: 0.8000 m}}
  - {given: {<<: *pier, spandrels_couple: true, openings: [{width: 1 m, height: 2.5 m}]}, expect: {V_Rd_piers: 90.00 kN, masonry.shear.piers: pass}}
  - {given: {<<: *pier, openings: [{width: 0.5 m, height: 2 m}, {width: 0.5 m, height: 1 m}]}, expect: {masonry.shear.piers: {status: fail, utilisation: 1.200}}}
  - {given: {<<: *pier, V_Ed: 0 kN, openings: [{width: 1 m}]}, expect: {masonry.shear.piers: not_applicable}}
  - {given: {<<: *pier, M_Ed: 330 kNm, openings: [{offset: 1.3 m, width: 0.3 m}, {width: 0.2 m}]}, expect: {l_c: 0.7000 m}}
  - {given: {<<: *pier, M_Ed: 330 kNm, l_net: 2.5 m, openings: [{offset: 1.3 m, width: 0.3 m}]}, expect: {l_c: 0.7000 m}}
  - {given: {l: 3 m, l_net: 2 m, l_c: 2.01 m}, expect: {refused: the compressed length cannot exceed}}
  - title: A stress that is given on the wall leaves the generated cases their own
    model:
      building: {snow: false, wind: false, gravity_shear: false}
      masonry_walls: [{id: W, construction: unreinforced, t: 200 mm, l: 2 m, N_G: 100 kN, N_Q: 0 kN, sigma_d: 1 MPa}]
    expect: [{at: [W, Ginf], sigma_d: 0.2500 MPa}]
  - {given: {resisting_part: 0.5, construction: unreinforced, V_Rd_masonry: 90 kN}, expect: {V_Rd: 45.0000 kN}}
