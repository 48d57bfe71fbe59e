# The slenderness and the detailing of a rectangular column.
standard: en1992-1-1
entity: rc_column
source: Open-source design code that cites these clauses
confidence: secondary

functions:
  unheld_distance:
    title: Greatest distance from a bar to one that a link holds, with the legs spread evenly
    symbol: s_unheld
    clause: 9.5.3(6)
    of: {side: mm, n: "", legs: ""}
    unit: mm
    formula: floor(ceil((n - 1) / (legs - 1)) / 2) * bar_pitch(side, n)

  d_curvature:
    title: Effective depth for the curvature, half the side plus the bars' radius of gyration
    clause: 5.8.8.3(2)
    equation: "5.35"
    of: {side: mm, n: "", n_across: ""}
    unit: mm
    formula: side / 2 + (side / 2 - d_1) * sqrt(2 * (n * (n + 1) / (3 * (n - 1)) + n_across - 2) / n_bars)

values:
  l_0_h:
    title: Effective length for buckling along h
    clause: 5.8.3.2(1)
    unit: m
    may_be_given: true
    range: [0.15 m, 100 m]
    when: braced
    note: A braced column with no effective length given is taken as pinned at both ends.
    formula: l

  lambda_h:
    title: Slenderness along h
    clause: 5.8.3.2(1)
    equation: "5.14"
    formula: l_0_h * sqrt(12) / h

  l_0_b:
    title: Effective length for buckling along b
    clause: 5.8.3.2(1)
    unit: m
    may_be_given: true
    range: [0.15 m, 100 m]
    when: braced
    note: A braced column with no effective length given is taken as pinned at both ends.
    formula: l

  lambda_b:
    title: Slenderness along b
    clause: 5.8.3.2(1)
    equation: "5.14"
    formula: l_0_b * sqrt(12) / b

  s_cl_tmax:
    title: Greatest spacing of the links
    clause: 9.5.3(3)
    unit: mm
    national: true
    range: [50 mm, 600 mm]
    formula: min(20 * phi_bar, b, h, 400[mm])

  phi_min_column: {entity: building, title: Least diameter of a column's bars, clause: 9.5.2(1), unit: mm, national: true, range: [6 mm, 20 mm], formula: "8[mm]"}
  rho_max_column: {entity: building, title: Greatest ratio of a column's steel, clause: 9.5.2(3), national: true, range: [0.02, 0.1], formula: 0.04}

  A_s_min:
    entity: rc_column_case
    title: Least longitudinal steel
    clause: 9.5.2(2)
    equation: 9.12N
    unit: mm2
    national: true
    range: [10 mm2, 1e6 mm2]
    formula: max(0.10 * N_Ed / f_yd, 0.002 * A_c)

checks:
  rc_column.steel.min:
    entity: rc_column_case
    title: Least longitudinal steel
    clause: 9.5.2(2)
    valid_if: {that: "max(b, h) <= 4 * min(b, h)", otherwise: a section more than four times as long as it is thick is a wall}
    require: A_s >= A_s_min

  rc_column.steel.max:
    title: Most longitudinal steel
    clause: 9.5.2(3)
    require: A_s <= rho_max_column * A_c

  rc_column.steel.diameter:
    title: Diameter of the longitudinal bars
    clause: 9.5.2(1)
    require: phi_bar >= phi_min_column

  rc_column.spacing:
    title: Clear distance between the longitudinal bars
    clause: 8.2(2)
    unit: mm
    require: min(s_clear(b, n_along_b, phi_bar), s_clear(h, n_along_h, phi_bar)) >= s_clear_min(phi_bar)

  rc_column.links.diameter:
    title: Diameter of the links
    clause: 9.5.3(1)
    require: phi_link >= max(6[mm], phi_bar / 4)

  rc_column.links.spacing:
    title: Spacing of the links
    clause: 9.5.3(3)
    require: s_link <= s_cl_tmax

  rc_column.links.ends:
    title: Spacing of the links next to beams and slabs
    clause: 9.5.3(4)
    require: s_link_end <= 0.6 * s_cl_tmax

  rc_column.links.restraint:
    title: Distance from a bar to one that a link holds
    clause: 9.5.3(6)
    unit: mm
    require: max(unheld_distance(b, n_along_b, n_legs_h), unheld_distance(h, n_along_h, n_legs_b)) <= 150[mm]

refuse:
  - {if: "2 * max(l_0_h, l_0_b) < l", at: l_0_h, because: even between fixed ends a column buckles over half its height}
  - {if: not braced and (l_0_h < l and l_0_b < l), at: l_0_h, because: a column that sways buckles over more than its height}

examples:
  - given: {b: 300 mm, h: 500 mm, l: 3 m, braced: true, cover: 30 mm, bars: 12Ø20, n_along_b: 3, links: Ø8/150}
    expect:
      - {n_along_h: 5, lambda_h: 20.785, lambda_b: 34.641, rc_column.steel.max: {status: pass, utilisation: 0.6283}}
      - {rc_column.spacing: {status: pass, utilisation: 0.4568}, rc_column.links.ends: {status: pass, utilisation: 0.8333}}
      - {rc_column.links.restraint: {status: fail, utilisation: 1.347}}
  - given: {b: 500 mm, h: 300 mm, cover: 30 mm, bars: 14Ø20, n_along_b: 7, n_legs_h: 3, phi_link: 8 mm}
    expect:
      - {rc_column.spacing: {status: pass, utilisation: 0.7817}}
      - {rc_column.links.restraint: {status: pass, utilisation: 0.4489}}
  - {given: {bars: 4Ø16, braced: false, l: 3 m}, expect: {n_along_b: 2, n_along_h: 2, l_0_h: unknown, l_0_b: unknown}}
  - {given: {A_c: 1e5 mm2, A_s: 4000 mm2}, expect: {rc_column.steel.max: pass}}
  - {given: {A_c: 1e5 mm2, A_s: 4001 mm2}, expect: {rc_column.steel.max: fail}}
  - {given: {phi_bar: 8 mm}, expect: {rc_column.steel.diameter: pass}}
  - {given: {phi_bar: 7.9 mm}, expect: {rc_column.steel.diameter: fail}}
  - {given: {h: 300 mm, cover: 30 mm, phi_link: 8 mm, bars: 4Ø20, b: 153 mm}, expect: {rc_column.spacing: pass}}
  - {given: {h: 300 mm, cover: 30 mm, phi_link: 8 mm, bars: 4Ø20, b: 152 mm}, expect: {rc_column.spacing: fail}}
  - {given: {phi_bar: 16 mm, phi_link: 6 mm}, expect: {rc_column.links.diameter: pass}}
  - {given: {phi_bar: 16 mm, phi_link: 5.9 mm}, expect: {rc_column.links.diameter: fail}}
  - {given: {phi_bar: 32 mm, phi_link: 8 mm}, expect: {rc_column.links.diameter: pass}}
  - {given: {phi_bar: 32 mm, phi_link: 7.9 mm}, expect: {rc_column.links.diameter: fail}}
  - {given: {b: 500 mm, h: 500 mm, phi_bar: 12 mm, s_link: 240 mm}, expect: {rc_column.links.spacing: pass}}
  - {given: {b: 500 mm, h: 500 mm, phi_bar: 12 mm, s_link: 241 mm}, expect: {rc_column.links.spacing: fail}}
  - {given: {b: 500 mm, h: 500 mm, phi_bar: 25 mm, s_link_end: 240 mm}, expect: {rc_column.links.ends: pass}}
  - {given: {b: 500 mm, h: 500 mm, phi_bar: 25 mm, s_link_end: 241 mm}, expect: {rc_column.links.ends: fail}}
  - {given: {b: 300 mm, d_1: 50 mm, n_bars: 6, n_along_b: 2, h: 400 mm}, expect: {rc_column.links.restraint: pass}}
  - {given: {b: 300 mm, d_1: 50 mm, n_bars: 6, n_along_b: 2, h: 401 mm}, expect: {rc_column.links.restraint: fail}}
  - title: Three legs leave four gaps of 100 mm between two of them
    given: {b: 800 mm, h: 300 mm, d_1: 50 mm, n_bars: 16, n_along_b: 8, n_legs_h: 3}
    expect: {rc_column.links.restraint: {status: fail, demand: 200.0 mm}}
  - {given: {braced: false, l: 3 m, l_0_h: 2.9 m, l_0_b: 2.9 m}, expect: {refused: a column that sways}}
  - {given: {braced: false, l: 3 m, l_0_h: 2.9 m, l_0_b: 6 m, b: 300 mm}, expect: {lambda_b: 69.28}}
  - {given: {braced: true, l: 6 m, l_0_h: 2.99 m, l_0_b: 2.99 m}, expect: {refused: half its height}}
  - {given: {braced: true, l: 6 m, l_0_h: 1.5 m, l_0_b: 3 m, b: 300 mm}, expect: {lambda_b: 34.64}}
