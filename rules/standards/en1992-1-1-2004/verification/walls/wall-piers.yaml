# A wall with openings: each pier is a section of its own, with the wall's grids and a boundary element at each end.
standard: en1992-1-1
entity: rc_pier_case
source: V. Černac, thesis, Ljubljana 2006
confidence: confirmed

functions:
  pier_under:
    title: The pier at failure under an axial force
    clause: 6.1(2)P
    of: {N: kN}
    formula: >-
      section_resistance(N, [b_w], [pier.l_pier], pier_bar_depths, pier_bar_areas,
      join([f_yd_cage, f_yd_cage], evenly(f_yd_web, f_yd_web, 10)), f_cd, eps_c2, eps_cu2, n_parabola, E_s)

values:
  f_yd_cage: {title: Design yield strength of the bars at the pier's ends, unit: MPa, formula: f_yd_boundary if caged else f_yd_web}
  l_pier_cage: {title: Length of each of the pier's boundary elements, unit: mm, formula: "min(l_cage, pier.l_pier / 2)"}
  A_pier_cage:
    title: Area of the bars at each end; a pier too short for two boundary elements has one
    unit: mm2
    formula: A_boundary if pier.l_pier >= 2 * l_cage else A_boundary / 2
  l_pier_web: {title: Length of the pier's web, unit: mm, formula: pier.l_pier - 2 * l_pier_cage}
  pier_bar_depths:
    title: Places of the boundary elements' centres, and of ten equal parts of the web's bars
    unit: mm
    formula: >-
      join([l_pier_cage / 2, pier.l_pier - l_pier_cage / 2], evenly(l_pier_cage + l_pier_web / 20, pier.l_pier - l_pier_cage - l_pier_web / 20, 10))
  pier_bar_areas:
    title: Areas of those bars
    unit: mm2
    formula: join([A_pier_cage, A_pier_cage], evenly(rho_v * b_w * l_pier_web / 10, rho_v * b_w * l_pier_web / 10, 10))
  pier_lifted: {title: The pier at failure under its least axial force, clause: 6.1(2)P, formula: pier_under(N_pier_least)}
  M_Rd_pier:
    title: Bending resistance of the pier, under the worse of its axial forces
    clause: 6.1(2)P
    unit: kNm
    formula: pier_lifted.M_top if N_pier_most == N_pier_least else min(pier_lifted.M_top, pier_under(N_pier_most).M_top)
  d_pier: {title: Effective depth of the pier, unit: mm, formula: "pier.l_pier - max(l_pier_cage, 0.15 * pier.l_pier) / 2"}
  V_Rd_pier:
    title: Shear resistance of the pier
    clause: 6.2.3(3)
    unit: kN
    formula: >-
      min(shear_of_struts(b_w, 0.9 * d_pier, f_ck, f_cd, cot_theta_used),
      max(shear_of_links(A_bars(2, d_bh), s_h, 0.9 * d_pier, f_yd_web, cot_theta_used),
      shear_without_links(b_w, d_pier, pier_lifted.A_t_top, N_pier_least / (b_w * pier.l_pier), f_ck, f_cd, gamma_c)))
  nu_d_pier:
    title: Normalised axial force of the pier
    clause: en1998-1 5.4.3.4.1(2)
    formula: N_pier_most / (b_w * pier.l_pier * f_cd)

  z_beam:
    entity: rc_hole
    title: Lever arm of the grids' bars in one half of the beam's depth
    source: From the middle of that half to a tenth of the depth from the other edge
    unit: mm
    formula: 0.65 * h_beam
  f_yd_beam: {entity: rc_hole, title: Design yield strength of the grids, unit: MPa, formula: "f_yd_of(f_yk_web, gamma_s_persistent)"}
  M_Rd_beam:
    entity: rc_hole
    title: Bending resistance of the beam, in either sense
    clause: 6.1(2)P
    unit: kNm
    formula: min(s.rho_h for s in sections if storey.z - storey.height <= s.z < storey.z) * b_w * h_beam / 2 * f_yd_beam * z_beam
  V_Rd_beam:
    entity: rc_hole
    title: Shear resistance of the vertical bars as links, with struts at 45 degrees
    clause: 6.2.3(3)
    unit: kN
    formula: min(s.rho_v for s in sections if storey.z - storey.height <= s.z < storey.z) * b_w * z_beam * f_yd_beam

checks:
  rc_wall.openings:
    entity: rc_wall
    title: The wall's openings are within what the checks of its piers cover
    clause: 5.1.1
    also_under: [rc_wall.axial, rc_wall.bending, rc_wall.shear, rc_wall.pier]
    when: {that: pierced, otherwise: the wall has no openings}
    valid_if:
      - {that: count(storeys) > 0, otherwise: a wall with openings needs the building's storeys}
      - {that: shape == rectangular, otherwise: "a flanged or barbell wall with openings is not covered: write each pier as a wall"}
      - {that: not high_ductility, otherwise: "a wall of class DCH with openings is not covered: write each pier as a wall"}
    require:
      that: all(any(t.storey.z - t.storey.height <= s.z < t.storey.z for s in sections) for t in storeys if t.has_holes)
      otherwise: "a storey with openings has no section: write `every_storey: true`"
  rc_wall.pier.bending:
    title: Axial force and bending of a pier
    clause: 6.1(2)P
    also_under: [rc_wall.bending, rc_wall.axial]
    valid_if:
      - that: caged or pier.l_pier >= 4 * b_w
        otherwise: "a pier this short is a column, and needs links: give the wall boundary_bars and hoops"
      - that: not (quake and critical) or nu_d_pier <= 0.15 or nu_d_pier <= 0.20 and direction.q <= 0.85 * direction.q_concrete
        otherwise: "the pier needs confinement, which is not covered beside an opening: thicken the wall, or write each pier as a wall"
    unit: kNm
    require:
      - max(M_Ed_pier, N_pier_most * max(pier.l_pier / 30, 20[mm])) <= M_Rd_pier
      - {that: M_Rd_pier > 0, otherwise: the pier cannot carry its axial force}
      - {that: not dissipating or nu_d_pier <= 0.4, otherwise: the normalised axial force is above 0.4}
  rc_wall.pier.shear:
    title: Shear resistance of a pier
    clause: 6.2.3(3)
    also_under: rc_wall.shear
    require: V_Ed_pier <= V_Rd_pier
  rc_wall.lintel:
    entity: rc_hole
    title: The concrete over an opening carries its load, with hinges at both ends and in the span
    clause: 6.1(2)P
    note: Over an opening, the vertical bars of the two grids are taken to be joined into links.
    valid_if:
      that: h_beam >= max(s.s_h for s in sections if storey.z - storey.height <= s.z < storey.z)
      otherwise: "the concrete over the opening is too shallow for the wall's grids: write the piers as walls and a beam between them"
    require:
      - w_over * opening.width^2 / 8 <= 2 * M_Rd_beam
      - w_over * (opening.width / 2 - z_beam) <= V_Rd_beam
      - w_over * opening.width / 2 <= shear_of_struts(b_w, z_beam, f_ck, alpha_cc * f_ck / gamma_c_persistent, 1)

# The figures are model-calculated, by tests/reference/members.py.
examples:
  - title: Piers of 2 m and 0.6 m beside a door
    model:
      storeys: &storeys [{id: ground, height: 3 m}]
      types: &types
        wall: &wall
          {concrete: C25/30, steel: B500B, b_w: 20 cm, cover: 25 mm, web: Ø10/200, situation: persistent, l_w: 5 m,
           openings: [{id: door, offset: 2 m, width: 1 m, height: 2 m, sill: 0 m}]}
        caged: {<<: *wall, boundary_bars: 6Ø14, l_c: 40 cm, hoops: Ø8/150}
      rc_walls:
        - {id: holds, type: wall, sections: [{id: s, z: 0 m, cases: [{id: c, N_Ed: 600 kN, M_Ed: 1700 kNm, V_Ed: 800 kN}]}]}
        - {id: weak, type: wall, sections: [{id: s, z: 0 m, cases: [{id: c, N_Ed: 600 kN, M_Ed: 1720 kNm, V_Ed: 1140 kN}]}]}
        - {id: crushed, type: wall, sections: [{id: s, z: 0 m, cases: [{id: c, N_Ed: 15000 kN, M_Ed: 0 kNm, V_Ed: 0 kN}]}]}
        - {id: caged, type: caged, sections: [{id: s, z: 0 m, cases: [{id: c, N_Ed: 1400 kN, M_Ed: 0 kNm, V_Ed: 0 kN}]}]}
        - {id: short, type: caged, l_w: 3.6 m, sections: &short [{id: s, z: 0 m, cases: [{id: c, N_Ed: 327.27 kN, M_Ed: 0 kNm, V_Ed: 0 kN}]}]}
        - {id: column, type: wall, l_w: 3.79 m, sections: *short}
        - {id: enough, type: wall, l_w: 3.81 m, sections: *short}
    expect:
      - {at: [holds], rc_wall.openings: pass}
      - {at: [holds, s, c], rc_wall.axial: not_applicable, rc_wall.bending: not_applicable, rc_wall.shear.web: not_applicable, used_in_plane: 0.993}
      - {at: [holds, s, c, pier-1], rc_wall.pier.bending: {status: pass, capacity: 855.7 kNm}, rc_wall.pier.shear: {status: pass, capacity: 568.6 kN}}
      - {at: [weak, s, c, pier-2], rc_wall.pier.bending: fail, rc_wall.pier.shear: fail}
      - {at: [crushed, s, c, pier-1], rc_wall.pier.bending: fail}
      - {at: [caged, s, c, pier-1], rc_wall.pier.bending: {status: pass, demand: 46.67 kNm, capacity: 1545.5 kNm}, V_Rd_pier: 553.2 kN, nu_d_pier: 0.1050}
      - {at: [short, s, c, pier-2], rc_wall.pier.bending: {status: pass, demand: 2.000 kNm, capacity: 108.9 kNm}, V_Rd_pier: 138.3 kN}
      - {at: [column, s, c, pier-2], rc_wall.pier.bending: out_of_range}
      - {at: [enough, s, c, pier-2], rc_wall.pier.bending: pass}
      - {at: [holds, ground, door], M_Rd_beam: 110.98 kNm, V_Rd_beam: 222.0 kN, rc_wall.lintel: {status: pass, demand: 60.00 kN, capacity: 585.0 kN}}
      - {at: [crushed, ground, door], rc_wall.lintel: fail}
  - title: A ductile wall's piers must do without confinement
    model:
      building: {ductility_class: DCM}
      directions: [{id: x, q: 2.56, q_concrete: 3}, {id: y, q: 2.55, q_concrete: 3}]
      storeys: *storeys
      types: *types
      rc_walls:
        - &ductile
          id: W
          direction: x
          type: caged
          situation: seismic
          M_Ed: 0 kNm
          V_Ed: 0 kN
          sections: [{id: s, z: 0 m, cases: [{id: low, N_Ed: 1990 kN}, {id: high, N_Ed: 2010 kN}, {id: more, N_Ed: 2680 kN}]}]
        - {<<: *ductile, id: elastic, direction: y}
    expect:
      - {at: [W], l_c_min: 300 mm}
      - {at: [elastic, s, high, pier-1], rc_wall.pier.bending: pass}
      - {at: [elastic, s, more, pier-1], rc_wall.pier.bending: out_of_range}
      - {at: [W, s, low, pier-1], rc_wall.pier.bending: pass}
      - {at: [W, s, high, pier-1], rc_wall.pier.bending: out_of_range}
  - title: Wide, heavily loaded and shallow beams
    model:
      storeys: *storeys
      types: *types
      rc_walls:
        - id: W
          type: wall
          l_w: 12 m
          sections: [{id: s, z: 0 m}]
          openings:
            - {id: wide, offset: 1 m, width: 4 m, height: 2.7 m, sill: 0 m}
            - {id: short, offset: 6 m, width: 0.8 m, height: 2.7 m, sill: 0 m}
            - {id: shallow, offset: 8 m, width: 1 m, height: 2.81 m, sill: 0 m}
          storeys: [{id: ground, holes: [{id: wide, w_over: 9 kN/m}, {id: short, w_over: 200 kN/m}]}]
    expect:
      - {at: [W, ground, wide], rc_wall.lintel: {status: pass, demand: 18.00 kNm, capacity: 19.98 kNm}}
      - {at: [W, ground, shallow], rc_wall.lintel: out_of_range}
      - {at: [W, ground, short], rc_wall.lintel: {status: pass, demand: 16.00 kNm}}
  - title: What the piers' checks do not cover
    model:
      storeys: [{id: ground, height: 3 m}, {id: first, height: 3 m}]
      types: *types
      rc_walls:
        - {id: sparse, type: wall, sections: [{id: s, z: 0 m}]}
        - {id: barbell, type: wall, shape: barbell}
        - {id: solid}
    expect:
      - {at: [sparse], rc_wall.openings: fail}
      - {at: [barbell], rc_wall.openings: out_of_range}
      - {at: [solid], rc_wall.openings: not_applicable}
  - {model: {building: {a_g: 0.2 g, ductility_class: DCH}, storeys: *storeys, types: *types, rc_walls: [{id: W, type: wall}]}, expect: [{at: [W], rc_wall.openings: out_of_range}]}
  - {model: {types: *types, rc_walls: [{id: W, type: wall}]}, expect: [{at: [W], rc_wall.openings: out_of_range}]}
  - title: The beam over an opening has the weakest bars of the sections in its own storey
    model:
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      rc_walls:
        - id: W
          l_w: 6 m
          b_w: 20 cm
          openings: [{id: door, offset: 2 m, width: 1 m, height: 2 m}]
          storeys: [{id: 1, holes: [{id: door, h_beam: 1 m, z_beam: 0.5 m, f_yd_beam: 400 MPa}]}, {id: 2}]
          sections: [{id: a, z: 0 m, rho_h: 0.004, rho_v: 0.005}, {id: b, z: 1 m, rho_h: 0.006, rho_v: 0.006}, {id: c, z: 3 m, rho_h: 0.002, rho_v: 0.002}]
    expect: [{at: [W, 1, door], M_Rd_beam: 80.0 kNm, V_Rd_beam: 200.0 kN}]
  - title: The beam over an opening is limited by its struts, and must be as deep as the bars of its own storey are apart
    model:
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      types:
        wall:
          <<: {l_w: 6 m, b_w: 20 cm, concrete: C25/30}
          openings: [{id: door, offset: 2 m, width: 2 m, height: 2 m}]
          storeys: [{id: 1, holes: [&hole {id: door, h_beam: 30 cm, z_beam: 0.2 m, w_over: 100 kN/m, M_Rd_beam: 900 kNm, V_Rd_beam: 900 kN}]}, {id: 2}]
          sections: [{id: a, z: 0 m, s_h: 200 mm}, {id: b, z: 3 m, s_h: 400 mm}]
      rc_walls: [{id: A, type: wall}, {id: B, type: wall, sections: [{id: a, z: 0 m, s_h: 200 mm}, {id: b, z: 1 m, s_h: 400 mm}]}]
    expect:
      - {at: [A, 1, door], rc_wall.lintel: {status: pass, demand: 100.0 kN, capacity: 180.0 kN}}
      - {at: [B, 1, door], rc_wall.lintel: out_of_range}
