# The reinforcement of a wall's section: a cage of bars and hoops at each free end, and a grid on each face between them.
entity: rc_section
source: Geometry
confidence: confirmed

exports: [odd_bars, pitch_odd]

inputs:
  cover: {title: Cover to the hoops and to the web's outer bars, unit: mm, range: [5 mm, 150 mm]}
  d_g: {entity: rc_wall, title: Largest size of the aggregate, unit: mm, range: [4 mm, 40 mm], default: 40 mm}
  boundary_bars:
    title: Vertical bars in each boundary element, both faces together
    symbol: n_boundary
    description: >-
      A number, or as drawn. With 0, or with no word of boundary elements, the web's grids run to the ends. An odd bar counts at the element's inner end, where it helps least.
    whole: true
    range: [0, 400]
    sizes: [4, 6, 8, 10, 12, 14, 16, 18, 20]
    notation: ["{boundary_bars}Ø{d_bL:mm}", "{boundary_bars}"]
  d_bL:
    title: Diameter of the boundary bars
    unit: mm
    range: [5 mm, 50 mm]
    sizes: [10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]
  bars_across: {symbol: n_across, title: Boundary bars along each short side of the cage with its corners, whole: true, range: [2, 20], default: 2}
  l_c:
    title: Length of a boundary element, from the wall's end to the axis of the last hoop leg
    unit: mm
    range: [100 mm, 20 m]
    sizes: [300 mm, 400 mm, 500 mm, 600 mm, 750 mm, 900 mm, 1000 mm, 1200 mm, 1500 mm]
  hoops: {title: "Hoops of the boundary elements, as drawn", notation: ["Ø{d_bw:mm}/{s_w:mm}"]}
  d_bw: {title: Diameter of hoops and cross-ties, unit: mm, range: [4 mm, 25 mm], sizes: [6 mm, 8 mm, 10 mm, 12 mm]}
  s_w: {title: Spacing of the hoops, unit: mm, range: [20 mm, 1 m], sizes: [50 mm, 60 mm, 75 mm, 100 mm, 125 mm, 150 mm, 200 mm]}
  web:
    title: The grid on each face, the same both ways
    notation: ["Ø{d_web:mm}/{s_web:mm}", "2xØ{d_web:mm}/{s_web:mm}", "±Ø{d_web:mm}/{s_web:mm}", "2xQ{Q_mesh}", "±Q{Q_mesh}"]
  web_vertical: {title: Vertical bars on each face, notation: ["Ø{d_bv:mm}/{s_v:mm}", "2xØ{d_bv:mm}/{s_v:mm}", "±Ø{d_bv:mm}/{s_v:mm}"]}
  web_horizontal: {title: Horizontal bars on each face, notation: ["Ø{d_bh:mm}/{s_h:mm}", "2xØ{d_bh:mm}/{s_h:mm}", "±Ø{d_bh:mm}/{s_h:mm}"]}
  Q_mesh:
    title: Welded mesh on each face, by its area in mm2 a metre
    one_of: [131, 139, 188, 196, 226, 257, 283, 308, 335, 385, 424, 503, 524, 628, 785]
    sizes: [188, 226, 257, 283, 335, 424, 503, 524, 628, 785]
  junction:
    title: Where the web meets the flange
    description: A confined junction has the same boundary element as the free end.
    words: [plain, confined]
    default: plain
  flange_bars:
    title: Vertical bars in the flange's effective width, beside its grids
    description: The flange has the web's grids on both faces. These bars are those at the junction and at the flange's tips.
    whole: true
    range: [0, 400]
    notation: ["{flange_bars}Ø{d_flange:mm}", "{flange_bars}"]
  d_flange: {title: Diameter of the flange's bars, unit: mm, range: [5 mm, 50 mm], sizes: [10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm]}

tables:
  mesh_table:
    title: Wires of square welded meshes, whose area gives the mesh its name
    by: {Q: exact}
    gives: {d: mm, s: mm}
    rows:
      - [131, 5, 150]
      - [139, 4.2, 100]
      - [188, 6, 150]
      - [196, 5, 100]
      - [226, 6, 125]
      - [257, 7, 150]
      - [283, 6, 100]
      - [308, 7, 125]
      - [335, 8, 150]
      - [385, 7, 100]
      - [424, 9, 150]
      - [503, 8, 100]
      - [524, 10, 150]
      - [628, 10, 125]
      - [785, 10, 100]

functions:
  A_bars: {entity: rc_wall, title: Area of bars, of: {n: "", d: mm}, unit: mm2, formula: n * pi * d^2 / 4}

values:
  d_web:
    title: Diameter of the web's bars, both ways
    unit: mm
    may_be_given: true
    range: [4 mm, 40 mm]
    sizes: &web_diameters [8 mm, 10 mm, 12 mm, 14 mm, 16 mm]
    formula: mesh_table(Q_mesh).d
  s_web:
    title: Spacing of the web's bars, both ways
    unit: mm
    may_be_given: true
    range: [30 mm, 1 m]
    sizes: &web_spacings [100 mm, 125 mm, 150 mm, 200 mm, 250 mm]
    formula: mesh_table(Q_mesh).s
  square_grid:
    title: The web's bars are given for both ways at once
    formula: given(d_web) or given(s_web) or given(Q_mesh)
  d_bv:
    title: Diameter of the web's vertical bars
    unit: mm
    may_be_given: true
    range: [4 mm, 40 mm]
    sizes: *web_diameters
    when: square_grid
    formula: d_web
  d_bh:
    title: Diameter of the web's horizontal bars
    unit: mm
    may_be_given: true
    range: [4 mm, 40 mm]
    sizes: *web_diameters
    when: square_grid
    formula: d_web
  s_v:
    title: Spacing of the web's vertical bars
    unit: mm
    may_be_given: true
    range: [30 mm, 1 m]
    sizes: *web_spacings
    when: square_grid
    formula: s_web
  s_h:
    title: Spacing of the web's horizontal bars
    unit: mm
    may_be_given: true
    range: [30 mm, 1 m]
    sizes: *web_spacings
    when: square_grid
    formula: s_web

  rho_v: {title: Ratio of the web's vertical bars, formula: "A_bars(2, d_bv) / (b_w * s_v)"}
  rho_h: {title: Ratio of the web's horizontal bars, formula: "A_bars(2, d_bh) / (b_w * s_h)"}

  caged:
    title: The section has boundary elements
    formula: (given(boundary_bars) or given(d_bL) or given(l_c) or given(d_bw) or given(s_w)) and boundary_bars > 0

  l_cage: {title: Length that a boundary element takes from the web, unit: mm, formula: l_c if caged else 0}

  b_0:
    title: Width of the confined core, between the hoops' axes
    unit: mm
    may_be_given: true
    range: [30 mm, 3 m]
    formula: b_c - 2 * cover - d_bw
  h_0:
    title: Length of the confined core, between the hoops' axes
    unit: mm
    may_be_given: true
    range: [30 mm, 20 m]
    formula: l_c - cover - d_bw / 2

  odd_bars: {title: Boundary bars that have no partner, formula: boundary_bars - 2 * floor(boundary_bars / 2)}
  bars_along: {symbol: n_along, title: Boundary bars along each face, formula: floor(boundary_bars / 2) + 2 - bars_across}
  pitch_along: {symbol: s_along, title: Distance between boundary bars along the wall, unit: mm, formula: (h_0 - d_bw - d_bL) / (bars_along - 1)}
  pitch_across: {symbol: s_across, title: Distance between boundary bars across the wall, unit: mm, formula: (b_0 - d_bw - d_bL) / (bars_across - 1)}
  pitch_odd:
    title: Distance between boundary bars on the side that has most room for the odd one
    symbol: s_odd
    unit: mm
    formula: max(pitch_along * (bars_along - 1) / bars_along, pitch_across * (bars_across - 1) / bars_across)

  A_boundary: {title: Area of the bars of one boundary element, unit: mm2, formula: "A_bars(boundary_bars, d_bL) if caged else 0"}
  rho_boundary: {title: Ratio of the bars of a boundary element, formula: A_boundary / (b_c * l_c)}

  web_start:
    title: Distance from the wall's start to the web's grids
    unit: mm
    formula: max(b_f, l_cage if start_caged else 0) if flanged else l_cage
  l_web: {title: Length of the web between boundary elements, unit: m, formula: l_w - web_start - l_cage}
  A_sv: {title: Area of the web's vertical bars, unit: mm2, formula: rho_v * b_w * l_web}

  start_caged:
    title: The wall's start has a boundary element
    formula: caged and (not flanged or junction == confined)

  A_flange_bars:
    title: Area of the flange's bars, beside its grids
    unit: mm2
    formula: A_bars(flange_bars, d_flange) if flange_bars > 0 else 0

refuse:
  - if: caged and boundary_bars < 2 * bars_across
    at: boundary_bars
    because: a cage needs at least bars_across bars at each of its two ends
  - if: caged and pitch_along - d_bL < max(d_bL, 20[mm])
    at: boundary_bars
    because: the bars do not fit along the boundary element, with one diameter and 20 mm clear between them
  - if: caged and pitch_across - d_bL < max(d_bL, 20[mm])
    at: d_bL
    because: the bars do not fit across the boundary element, with one diameter and 20 mm clear between them
  - if: caged and 2 * (cover + d_bw + d_bL) >= b_c
    at: cover
    because: the cover, hoops and bars do not fit the thickness of the boundary element
  - {if: caged and s_w <= d_bw, at: s_w, because: the hoops do not fit at this spacing}
  - {if: given(b_0) and b_0 >= b_c, at: b_0, because: the core does not fit the thickness of the wall}
  - {if: given(h_0) and 2 * h_0 >= l_w, at: h_0, because: the core does not fit the length of the wall}
  - {if: l_web <= 0, at: l_c, because: the boundary elements leave no web between them}
  - {if: caged and shape == barbell and l_c > l_barbell, at: l_c, because: the boundary element does not fit its barbell}
  - {if: 2 * (cover + d_bv + d_bh) >= b_w, at: cover, because: the cover and two grids of bars do not fit the web}
  - {if: "s_v - d_bv < max(d_bv, 20[mm])", at: s_v, because: the vertical bars do not fit at this spacing}
  - {if: "s_h - d_bh < max(d_bh, 20[mm])", at: s_h, because: the horizontal bars do not fit at this spacing}
  - {if: given(Q_mesh) and given(d_web), at: Q_mesh, because: "the web has both a mesh and bars; give one of them"}
  - if: flanged and flange_bars * (d_flange + max(d_flange, 20[mm])) > 2 * l_f
    at: flange_bars
    because: the bars do not fit along the two faces of the flange

examples:
  - title: Černac's boundary element
    given: {l_w: 5 m, b_w: 20 cm, cover: 20 mm, l_c: 759 mm, boundary_bars: 10Ø10, hoops: Ø6/51, web: 2xQ226}
    expect:
      {b_0: 154.0 mm, h_0: 736.0 mm, pitch_along: 180.0 mm, pitch_across: 138.0 mm, rho_boundary: 0.005174,
       rho_v: 0.002262, rho_h: 0.002262, l_web: 3.482 m, A_sv: 1575 mm2}
  - given:
      {l_w: 4 m, b_w: 20 cm, shape: barbell, b_barbell: 50 cm, l_barbell: 629 mm, cover: 25 mm, boundary_bars: 16Ø16, bars_across: 4,
       d_bw: 8 mm, l_c: 60 cm}
    expect: {b_0: 442.0 mm, h_0: 571.0 mm, bars_along: 6, pitch_along: 109.4 mm, pitch_across: 139.3 mm}
  - given: {l_w: 3 m, b_w: 25 cm, boundary_bars: 0, web_vertical: Ø10/150, web_horizontal: 2xØ8/200}
    expect: {caged: false, A_boundary: 0.0 mm2, l_web: 3.000 m, rho_v: 0.004189, rho_h: 0.002011}
  - {given: {web: ±Ø10/200, d_bh: 8 mm}, expect: {d_bv: 10.00 mm, d_bh: 8.000 mm, s_v: 200.0 mm, s_h: 200.0 mm}}
  - {given: {b_w: 20 cm}, expect: {d_bv: unknown, square_grid: false}}
  - {given: {d_web: 8 mm}, expect: {d_bv: 8.000 mm}}
  - {given: {s_web: 100 mm}, expect: {s_v: 100.0 mm}}
  - {given: {l_w: 5 m, b_w: 20 cm, shape: T, l_f: 5 m, b_f: 20 cm, l_c: 90 cm, boundary_bars: 12}, expect: {l_web: 3.900 m}}
  - given: {l_w: 5 m, b_w: 20 cm, shape: T, l_f: 5 m, b_f: 20 cm, l_c: 90 cm, boundary_bars: 12, junction: confined}
    expect: {l_web: 3.200 m}
  - {given: {web: 2xQ131}, expect: {d_web: 5.000 mm, s_web: 150.0 mm}}
  - {given: {web: 2xQ139}, expect: {d_web: 4.200 mm, s_web: 100.0 mm}}
  - {given: {web: 2xQ188}, expect: {d_web: 6.000 mm, s_web: 150.0 mm}}
  - {given: {web: 2xQ196}, expect: {d_web: 5.000 mm, s_web: 100.0 mm}}
  - {given: {web: 2xQ257}, expect: {d_web: 7.000 mm, s_web: 150.0 mm}}
  - {given: {web: 2xQ283}, expect: {d_web: 6.000 mm, s_web: 100.0 mm}}
  - {given: {web: 2xQ308}, expect: {d_web: 7.000 mm, s_web: 125.0 mm}}
  - {given: {web: 2xQ335}, expect: {d_web: 8.000 mm, s_web: 150.0 mm}}
  - {given: {web: 2xQ385}, expect: {d_web: 7.000 mm, s_web: 100.0 mm}}
  - {given: {web: 2xQ424}, expect: {d_web: 9.000 mm, s_web: 150.0 mm}}
  - {given: {web: 2xQ503}, expect: {d_web: 8.000 mm, s_web: 100.0 mm}}
  - {given: {web: 2xQ524}, expect: {d_web: 10.00 mm, s_web: 150.0 mm}}
  - {given: {web: 2xQ628}, expect: {d_web: 10.00 mm, s_web: 125.0 mm}}
  - {given: {web: 2xQ785}, expect: {d_web: 10.00 mm, s_web: 100.0 mm}}
  - title: Thirteen bars are six pairs and one more
    given: {b_0: 154 mm, h_0: 736 mm, boundary_bars: 13Ø10, d_bw: 6 mm}
    expect: {odd_bars: 1, bars_along: 6, pitch_along: 144.0 mm, pitch_odd: 120.0 mm, A_boundary: 1021.0 mm2}
  - {given: {b_0: 416 mm, h_0: 416 mm, boundary_bars: 13Ø10, d_bw: 6 mm}, expect: {pitch_odd: 200.0 mm}}
  - {given: {boundary_bars: 3}, expect: {refused: each of its two ends}}
  - {given: {boundary_bars: 4, bars_across: 3}, expect: {refused: each of its two ends}}
  - {given: {boundary_bars: 4}, expect: {caged: true}}
  - {given: {caged: true, d_bL: 10 mm, pitch_along: 29.9 mm}, expect: {refused: do not fit along}}
  - {given: {caged: true, d_bL: 25 mm, pitch_along: 49.9 mm}, expect: {refused: do not fit along}}
  - {given: {caged: true, d_bL: 10 mm, pitch_along: 30 mm}, expect: {caged: true}}
  - {given: {caged: true, d_bL: 10 mm, pitch_across: 29.9 mm}, expect: {refused: do not fit across}}
  - {given: {caged: true, d_bL: 25 mm, pitch_across: 49.9 mm}, expect: {refused: do not fit across}}
  - {given: {caged: true, d_bL: 10 mm, pitch_across: 30 mm}, expect: {caged: true}}
  - {given: {caged: true, d_bw: 10 mm, d_bL: 20 mm, b_w: 20 cm, b_0: 15 cm, cover: 70 mm}, expect: {refused: do not fit the thickness}}
  - {given: {caged: true, d_bw: 10 mm, d_bL: 20 mm, b_w: 20 cm, b_0: 15 cm, cover: 69 mm}, expect: {caged: true}}
  - {given: {caged: true, hoops: Ø25/25}, expect: {refused: hoops do not fit}}
  - {given: {caged: true, hoops: Ø25/26}, expect: {caged: true}}
  - {given: {caged: true, b_w: 20 cm, l_w: 2 m, b_0: 200 mm}, expect: {refused: core does not fit}}
  - {given: {caged: true, b_w: 20 cm, l_w: 2 m, h_0: 1 m}, expect: {refused: core does not fit}}
  - {given: {caged: true, b_w: 20 cm, l_w: 2 m, b_0: 199 mm, h_0: 0.99 m}, expect: {caged: true}}
  - {given: {caged: true, l_w: 2 m, l_c: 1 m}, expect: {refused: no web between}}
  - {given: {caged: true, l_w: 2 m, l_c: 0.99 m}, expect: {caged: true}}
  - {given: {caged: true, shape: barbell, l_barbell: 60 cm, l_c: 601 mm}, expect: {refused: its barbell}}
  - {given: {caged: true, shape: barbell, l_barbell: 60 cm, l_c: 600 mm}, expect: {caged: true}}
  - {given: {caged: true, b_w: 16 cm, d_bv: 10 mm, d_bh: 12 mm, cover: 58 mm}, expect: {refused: do not fit the web}}
  - {given: {caged: true, b_w: 16 cm, d_bv: 10 mm, d_bh: 12 mm, cover: 57 mm}, expect: {caged: true}}
  - {given: {caged: true, web_vertical: Ø16/35.9}, expect: {refused: vertical bars do not fit}}
  - {given: {caged: true, web_vertical: Ø25/49}, expect: {refused: vertical bars do not fit}}
  - {given: {caged: true, web_vertical: Ø16/36}, expect: {caged: true}}
  - {given: {caged: true, web_horizontal: Ø16/35.9}, expect: {refused: horizontal bars do not fit}}
  - {given: {caged: true, web_horizontal: Ø25/49}, expect: {refused: horizontal bars do not fit}}
  - {given: {caged: true, web_horizontal: Ø16/36}, expect: {caged: true}}
  - {given: {Q_mesh: 226, d_web: 8 mm}, expect: {refused: both a mesh and bars}}
  - {given: {shape: T, l_f: 0.9 m, flange_bars: 61Ø10}, expect: {refused: two faces}}
  - {given: {shape: T, l_f: 0.9 m, flange_bars: 37Ø25}, expect: {refused: two faces}}
  - {given: {flange_bars: 1Ø10, shape: T}, expect: {A_flange_bars: 78.54 mm2}}
  - {given: {pitch_along: 100 mm, bars_along: 4, pitch_across: 150 mm, bars_across: 3}, expect: {pitch_odd: 100.0 mm}}
  - {given: {shape: T, l_f: 1 m, b_f: 20 cm, flange_bars: 60Ø14}, expect: {refused: the bars do not fit along the two faces}}
  - {title: Bars with gaps of 20 mm fit, given: {shape: T, l_f: 1 m, b_f: 20 cm, flange_bars: 58Ø14}, expect: {flanged: true}}
