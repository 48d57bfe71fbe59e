# The size and bars of a ductile wall's boundary elements, and the bars of its web.
standard: en1998-1
entity: rc_section
source: V. Černac, thesis, Ljubljana 2006, which quotes the clauses
confidence: confirmed

values:
  l_solid:
    entity: rc_wall
    title: Length of the wall, or of its longest pier
    unit: m
    formula: max(max(p.l_pier for p in s.piers) if s.has_holes else l_w for s in storeys) if pierced else l_w
  l_c_min:
    entity: rc_wall
    title: Least length of a boundary element
    clause: 5.4.3.4.2(6)
    unit: mm
    formula: max(0.15 * l_solid, 1.5 * b_c)
  b_c_min:
    title: Least thickness of a boundary element
    clause: 5.4.3.4.2(10)
    unit: mm
    formula: max(200[mm], h_storey / 15 if l_cage <= max(2 * b_c, 0.2 * l_w) else h_storey / 10)
  b_junction_min:
    title: Least thickness of a boundary element in the web beside a flange
    unit: mm
    cases:
      - when: high_ductility and large_flange and l_c - b_f <= 3 * b_w
        clause: 5.5.3.4.5(9)
        source: eurocode.us, which quotes the clause
        confidence: secondary
        formula: b_w_min
      - formula: b_c_min

  at_two_permille:
    entity: rc_case
    title: The section when its edge reaches a strain of 0.002
    clause: 5.4.3.4.2(11)
    formula: at_failure(0.002)
  start_strained:
    entity: rc_case
    title: The start of the wall is strained beyond 0.002
    formula: compressed != end and M_Ed >= at_two_permille.M_top
  end_strained:
    entity: rc_case
    title: The end of the wall is strained beyond 0.002
    formula: compressed != start and M_Ed >= at_two_permille.M_bottom
  rho_end:
    entity: rc_case
    title: Least ratio of vertical bars where the end is strained beyond 0.002 at failure
    cases:
      - {when: not caged, formula: rho_v}
      - {when: ultimate.x_bottom * (1 - 0.002 / eps_cu2) <= l_c, formula: rho_boundary}
      - formula: min(rho_boundary, rho_v)
  rho_start:
    entity: rc_case
    title: Least ratio of vertical bars where the start is strained beyond 0.002 at failure
    cases:
      - {when: not flanged, formula: rho_end}
      - {when: ultimate.x_top * (1 - 0.002 / eps_cu2) <= b_f, formula: rho_flange}
      - formula: min(rho_flange, rho_v)

checks:
  rc_wall.boundary.length:
    title: Length of the boundary elements
    clause: 5.4.3.4.2(6)
    when: {that: critical or next_to_critical, otherwise: the section needs no boundary elements}
    require: l_cage >= l_c_min

  rc_wall.boundary.thickness:
    title: Thickness of the boundary elements
    clause: 5.4.3.4.2(10)
    when: &critical {that: critical, otherwise: the section is not in the critical region of a ductile wall}
    require:
      - b_c >= b_c_min
      - not (flanged and start_caged) or b_w >= b_junction_min

  rc_wall.boundary.bars:
    title: Vertical bars of the boundary elements
    clause: 5.4.3.4.2(8)
    when: *critical
    require: (rho_boundary if caged else 0) >= 0.005

  rc_wall.strained_edge:
    entity: rc_case
    title: Vertical bars where the concrete is strained beyond 0.002, above the critical region
    clause: 5.4.3.4.2(11)
    when:
      - {that: dissipating and not critical, otherwise: this is not a seismic case above the critical region of a ductile wall}
      - {that: start_strained or end_strained, otherwise: the concrete's strain stays below 0.002}
    require:
      - not start_strained or rho_start >= 0.005
      - not end_strained or rho_end >= 0.005

  rc_wall.web.ratio:
    title: Least reinforcement of the web
    clause: 5.5.3.4.5(13)P
    when: &high {that: high_ductility, otherwise: the wall is not in class DCH}
    require: min(rho_v, rho_h) >= 0.002

  rc_wall.web.diameter:
    title: Diameter of the web's bars
    clause: 5.5.3.4.5(15)
    when: *high
    unit: mm
    require:
      - min(d_bv, d_bh) >= 8[mm]
      - max(d_bv, d_bh) <= b_w / 8

  rc_wall.web.spacing:
    title: Spacing of the web's bars
    clause: 5.5.3.4.5(15)
    when: *high
    require:
      - s_v <= min(250[mm], 25 * d_bv)
      - s_h <= min(250[mm], 25 * d_bh)

examples:
  - {given: {ductility_class: DCM, h_cr: 5 m, h_storey: 2.8 m, z: 6 m}, expect: {rc_wall.boundary.length: not_applicable}}
  - {given: {critical: true, l_w: 5 m, b_w: 20 cm, l_cage: 750 mm}, expect: {l_c_min: 750.0 mm, rc_wall.boundary.length: pass}}
  - given: {critical: false, next_to_critical: true, l_w: 2 m, b_w: 30 cm, l_cage: 440 mm}
    expect: {l_c_min: 450.0 mm, rc_wall.boundary.length: fail}
  - given: {critical: true, l_w: 5 m, b_w: 20 cm, h_storey: 2.8 m, l_cage: 1000 mm}
    expect: {b_c_min: 200.0 mm, rc_wall.boundary.thickness: pass}
  - given: {critical: true, l_w: 5 m, b_w: 20 cm, h_storey: 2.8 m, l_cage: 1005 mm}
    expect: {b_c_min: 280.0 mm, rc_wall.boundary.thickness: fail}
  - {given: {l_w: 2 m, b_w: 30 cm, h_storey: 3.6 m, l_cage: 600 mm}, expect: {b_c_min: 240.0 mm}}
  - {given: {l_w: 2 m, b_w: 30 cm, h_storey: 3.6 m, l_cage: 605 mm}, expect: {b_c_min: 360.0 mm}}
  - given: {ductility_class: DCH, shape: T, large_flange: true, b_f: 20 cm, b_w: 20 cm, h_s: 2.6 m, b_c_min: 280 mm, l_c: 800 mm}
    expect: {b_junction_min: 150.0 mm}
  - given: {ductility_class: DCH, shape: T, large_flange: true, b_f: 20 cm, b_w: 20 cm, h_s: 2.6 m, b_c_min: 280 mm, l_c: 805 mm}
    expect: {b_junction_min: 280.0 mm}
  - given: {ductility_class: DCM, shape: T, large_flange: true, b_f: 20 cm, b_w: 20 cm, h_s: 2.6 m, b_c_min: 280 mm, l_c: 800 mm}
    expect: {b_junction_min: 280.0 mm}
  - {given: {critical: true, caged: true, rho_boundary: 0.005}, expect: {rc_wall.boundary.bars: pass}}
  - {given: {critical: true, caged: true, rho_boundary: 0.00499}, expect: {rc_wall.boundary.bars: fail}}
  - {given: {critical: true, caged: false}, expect: {rc_wall.boundary.bars: fail}}
  - model:
      building: {ductility_class: DCM}
      types:
        wall:
          {concrete: C30/37, l_w: 5 m, b_w: 20 cm, f_yk_boundary: 400 MPa, f_yk_web: 500 MPa, cover: 20 mm, d_bw: 6 mm, web: 2xQ226,
           l_c: 75 cm, boundary_bars: 10Ø10, h_cr: 5 m, z: 6 m, situation: seismic, N_Ed: 2500 kN, M_Ed: 20000 kNm}
      rc_walls:
        - {id: W, type: wall, sections: [{id: s, cases: [{id: below, M_Ed: 7577 kNm}, {id: above, M_Ed: 7597 kNm}]}]}
        - {id: bare, type: wall, boundary_bars: 0}
        - {id: light, type: wall, boundary_bars: 8Ø10, l_c: 63 cm,
           sections: [{id: s, cases: [{id: start, compressed: start}, {id: end, compressed: end}]}]}
        - {id: short, type: wall, boundary_bars: 6Ø10, l_c: 30 cm,
           sections: [{id: s, cases: [{id: within, N_Ed: 1500 kN}, {id: past, N_Ed: 2000 kN}]}]}
        - id: T
          type: wall
          shape: T
          l_f: 1 m
          b_f: 20 cm
          sole_web: true
          h_w: 28 m
          flange_bars: 12Ø10
          sections: [{id: s, cases: [{id: between, M_Ed: 8992 kNm}, {id: heavy, N_Ed: 9000 kN, compressed: start}]}]
    expect:
      - {at: [W, below], rc_wall.strained_edge: not_applicable}
      - {at: [W, above], rc_wall.strained_edge: {status: pass, utilisation: 0.9549}}
      - {at: [bare], rho_end: 0.002262, rc_wall.strained_edge: fail}
      - {at: [light, start], end_strained: false, rc_wall.strained_edge: {status: fail, utilisation: 1.003}}
      - {at: [light, end], start_strained: false, rc_wall.strained_edge: {status: fail, utilisation: 1.003}}
      - {at: [short, within], rho_end: 0.007854}
      - {at: [short, past], rho_end: 0.002262}
      - {at: [T, between], start_strained: true, end_strained: false, rho_start: 0.006974}
      - {at: [T, heavy], rho_start: 0.002262}
  - {given: {ductility_class: DCH, rho_v: 0.002, rho_h: 0.002}, expect: {rc_wall.web.ratio: pass}}
  - {given: {ductility_class: DCH, rho_v: 0.00199, rho_h: 0.002}, expect: {rc_wall.web.ratio: fail}}
  - {given: {ductility_class: DCH, rho_v: 0.002, rho_h: 0.00199}, expect: {rc_wall.web.ratio: fail}}
  - {given: {ductility_class: DCH, b_w: 16 cm, d_bv: 8 mm, d_bh: 20 mm}, expect: {rc_wall.web.diameter: pass}}
  - {given: {ductility_class: DCH, b_w: 16 cm, d_bv: 8 mm, d_bh: 7.9 mm}, expect: {rc_wall.web.diameter: fail}}
  - {given: {ductility_class: DCH, b_w: 16 cm, d_bv: 20.1 mm, d_bh: 8 mm}, expect: {rc_wall.web.diameter: fail}}
  - {given: {ductility_class: DCH, web: Ø8/200}, expect: {rc_wall.web.spacing: pass}}
  - {given: {ductility_class: DCH, web: Ø12/250}, expect: {rc_wall.web.spacing: pass}}
  - {given: {ductility_class: DCH, web: Ø8/200, s_v: 201 mm}, expect: {rc_wall.web.spacing: fail}}
  - {given: {ductility_class: DCH, web: Ø8/200, s_h: 201 mm}, expect: {rc_wall.web.spacing: fail}}
  - {given: {ductility_class: DCH, web: Ø12/250, s_v: 251 mm}, expect: {rc_wall.web.spacing: fail}}
  - {given: {ductility_class: DCH, web: Ø12/250, s_h: 251 mm}, expect: {rc_wall.web.spacing: fail}}
  - given: {critical: true, shape: T, start_caged: true, b_w: 20 cm, b_c_min: 200 mm, b_junction_min: 200 mm}
    expect: {rc_wall.boundary.thickness: pass}
  - given: {critical: true, shape: T, start_caged: true, b_w: 20 cm, b_c_min: 200 mm, b_junction_min: 201 mm}
    expect: {rc_wall.boundary.thickness: fail}
  - given: {critical: true, start_caged: true, b_w: 20 cm, b_c_min: 200 mm, b_junction_min: 300 mm}
    expect: {rc_wall.boundary.thickness: pass}
  - {entity: rc_case, given: {dissipating: true, critical: true}, expect: {rc_wall.strained_edge: not_applicable}}
  - {entity: rc_case, given: {dissipating: false, critical: false}, expect: {rc_wall.strained_edge: not_applicable}}
  - entity: rc_case
    given: &strained {caged: true, flanged: true, eps_cu2: 3.5 ‰, l_c: 600 mm, b_f: 300 mm, rho_boundary: 0.01, rho_flange: 0.01, rho_v: 0.002, ultimate: {x_top: 690 mm, x_bottom: 1450 mm}}
    expect: {rho_start: 0.0100, rho_end: 0.0020}
  - {entity: rc_case, given: {<<: *strained, ultimate: {x_top: 720 mm}}, expect: {rho_start: 0.0020}}
  - model:
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      rc_walls:
        - {id: W, l_w: 8 m, openings: [{id: a, storey: 1, offset: 1 m, width: 2 m, height: 2 m}, {id: b, storey: 2, offset: 3 m, width: 2 m, height: 2 m}]}
    expect: {at: [W], l_solid: 5.00 m}
