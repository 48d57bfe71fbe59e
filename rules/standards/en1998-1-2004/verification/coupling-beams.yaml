# A beam that couples a wall to its neighbour: its section and forces, and its design with diagonal bars.
standard: en1998-1
entity: coupling_beam
source: V. Černac, thesis, Ljubljana 2006, which quotes the clauses
confidence: confirmed

inputs:
  cover: {title: Cover to the hoops, unit: mm, range: [5 mm, 150 mm]}
  V_gravity: {title: Shear at the ends from the gravity loads of the seismic situation, unit: kN, range: [0 kN, 5e4 kN]}
  redistribution:
    title: Change of the seismic forces by redistribution between storeys
    clause: 5.4.2.4(3)
    unit: "%"
    range: [-100 %, 300 %]
  hoops: {title: "Hoops round the beam, as drawn", notation: ["Ø{d_bw:mm}/{s_w:mm}"]}
  d_bw: {title: Diameter of the hoops round the beam, unit: mm, range: [4 mm, 25 mm], sizes: [6 mm, 8 mm, 10 mm, 12 mm]}
  s_w: {title: Spacing of the hoops round the beam, unit: mm, range: [30 mm, 1 m], sizes: [50 mm, 75 mm, 100 mm, 125 mm, 150 mm, 200 mm]}
  diagonal_bars:
    title: Bars in each of the two diagonals
    whole: true
    range: [0, 40]
    default: 0
    notation: ["{diagonal_bars}Ø{d_diagonal:mm}", "{diagonal_bars}"]
  d_diagonal: {title: Diameter of the diagonal bars, unit: mm, range: [6 mm, 50 mm], sizes: [10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm]}
  bundle_side: {title: "Side of a diagonal's square cage, between the axes of its corner bars", unit: mm, range: [0 mm, 1 m]}
  bundle_hoops: {title: "Hoops round each diagonal, as drawn", notation: ["Ø{d_bundle_hoops:mm}/{s_bundle_hoops:mm}"]}
  d_bundle_hoops: {title: Diameter of the hoops round a diagonal, unit: mm, range: [4 mm, 25 mm], sizes: [6 mm, 8 mm, 10 mm]}
  s_bundle_hoops: {title: Spacing of the hoops round a diagonal, unit: mm, range: [20 mm, 1 m], sizes: [35 mm, 40 mm, 50 mm, 60 mm, 75 mm, 100 mm]}
  side_bars: {title: "Horizontal bars on each face, as drawn", notation: ["Ø{d_side:mm}/{s_side:mm}", "2xØ{d_side:mm}/{s_side:mm}"]}
  d_side: {title: Diameter of the horizontal bars on the faces, unit: mm, range: [4 mm, 32 mm], sizes: [8 mm, 10 mm, 12 mm]}
  s_side: {title: Spacing of the horizontal bars on the faces, unit: mm, range: [30 mm, 1 m], sizes: [100 mm, 150 mm, 200 mm, 250 mm]}

values:
  V_analysis:
    title: Seismic shear from the analysis
    unit: kN
    may_be_given: true
    range: [-5e4 kN, 5e4 kN]
    cases:
      - {when: over_framed, formula: V_E_spanned}
      - {when: analysed and in_frame, formula: V_E_frame}
  diagonal: {title: The beam has diagonal bars, formula: diagonal_bars > 0}
  f_cd: {title: Design strength of the concrete, clause: en1992-1-1 3.1.6(1)P, unit: MPa, formula: alpha_cc * f_ck / gamma_c_seismic_rc}
  f_ctd: {title: Design tensile strength, clause: en1992-1-1 3.1.6(2)P, unit: MPa, formula: alpha_ct * f_ctk_005 / gamma_c_seismic_rc}
  f_yd: {title: Design yield strength of the bars, unit: MPa, formula: "f_yd_of(f_yk_boundary, gamma_s_seismic_rc)"}

  V_1:
    title: Size of the seismic shear, after any redistribution
    unit: kN
    formula: abs(V_analysis) * (1 + redistribution) if given(redistribution) else abs(V_analysis)
  V_Ed: {title: Design shear, unit: kN, formula: V_1 + V_gravity}

  caged: {title: Each diagonal is a cage of bars, formula: diagonal_bars >= 4}
  bundle_size:
    title: Outer size of a diagonal
    unit: mm
    formula: bundle_side + d_diagonal + 2 * d_bundle_hoops if caged else d_diagonal
  bundle_pitch: {title: Distance between the bars of a diagonal, unit: mm, formula: bundle_side / ceil(diagonal_bars / 4)}
  h_inner: {title: Depth inside the beam's hoops, unit: mm, formula: h - 2 * (cover + d_bw)}
  alpha:
    title: Angle between the diagonals and the beam's axis
    unit: deg
    cases:
      - title: The inclined cage touches the beam's hoops at both ends
        when: caged
        formula: atan(h_inner / l) - asin(bundle_size / sqrt(h_inner^2 + l^2))
      - formula: atan((h - 2 * cover - bundle_size) / l)
  V_Rd_diagonal:
    title: Resistance of the diagonal bars
    clause: 5.5.3.5(3)
    equation: "5.49"
    unit: kN
    formula: 2 * A_bars(diagonal_bars, d_diagonal) * f_yd * sin(alpha)
  a_face_min:
    title: Least area of bars on each face, each way
    clause: en1992-1-1 9.7(1)
    confidence: unconfirmed
    national: true
    range: [50 mm2/m, 5000 mm2/m]
    unit: mm2/m
    formula: max(0.001 * b, 150[mm2/m])

refuse:
  - if: diagonal and bundle_size + 2 * (cover + d_bw) > min(b, h / 2)
    at: diagonal_bars
    because: the diagonals do not fit the beam
  - if: caged and bundle_pitch - d_diagonal < max(d_diagonal, 20[mm])
    at: diagonal_bars
    because: the bars do not fit the sides of the diagonal's cage

checks:
  coupling_beam.width:
    title: Width of the beam
    clause: 5.5.1.2.1(1)P
    when: {that: high_ductility, otherwise: the wall is not in class DCH}
    require: b >= 200[mm]

  coupling_beam.redistribution:
    title: Redistribution between storeys
    clause: 5.4.2.4(3)
    when: {that: given(redistribution), otherwise: the forces are not redistributed}
    require:
      - abs(redistribution) <= 20[%]
      - {that: ductile, otherwise: only the seismic forces of ductile walls may be redistributed}
      - that: sum(c.V_1 for c in coupling_beams) >= 0.999 * sum(abs(c.V_analysis) for c in coupling_beams)
        otherwise: the wall's other beams do not take up the shear that is shed

  coupling_beam.diagonal.resistance:
    title: Resistance of the diagonal bars
    clause: 5.5.3.5(3)
    when: &diagonal {that: diagonal, otherwise: the beam has no diagonal bars}
    require: V_Ed <= V_Rd_diagonal

  coupling_beam.diagonal.cage:
    title: Each diagonal is a cage like a column
    clause: 5.5.3.5(3)
    when: *diagonal
    unit: mm
    require:
      - {that: caged, otherwise: a diagonal needs at least four bars within hoops}
      - not caged or bundle_side >= 0.5 * b

  coupling_beam.diagonal.hoops:
    title: Hoops round the diagonals
    clause: 5.5.3.5(3)
    when: [*diagonal, {that: caged, otherwise: the diagonals are not cages}]
    require:
      - d_bundle_hoops >= d_hoops_min(d_diagonal)
      - s_bundle_hoops <= s_hoops_max(bundle_size - d_bundle_hoops, d_diagonal)
      - bundle_side <= b_i_limit

  coupling_beam.diagonal.faces:
    title: Bars on both faces, as in a deep beam
    clause: 5.5.3.5(3)
    when: *diagonal
    require:
      - min(A_bars(1, d_bw) / s_w, A_bars(1, d_side) / s_side) >= a_face_min
      - max(s_w, s_side) <= min(2 * b, 300[mm])

examples:
  - title: Černac's beam, with one bar in place of each cage
    given: {l: 1 m, h: 60 cm, cover: 20 mm, diagonal_bars: 1Ø25, f_yk_boundary: 400 MPa, V_analysis: -133.1 kN, V_gravity: 10 kN}
    expect:
      {alpha: 28.15 deg, V_Rd_diagonal: 161.1 kN, V_Ed: 143.1 kN, coupling_beam.diagonal.resistance: pass,
       coupling_beam.diagonal.cage: fail, coupling_beam.diagonal.hoops: not_applicable}
  - given:
      {ductility_class: DCH, l: 1.2 m, h: 90 cm, b_w: 20 cm, cover: 20 mm, steel: B500C, diagonal_bars: 4Ø14, bundle_side: 100 mm,
       bundle_hoops: Ø6/40, d_bw: 8 mm, V_Ed: 270 kN}
    expect:
      {alpha: 30.19 deg, V_Rd_diagonal: 269.3 kN, bundle_pitch: 100.0 mm, coupling_beam.diagonal.resistance: fail,
       coupling_beam.diagonal.cage: {status: pass, utilisation: 1.000}, coupling_beam.diagonal.hoops: {status: pass, utilisation: 1.000}}
  - {given: {diagonal_bars: 3}, expect: {caged: false}}
  - {given: {diagonal_bars: 5, bundle_side: 100 mm, b: 202 mm}, expect: {bundle_pitch: 50.00 mm, coupling_beam.diagonal.cage: fail}}
  - given: {ductility_class: DCH, steel: B500C, diagonal_bars: 4Ø14, bundle_side: 150 mm, bundle_hoops: Ø6/56}
    expect: {coupling_beam.diagonal.hoops: pass}
  - given: {ductility_class: DCH, steel: B500C, diagonal_bars: 4Ø14, bundle_side: 100 mm, bundle_hoops: Ø6/41}
    expect: {coupling_beam.diagonal.hoops: fail}
  - given: {ductility_class: DCH, steel: B500C, diagonal_bars: 4Ø14, bundle_side: 100 mm, bundle_hoops: Ø5/30}
    expect: {coupling_beam.diagonal.hoops: fail}
  - given: {ductility_class: DCH, steel: B500C, diagonal_bars: 4Ø14, bundle_side: 151 mm, bundle_hoops: Ø6/40}
    expect: {coupling_beam.diagonal.hoops: fail}
  - given: {diagonal_bars: 4, b: 20 cm, hoops: Ø6/130, side_bars: Ø8/150}
    expect: {coupling_beam.diagonal.faces: {status: pass, utilisation: 0.9196}}
  - given: {diagonal_bars: 4, b: 14 cm, hoops: Ø10/130, side_bars: Ø6/200}
    expect: {coupling_beam.diagonal.faces: {status: fail, utilisation: 1.061}}
  - given: {diagonal_bars: 4, b: 14 cm, hoops: Ø10/290, side_bars: Ø10/200}
    expect: {coupling_beam.diagonal.faces: {status: fail, capacity: 280.0 mm}}
  - given: {diagonal_bars: 4, b: 20 cm, hoops: Ø10/200, side_bars: Ø10/310}
    expect: {coupling_beam.diagonal.faces: {status: fail, capacity: 300.0 mm}}
  - {given: {ductility_class: DCH, b_w: 200 mm}, expect: {coupling_beam.width: pass}}
  - {given: {ductility_class: DCH, b: 199 mm}, expect: {coupling_beam.width: fail}}
  - given: {concrete: C30/37, steel: B400C}
    expect: {f_cd: 20.00 MPa, f_ctd: 1.352 MPa, f_yd: 347.8 MPa, coupling_beam.diagonal.resistance: not_applicable}
  - model:
      building: {ductility_class: DCM}
      rc_walls:
        - {id: even, coupling_beams: [{id: A, V_analysis: 200 kN, redistribution: -20 %}, {id: B, V_analysis: -200 kN, redistribution: 20 %}]}
        - {id: far, coupling_beams: [{id: A, V_analysis: 200 kN, redistribution: -21 %}, {id: B, V_analysis: 400 kN, redistribution: 11 %}]}
        - {id: short, coupling_beams: [{id: A, V_analysis: 200 kN, redistribution: -1 %}, {id: B, V_analysis: 100 kN}]}
    expect:
      - {at: [even, A], V_1: 160.0 kN, coupling_beam.redistribution: pass}
      - {at: [far, A], coupling_beam.redistribution: fail}
      - {at: [short, A], coupling_beam.redistribution: fail}
  - {given: {ductility_class: DCL, V_analysis: 100 kN, redistribution: 5 %}, expect: {coupling_beam.redistribution: fail}}
  - {given: {diagonal_bars: 4, cover: 20 mm, d_bw: 10 mm, bundle_size: 141 mm, b: 20 cm, h: 1 m}, expect: {refused: diagonals do not fit}}
  - {given: {diagonal_bars: 4, cover: 20 mm, d_bw: 10 mm, bundle_size: 141 mm, b: 30 cm, h: 40 cm}, expect: {refused: diagonals do not fit}}
  - {given: {diagonal_bars: 4, cover: 20 mm, d_bw: 10 mm, bundle_size: 140 mm, b: 20 cm, h: 40 cm}, expect: {caged: true}}
  - {given: {diagonal_bars: 4Ø14, bundle_side: 33.9 mm}, expect: {refused: do not fit the sides}}
  - {given: {diagonal_bars: 4Ø25, bundle_side: 49 mm}, expect: {refused: do not fit the sides}}
  - {given: {diagonal_bars: 4Ø14, bundle_side: 34 mm}, expect: {caged: true}}
  - {given: {over_framed: false, analysed: false, in_frame: true, V_E_frame: 9 kN}, expect: {V_analysis: unknown}}
  - {given: {caged: false, h: 60 cm, cover: 20 mm, bundle_size: 60 mm, l: 2 m}, expect: {alpha: 14.04 deg}}
