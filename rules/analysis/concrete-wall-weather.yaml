# What snow and wind do to a section of a concrete wall: its part of the roof, and its share of the wind on the building.
title: Snow and wind on a concrete wall
entity: rc_section

exports: [V_wind, M_wind, N_wind]

values:
  V_wind:
    entity: rc_wall_storey
    title: Shear from wind at the foot of the storey
    unit: kN
    cases:
      - {when: storey.attic, formula: "0[kN]"}
      - {title: In the frame, when: wind_framed, formula: gust.V}
      - when: count(storeys) < n_levels - count(s for s in building.storeys if s.attic)
        out_of_range: "a wall that ends below the roof props the taller ones, and takes more than its share: give its V_W and M_W"
      - formula: base_gain * max(d.V_i_push * wind_share(d.angle, d.veer, d.K_storey, d.e_wind) for d in storey.directions)
  M_wind:
    entity: rc_wall_storey
    title: Moment from wind at the foot of the storey, or at its top where that is larger
    unit: kNm
    formula: max(gust.M, abs(gust.M_top)) if wind_framed and in_frame else sum(s.dM_wind for s in from_here_up)
  N_wind:
    entity: rc_wall_storey
    title: Axial force that beams and flanges give the wall in the wind
    unit: kN
    formula: abs(gust.N) if wind_framed and in_frame else 0[kN]
  dM_wind:
    entity: rc_wall_storey
    title: Moment from wind that the wall gains over this storey
    unit: kNm
    formula: V_wind * max(d.dM_i_push / d.V_i_push for d in storey.directions)

  N_S:
    title: Characteristic axial force from snow
    unit: kN
    axial: true
    may_be_given: true
    range: [-2e5 kN, 2e5 kN]
    cases:
      - {when: not snow, formula: "0[kN]"}
      - when: placed_section
        formula: only(s.S_path for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)
      - {when: given(A_trib), formula: s_top_roof * A_trib}

  N_W:
    title: Characteristic axial force from wind
    unit: kN
    axial: true
    may_be_given: true
    range: [-2e5 kN, 2e5 kN]
    cases:
      - when: wind_described and placed_section
        formula: c_p_roof * q_p * only(s.A_under_sky for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z) + N_W_frame
      - when: wind_described and given(A_trib)
        formula: c_p_roof * q_p * A_trib + N_W_frame
  N_W_frame:
    title: Axial force from the wind on the frame
    unit: kN
    formula: sum(s.N_wind for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z) if wind_solved and not given(V_W) else 0[kN]
  V_W:
    title: Characteristic shear from wind
    unit: kN
    may_be_given: true
    range: [-1e5 kN, 1e5 kN]
    when: wind_described and count(storeys) > 0 and not given(M_W)
    formula: only(s.V_wind for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)
  M_W:
    title: Characteristic moment from wind
    unit: kNm
    may_be_given: true
    range: [-1e7 kNm, 1e7 kNm]
    when: wind_described and count(storeys) > 0 and not given(V_W)
    formula: only(s.M_wind for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)

examples:
  # Of 10 kN/m over 7 m, each wall along x takes 1 / 2 + 4 * (8 / 12) / (2 * 4^2 + 2 * 6^2) = 0.52564.
  - title: Four equal walls round a plan of 12 m by 8 m
    model:
      building:
        {q_p: 0.8 kN/m2, z_e: 7 m, c_p_roof: 0.5, s_roof: 1.2 kN/m2, rigid_floors: true,
         outline: [[0 m, 0 m], [12 m, 0 m], [12 m, 8 m], [0 m, 8 m]]}
      directions: [{id: x, w_building: 10 kN/m}, {id: y, w_building: 10 kN/m}]
      storeys: &storeys [{id: ground, height: 4 m}, {id: first, height: 3 m}]
      types: {wall: {l_w: 4 m, b_w: 20 cm, E_cm: 33 GPa, A_trib: 20 m2, every_storey: true, N_G: 500 kN, N_Q: 0 kN}}
      rc_walls:
        - {id: south, type: wall, direction: x, x: 6 m, y: 0 m}
        - {id: north, type: wall, direction: x, x: 6 m, y: 8 m, sections: [{id: ground, V_W: 9 kN}, {id: first, M_W: 9 kNm}]}
        - {id: west, type: wall, direction: y, x: 0 m, y: 4 m}
        - {id: east, type: wall, direction: y, x: 12 m, y: 4 m}
    expect:
      - {at: [south, ground], N_S: 24.00 kN, N_W: 8.000 kN, V_W: 36.79 kN, M_W: 128.8 kNm}
      - {at: [south, first], V_W: 15.77 kN, M_W: 23.65 kNm}
      - {at: [south, ground, Ginf-W], situation: persistent, N_Ed: 488.0 kN, M_Ed: 193.2 kNm, V_Ed: 55.19 kN}
      - {at: [west, ground], V_W: 39.04 kN}
      - {at: [north, ground], M_W: unknown}
      - {at: [north, first], V_W: unknown}
  - model:
      building: {q_p: 0.8 kN/m2, snow: false}
      storeys: *storeys
      rc_walls: [{id: low, h_w: 4 m, sections: [{id: base, z: 0 m}]}]
    expect: [{at: [low, base], N_S: 0.000 kN, N_W: unknown, V_W: out_of_range}]
  - {given: {q_p: 0.8 kN/m2, z: 0 m}, expect: {V_W: unknown, M_W: unknown}}
  - model:
      building: {q_p: 0.8 kN/m2}
      storeys: [{id: hall, height: 4 m}]
      rc_walls: [{id: W, storeys: [{id: hall, V_wind: 20 kN, dM_wind: 40 kNm}], sections: [{id: base, z: 0 m}]}]
    expect: [{at: [W, base], V_W: 20.00 kN, M_W: 40.00 kNm}]
  - title: Wind and snow on a section, from the frame and the plan
    model:
      building: {wind_described: true, wind_framed: true, wind_solved: true, snow: true, c_p_roof: 0.5, q_p: 0.8 kN/m2}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}, {id: 3, height: 3 m}, {id: 4, height: 2 m, attic: true}]
      rc_walls:
        - id: W
          placed_section: true
          storeys:
            - {id: 1, in_frame: true, S_path: 9 kN, A_under_sky: 30 m2, gust: {N: 90 kN}}
            - {id: 2, in_frame: true, S_path: 6 kN, A_under_sky: 20 m2, gust: {N: -12 kN, M: 20 kNm, M_top: -35 kNm}}
            - {id: 3, in_frame: true, S_path: 3 kN, A_under_sky: 10 m2, gust: {N: 3 kN}}
            - {id: 4, in_frame: false, S_path: 1 kN, A_under_sky: 5 m2, gust: {N: 3 kN}}
          sections: [{id: own, z: 4 m}, {id: typed, z: 4 m, V_W: 5 kN}, {id: area, z: 4 m, placed_section: false}]
    expect:
      - {at: [W, own], N_S: 6.00 kN, N_W_frame: 12.00 kN, N_W: 20.00 kN, M_W: 35.0 kNm}
      - {at: [W, typed], N_W_frame: 0.00 kN}
      - {at: [W, 4], V_wind: 0.00 kN, N_wind: 0.00 kN}
  - {given: {wind_described: true, placed_section: false, A_trib: 20 m2, c_p_roof: 0.5, q_p: 0.8 kN/m2, N_W_frame: 3 kN}, expect: {N_W: 11.00 kN}}
  - model:
      storeys: [{id: 1, height: 3 m}]
      directions: [{id: x, storeys: [{id: 1, V_i_wind: 20 kN, dM_i_wind: 50 kNm}]}, {id: y, storeys: [{id: 1, V_i_wind: 10 kN, dM_i_wind: 20 kNm}]}]
      rc_walls: [{id: W, storeys: [{id: 1, V_wind: 8 kN}]}]
    expect: {at: [W, 1], dM_wind: 20.0 kNm}
  - model:
      building: {wind_described: false, c_p_roof: 0.5, q_p: 1 kN/m2}
      storeys: [{id: 1, height: 3 m}]
      rc_walls: [{id: W, A_trib: 9 m2, storeys: [{id: 1, V_wind: 9 kN, M_wind: 9 kNm}], sections: [{id: s, z: 0 m, placed_section: false}]}]
    expect: {at: [W, s], N_W: unknown, V_W: unknown, M_W: unknown}
