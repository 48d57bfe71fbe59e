# A lintel under gravity, together with the ring beam above it, and its bearing on the masonry.
standard: en1996-1-1
entity: opening
source: Statics of a simple span, and of a beam that runs on over one support
confidence: confirmed

values:
  A_s_lintel: {title: Area of the lintel's bars, unit: mm2, formula: n_lintel_bars * pi * d_lintel_bar^2 / 4}
  M_Rd_lintel:
    title: Bending resistance of the lintel
    unit: kNm
    formula: small_beam_moment(b_lintel, h_lintel, A_s_lintel, gamma_c_persistent, gamma_s_persistent)
  V_Rd_lintel:
    title: Shear resistance of the lintel
    unit: kN
    formula: >-
      max(small_beam_shear(b_lintel, h_lintel, A_s_lintel, gamma_c_persistent),
      small_beam_truss(b_lintel, h_lintel, d_lintel_stirrup, s_lintel_stirrup, gamma_c_persistent, gamma_s_persistent) if given(s_lintel_stirrup) else 0)
  W_Rd_lintel:
    title: Even load that the lintel carries as a simple span
    unit: kN
    formula: min(8 * M_Rd_lintel / l_lintel, 2 * V_Rd_lintel) if lintel_described else 0
  M_Rd_ring:
    entity: masonry_wall
    title: Bending resistance of the ring beam, with half its bars in tension
    unit: kNm
    formula: small_beam_moment(b_ring, h_ring, A_s_ring / 2, gamma_c_persistent, gamma_s_persistent)
  V_Rd_ring:
    entity: masonry_wall
    title: Shear resistance of the ring beam
    unit: kN
    formula: >-
      max(small_beam_shear(b_ring, h_ring, A_s_ring / 2, gamma_c_persistent),
      small_beam_truss(b_ring, h_ring, d_ring_stirrup, s_ring_stirrup, gamma_c_persistent, gamma_s_persistent) if given(s_ring_stirrup) else 0)
  W_Rd_ring:
    title: Even load that the ring beam carries, with hinges in the span and over one support
    unit: kN
    formula: min(11.6 * M_Rd_ring / l_lintel, V_Rd_ring / 0.6) if ring_described else 0
  lintel_calculated:
    title: The lintel is checked here
    formula: lintel_described or under_ring_beam and not (given(lintels_by_maker) and lintels_by_maker)

checks:
  masonry.lintel:
    title: The lintel carries the load over the opening
    clause: en1992-1-1 6.1(2)P
    when: {that: "width > 300[mm]", otherwise: a unit spans so narrow an opening}
    unit: kN
    require:
      - that: lintel_calculated or lintels_by_maker
        otherwise: "nothing spans the opening: give its lintel, lintel_bars and lintel_bearing"
      - not lintel_calculated or W_lintel <= W_Rd_lintel + W_Rd_ring
      - not lintel_described or under_ring_beam or W_masonry <= W_Rd_lintel
  masonry.lintel.bearing:
    title: Bearing of the lintel
    clause: 6.1.3(1)P
    when: {that: lintel_described, otherwise: the model describes no concrete lintel}
    unit: kN
    require:
      - min(W_lintel, W_Rd_lintel) / 2 <= min(b_lintel, t) * lintel_bearing * f_k / gamma_M
      - {that: "lintel_bearing >= 90[mm]", otherwise: the bearing is shorter than the 90 mm of 8.1.6(1)}
  masonry.lintel.doorway:
    entity: masonry_wall
    title: A lintel spans the gap beside the wall
    clause: en1992-1-1 6.1(2)P
    when: {that: "by_plan and path.doorway > 300[mm] / 2", otherwise: no floor bears on a gap beside the wall}
    require: {that: lintels_by_maker, otherwise: "nothing spans the gap: draw the wall through it, with an opening and its lintel, or add a beam"}

# The figures are model-calculated, by tests/reference/members.py.
examples:
  - given: &lintel
      {concrete: C25/30, steel: B500B, t: 25 cm, h: 2.7 m, f_k: 5 MPa, gamma_M: 2, width: 1.8 m, height: 2.1 m,
       lintel: 250x250, lintel_bars: 3Ø12, lintel_bearing: 20 cm, W_lintel: 62 kN, W_masonry: 9 kN}
    expect:
      {M_Rd_lintel: 27.56 kNm, V_Rd_lintel: 31.15 kN, masonry.lintel: {status: pass, capacity: 62.3 kN},
       masonry.lintel.bearing: {status: pass, demand: 31.00 kN, capacity: 125.0 kN}}
  - {given: {<<: *lintel, W_lintel: 63 kN, lintels_by_maker: true}, expect: {masonry.lintel: fail}}
  - {given: {<<: *lintel, lintel_stirrups: Ø8/100}, expect: {V_Rd_lintel: 80.64 kN, W_Rd_lintel: 110.2 kN}}
  - {given: {<<: *lintel, lintel_stirrups: Ø8/154}, expect: {V_Rd_lintel: 31.15 kN}}
  - {given: {<<: *lintel, lintel_stirrups: Ø16/50}, expect: {V_Rd_lintel: 207.6 kN}}
  - {given: {<<: *lintel, lintel_bearing: 89 mm}, expect: {masonry.lintel.bearing: fail}}
  - {given: {<<: *lintel, lintel_bearing: 90 mm}, expect: {masonry.lintel.bearing: pass}}
  - {given: {<<: *lintel, f_k: 1 MPa, W_lintel: 99 kN}, expect: {masonry.lintel.bearing: {status: fail, demand: 31.15 kN}}}
  - given: &ringed {<<: *lintel, ring_beam: 250x200, ring_bars: 4Ø12, W_lintel: 100 kN}
    expect: {M_Rd_ring: 14.05 kNm, W_Rd_ring: 37.88 kN, masonry.lintel: {status: pass, capacity: 100.2 kN}}
  - {given: {<<: *ringed, ring_stirrups: Ø8/100}, expect: {V_Rd_ring: 60.97 kN, W_Rd_ring: 81.5 kN}}
  - {given: {<<: *ringed, W_masonry: 63 kN}, expect: {masonry.lintel: fail}}
  - title: The ring beam is the lintel of an opening that reaches it
    given: &tall {concrete: C25/30, steel: B500B, h: 2.7 m, width: 1.8 m, height: 2.7 m, ring_beam: 250x200, ring_bars: 4Ø12, W_lintel: 38 kN}
    expect: {masonry.lintel: {status: fail, capacity: 37.88 kN}, masonry.lintel.bearing: not_applicable, l_lintel: 2.000 m}
  - {given: {<<: *tall, lintels_by_maker: true}, expect: {masonry.lintel: pass}}
  - {given: {width: 0.31 m}, expect: {masonry.lintel: {status: incomplete, missing: [lintels_by_maker]}}}
  - {given: {width: 1 m, lintels_by_maker: false}, expect: {masonry.lintel: fail}}
  - {given: {width: 0.3 m}, expect: {masonry.lintel: not_applicable}}
  - title: A gap between walls in line needs a lintel, unless a beam spans it
    model:
      building: &plan {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 4 m], [0 m, 4 m]]}
      types: &types {wall: {t: 25 cm, storey: 1}}
      storeys: &storeys [{id: 1, height: 3 m, spans: y}]
      masonry_walls: &walls
        - {id: S, type: wall, start: [0 m, 0 m], end: [2 m, 0 m]}
        - {id: S2, type: wall, start: [2.31 m, 0 m], end: [4 m, 0 m]}
        - {id: S3, type: wall, start: [4.29 m, 0 m], end: [6 m, 0 m]}
        - {id: N, type: wall, start: [0 m, 4 m], end: [2 m, 4 m]}
        - {id: N2, type: wall, start: [4 m, 4 m], end: [6 m, 4 m]}
      rc_beams: [{id: B, storey: 1, b_w: 25 cm, h: 30 cm, start: [1.7 m, 4 m], end: [4.3 m, 4 m]}]
    expect:
      - {at: [S], masonry.lintel.doorway: {status: incomplete, missing: [lintels_by_maker]}}
      - {at: [S3], masonry.lintel.doorway: not_applicable}
      - {at: [N], masonry.lintel.doorway: not_applicable}
  - model: {building: {<<: *plan, lintels_by_maker: true}, types: *types, storeys: *storeys, masonry_walls: *walls}
    expect: [{at: [N], masonry.lintel.doorway: pass}]
  - model: {building: {<<: *plan, lintels_by_maker: false}, types: *types, storeys: *storeys, masonry_walls: *walls}
    expect: [{at: [N], masonry.lintel.doorway: fail}]
  - {given: {lintel_described: false, ring_described: false}, expect: {W_Rd_lintel: 0.0000 kN, W_Rd_ring: 0.0000 kN}}
  - given: {lintel_described: true, W_lintel: 20 kN, W_Rd_lintel: 90 kN, b_lintel: 20 cm, t: 30 cm, lintel_bearing: 20 cm, f_k: 5 MPa, gamma_M: 2}
    expect: {masonry.lintel.bearing: {status: pass, capacity: 100.0 kN}}
