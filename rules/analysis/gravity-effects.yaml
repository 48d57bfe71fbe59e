# What permanent, imposed and snow loads do to a masonry wall besides compressing it.
# None of these is zero unless the building says so, and a wall that gives one of a group must give the rest.
title: Moments and shears from gravity loads
entity: masonry_wall

inputs:
  floor_moments:
    entity: building
    title: Gravity loads bend the walls out of plane (false for none, except where a wall gives its own)
    yes_no: true
    judgement: true
  gravity_shear:
    entity: building
    title: Gravity loads shear or bend the walls in plane, or the columns on pads (false for none, except where a wall gives its own)
    yes_no: true
    judgement: true
  e_floor:
    title: Eccentricity of the floor's bearing from the wall's centre plane
    description: The moment falls linearly from the top of the wall to nothing at its bottom, unless the top is free.
    unit: mm
    range: [-1.5 m, 1.5 m]

exports: [joints_derived]

values:
  floor_moments_given:
    title: The wall gives moments out of plane from gravity loads
    formula: >-
      given(M_G_top) or given(M_G_mid) or given(M_G_bottom)
      or given(M_Q_top) or given(M_Q_mid) or given(M_Q_bottom)
      or given(M_S_top) or given(M_S_mid) or given(M_S_bottom)

  gravity_shear_given:
    title: The wall gives effects in plane from gravity loads
    formula: given(V_G) or given(M_G) or given(V_Q) or given(M_Q) or given(V_S) or given(M_S)

  joints_derived:
    title: The floors' moments on the wall follow from the plan
    formula: by_plan and not given(e_floor) and (floor_moments_given or not given(floor_moments) or floor_moments)
  statics_in_plane:
    title: Gravity's moment in the wall's plane follows from where its loads stand
    formula: by_plan and (gravity_shear_given or not given(gravity_shear) or gravity_shear)

  no_floor_moments:
    title: Gravity loads are declared not to bend this wall out of plane
    formula: not joints_derived and not floor_moments_given and not floor_moments

  no_gravity_shear:
    title: Gravity loads are declared not to shear or bend this wall in plane
    formula: not statics_in_plane and not gravity_shear_given and not gravity_shear

  M_G_top:
    title: Moment out of plane at the top, from permanent actions
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - {when: given(e_floor), formula: G_floor * e_floor}
      - {when: joints_derived and G_known, formula: G_at_top}
      - {when: no_floor_moments, formula: "0[kNm]"}

  M_G_mid:
    title: Moment out of plane at mid-height, from permanent actions
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - {when: given(e_floor), formula: M_G_top if leans_on_base else M_G_top / 2}
      - {when: joints_derived and G_known, formula: G_at_mid}
      - {when: no_floor_moments, formula: "0[kNm]"}

  M_G_bottom:
    title: Moment out of plane at the bottom, from permanent actions
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - {when: given(e_floor), formula: M_G_top if leans_on_base else 0}
      - {when: joints_derived and G_known, formula: G_at_bottom}
      - {when: no_floor_moments, formula: "0[kNm]"}

  M_Q_top:
    title: Moment out of plane at the top, from imposed loads
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - {when: given(e_floor), formula: Q_floor * e_floor}
      - {when: joints_derived and Q_known, formula: Q_at_top}
      - {when: no_floor_moments, formula: "0[kNm]"}

  M_Q_mid:
    title: Moment out of plane at mid-height, from imposed loads
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - {when: given(e_floor), formula: M_Q_top if leans_on_base else M_Q_top / 2}
      - {when: joints_derived and Q_known, formula: Q_at_mid}
      - {when: no_floor_moments, formula: "0[kNm]"}

  M_Q_bottom:
    title: Moment out of plane at the bottom, from imposed loads
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - {when: given(e_floor), formula: M_Q_top if leans_on_base else 0}
      - {when: joints_derived and Q_known, formula: Q_at_bottom}
      - {when: no_floor_moments, formula: "0[kNm]"}

  M_S_top:
    title: Moment out of plane at the top, from snow
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - {when: given(e_floor), formula: S_floor * e_floor}
      - {when: joints_derived and S_known, formula: S_at_top}
      - {when: no_floor_moments, formula: "0[kNm]"}

  M_S_mid:
    title: Moment out of plane at mid-height, from snow
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - {when: given(e_floor), formula: M_S_top if leans_on_base else M_S_top / 2}
      - {when: joints_derived and S_known, formula: S_at_mid}
      - {when: no_floor_moments, formula: "0[kNm]"}

  M_S_bottom:
    title: Moment out of plane at the bottom, from snow
    unit: kNm
    may_be_given: true
    range: [-1e4 kNm, 1e4 kNm]
    cases:
      - {when: given(e_floor), formula: M_S_top if leans_on_base else 0}
      - {when: joints_derived and S_known, formula: S_at_bottom}
      - {when: no_floor_moments, formula: "0[kNm]"}

  V_G:
    title: Shear in plane at the base, from permanent actions
    unit: kN
    may_be_given: true
    range: [-5e4 kN, 5e4 kN]
    cases:
      - when: statics_in_plane
        formula: 0[kN]
      - when: no_gravity_shear
        formula: 0[kN]

  M_G:
    title: Moment in plane at the base, from permanent actions
    unit: kNm
    may_be_given: true
    range: [-5e5 kNm, 5e5 kNm]
    cases:
      - when: statics_in_plane and G_known
        formula: path.M_G
      - when: no_gravity_shear
        formula: 0[kNm]

  V_Q:
    title: Shear in plane at the base, from imposed loads
    unit: kN
    may_be_given: true
    range: [-5e4 kN, 5e4 kN]
    cases:
      - when: statics_in_plane
        formula: 0[kN]
      - when: no_gravity_shear
        formula: 0[kN]

  M_Q:
    title: Moment in plane at the base, from imposed loads
    unit: kNm
    may_be_given: true
    range: [-5e5 kNm, 5e5 kNm]
    cases:
      - when: statics_in_plane and Q_known
        formula: path.M_Q
      - when: no_gravity_shear
        formula: 0[kNm]

  V_S:
    title: Shear in plane at the base, from snow
    unit: kN
    may_be_given: true
    range: [-5e4 kN, 5e4 kN]
    cases:
      - when: statics_in_plane
        formula: 0[kN]
      - when: no_gravity_shear
        formula: 0[kN]

  M_S:
    title: Moment in plane at the base, from snow
    unit: kNm
    may_be_given: true
    range: [-5e5 kNm, 5e5 kNm]
    cases:
      - when: statics_in_plane and S_known
        formula: path.M_S
      - when: no_gravity_shear
        formula: 0[kNm]

refuse:
  - if: given(e_floor) and floor_moments_given
    at: e_floor
    because: give either the floor's eccentricity or the characteristic moments out of plane, not both

examples:
  - title: Declared absent
    given: {floor_moments: false, gravity_shear: false}
    expect:
      M_G_top: 0.000 kNm
      M_G_mid: 0.000 kNm
      M_G_bottom: 0.000 kNm
      M_Q_top: 0.000 kNm
      M_Q_mid: 0.000 kNm
      M_Q_bottom: 0.000 kNm
      M_S_top: 0.000 kNm
      M_S_mid: 0.000 kNm
      M_S_bottom: 0.000 kNm
      V_G: 0.000 kN
      M_G: 0.000 kNm
      V_Q: 0.000 kN
      M_Q: 0.000 kNm
      V_S: 0.000 kN
      M_S: 0.000 kNm
  - title: Not declared
    given: {N_G: 100 kN}
    expect: {M_G_top: unknown, V_G: unknown}
  - given: {floor_moments: true, gravity_shear: true}
    expect: {M_G_top: unknown, V_G: unknown}
  - title: One of a group makes the rest necessary
    given: {floor_moments: false, gravity_shear: false, M_G_top: 3 kNm, V_G: 5 kN}
    expect: {M_Q_top: unknown, M_G_bottom: unknown, M_G: unknown}
  - {given: {M_G_mid: 1 kNm, M_G: 1 kNm}, expect: {floor_moments_given: true, gravity_shear_given: true}}
  - {given: {M_G_bottom: 1 kNm, V_Q: 1 kN}, expect: {floor_moments_given: true, gravity_shear_given: true}}
  - {given: {M_Q_top: 1 kNm, M_Q: 1 kNm}, expect: {floor_moments_given: true, gravity_shear_given: true}}
  - {given: {M_Q_mid: 1 kNm, V_S: 1 kN}, expect: {floor_moments_given: true, gravity_shear_given: true}}
  - {given: {M_Q_bottom: 1 kNm, M_S: 1 kNm}, expect: {floor_moments_given: true, gravity_shear_given: true}}
  - {given: {M_S_top: 1 kNm, M_G: 1 kNm}, expect: {floor_moments_given: true, gravity_shear_given: true}}
  - {given: {M_S_mid: 1 kNm, V_Q: 1 kN}, expect: {floor_moments_given: true, gravity_shear_given: true}}
  - {given: {M_S_bottom: 1 kNm, M_Q: 1 kNm}, expect: {floor_moments_given: true, gravity_shear_given: true}}
  - title: A floor that bears off centre
    given: {e_floor: 50 mm, G_floor: 60 kN, Q_floor: 20 kN, S_floor: 8 kN}
    expect:
      M_G_top: 3.000 kNm
      M_G_mid: 1.500 kNm
      M_G_bottom: 0.000 kNm
      M_Q_top: 1.000 kNm
      M_Q_mid: 0.500 kNm
      M_Q_bottom: 0.000 kNm
      M_S_top: 0.400 kNm
      M_S_mid: 0.200 kNm
      M_S_bottom: 0.000 kNm
  - {given: {e_floor: 50 mm, M_G_top: 1 kNm}, expect: {refused: not both}}
  - title: Nothing takes the moment off a wall whose top is free
    given: {floors: none, e_floor: 80 mm, G_floor: 150 kN, Q_floor: 50 kN, S_floor: 25 kN}
    expect: {M_G_mid: 12.00 kNm, M_G_bottom: 12.00 kNm, M_Q_mid: 4.000 kNm, M_Q_bottom: 4.000 kNm, M_S_mid: 2.000 kNm, M_S_bottom: 2.000 kNm}
  - title: Nothing is asked of a wall whose loads follow from the plan
    given: {joints_derived: true, statics_in_plane: true}
    expect: {no_floor_moments: false, no_gravity_shear: false}
  - {given: {statics_in_plane: true}, expect: {V_Q: 0.0 kN, V_S: 0.0 kN}}
