# A wall's section as lists: layers of concrete and rows of bars for the section analysis, and points for a drawing.
# Distances run along the wall from its start, and across it from the web's axis.
title: A concrete wall's section as layers and rows of bars
entity: rc_section

values:
  layer_widths:
    title: Widths of the layers of concrete
    unit: mm
    formula: "[l_f_eff if flanged else b_c, b_w, b_c]"
  layer_depths:
    title: Depths of the layers of concrete
    unit: mm
    formula: "[l_start, l_w - l_start - l_end, l_end]"

  cage_rows: {title: Rows of bars in the boundary element at the end, formula: bars_along if caged else 0}
  start_rows: {title: Rows of bars in the boundary element at the start, formula: bars_along if start_caged else 0}
  web_rows: {title: Rows of vertical bars in the web, formula: "max(1, floor(l_web / s_v + 0.5))"}
  flange_rows: {title: Rows of each kind of bar in the flange, formula: 1 if flanged else 0}
  first_row: {title: From the wall's end to its first bars, unit: mm, formula: cover + d_bw + d_bL / 2 if caged else 0}
  last_row:
    title: From the wall's end to the last bars of the boundary element
    unit: mm
    formula: first_row + (bars_along - 1) * pitch_along if caged else 0

  cage_depths:
    title: Places of the rows of boundary bars
    unit: mm
    formula: join(evenly(first_row, last_row, start_rows), evenly(l_w - first_row, l_w - last_row, cage_rows))
  web_depths:
    title: Places of the rows of web bars
    unit: mm
    formula: evenly(web_start + l_web / web_rows / 2, web_start + l_web - l_web / web_rows / 2, web_rows)
  cage_areas:
    title: Areas of the rows of one boundary element
    unit: mm2
    formula: >-
      join(join([A_bars(bars_across, d_bL)], evenly(A_bars(2, d_bL), A_bars(2, d_bL), bars_along - 2)),
      [A_bars(bars_across + odd_bars, d_bL)])

  bar_depths:
    title: Places of the rows of bars
    unit: mm
    cases:
      - when: flanged
        formula: join(join([b_f / 2, b_f / 2], cage_depths), web_depths)
      - formula: join(cage_depths, web_depths)
  caged_areas:
    title: Areas of the rows of the boundary elements, then of the web
    unit: mm2
    cases:
      - when: start_caged
        formula: join(join(cage_areas, cage_areas), web_areas)
      - when: caged
        formula: join(cage_areas, web_areas)
      - formula: web_areas
  web_areas: {title: Areas of the rows of web bars, unit: mm2, formula: "evenly(A_sv / web_rows, A_sv / web_rows, web_rows)"}
  bar_areas:
    title: Areas of the rows of bars
    symbol: A_rows
    unit: mm2
    formula: join([A_flange_grids, A_flange_bars], caged_areas) if flanged else caged_areas

  side_left:
    title: From the web's axis to the left edge of the wall's start
    unit: mm
    formula: l_f_eff - b_w / 2 if shape == L else at(layer_widths, 1) / 2
  side_right:
    title: From the web's axis to the right edge of the wall's start
    unit: mm
    formula: at(layer_widths, 1) - side_left
  outline_x:
    title: Corners of the outline, along the wall
    unit: mm
    formula: "[0[mm], l_start, l_start, l_w - l_end, l_w - l_end, l_w, l_w, l_w - l_end, l_w - l_end, l_start, l_start, 0[mm]]"
  outline_y:
    title: Corners of the outline, across the wall
    unit: mm
    formula: >-
      [side_left, side_left, b_w / 2, b_w / 2, b_c / 2, b_c / 2, -b_c / 2, -b_c / 2, -b_w / 2, -b_w / 2, -side_right, -side_right]
  row_x:
    title: Places of the pairs of bars in boundary elements and web, along the wall
    unit: mm
    formula: join(cage_depths, web_depths)
  cage_y: {title: From the web's axis to the boundary bars, unit: mm, formula: (b_0 - d_bw - d_bL) / 2 if caged else 0}
  web_y: {title: From the web's axis to its vertical bars, unit: mm, formula: b_w / 2 - cover - d_bh - d_bv / 2}
  row_y:
    title: Places of the pairs of bars, on both sides of the web's axis
    unit: mm
    formula: join(evenly(cage_y, cage_y, start_rows + cage_rows), evenly(web_y, web_y, web_rows))
  row_d:
    title: Diameters of the pairs of bars
    unit: mm
    formula: join(evenly(d_bL, d_bL, start_rows + cage_rows), evenly(d_bv, d_bv, web_rows)) if caged else evenly(d_bv, d_bv, web_rows)
  hoop_x:
    title: Ends of the hoops' axes along the wall, two for each boundary element
    unit: mm
    when: caged
    formula: >-
      join(evenly(cover + d_bw / 2, cover + d_bw / 2 + h_0, 2 if start_caged else 0),
      [l_w - cover - d_bw / 2 - h_0, l_w - cover - d_bw / 2])

refuse:
  - {if: not flanged and (given(flange_bars) or given(junction)), at: shape, because: flange_bars and junction need the shape T or L}

examples:
  - given: {l_w: 1.2 m, b_w: 20 cm, cover: 20 mm, l_c: 30 cm, boundary_bars: 6Ø10, d_bw: 6 mm, web_vertical: Ø8/310, d_bh: 10 mm}
    expect:
      {layer_widths: [200.0 mm, 200.0 mm, 200.0 mm], bar_depths: [31.0 mm, 161.5 mm, 292.0 mm, 1169.0 mm, 1038.5 mm, 908.0 mm, 450.0 mm,
       750.0 mm], bar_areas: [157.1 mm2, 157.1 mm2, 157.1 mm2, 157.1 mm2, 157.1 mm2, 157.1 mm2, 97.3 mm2, 97.3 mm2], row_y: [69.0 mm,
       69.0 mm, 69.0 mm, 69.0 mm, 69.0 mm, 69.0 mm, 66.0 mm, 66.0 mm], row_d: [10.0 mm, 10.0 mm, 10.0 mm, 10.0 mm, 10.0 mm, 10.0 mm,
       8.0 mm, 8.0 mm], hoop_x: [23.0 mm, 300.0 mm, 900.0 mm, 1177.0 mm]}
  - given: {l_w: 1 m, b_w: 20 cm, boundary_bars: 0, web: Ø8/400, cover: 20 mm}
    expect:
      {bar_depths: [166.7 mm, 500.0 mm, 833.3 mm], bar_areas: [83.78 mm2, 83.78 mm2, 83.78 mm2], row_d: [8.0 mm, 8.0 mm, 8.0 mm],
       row_y: [68.0 mm, 68.0 mm, 68.0 mm]}
  - {given: {l_web: 0.1 m, s_v: 400 mm}, expect: {web_rows: 1}}
  - {given: {l_web: 0.99 m, s_v: 400 mm}, expect: {web_rows: 2}}
  - entity: rc_case
    given:
      {l_w: 1.2 m, b_w: 20 cm, cover: 20 mm, l_c: 30 cm, boundary_bars: 6Ø10, d_bw: 6 mm, web_vertical: Ø8/310, d_bh: 10 mm, shape: L,
       l_f: 1.5 m, b_f: 20 cm, sole_web: true, h_w: 10 m, z: 6 m, flange_bars: 4Ø12, f_yd_web: 400 MPa, f_yd_boundary: 300 MPa}
    expect:
      {l_f_eff: 1.200 m, bar_depths: [100.0 mm, 100.0 mm, 1169.0 mm, 1038.5 mm, 908.0 mm, 375.0 mm, 725.0 mm], bar_areas: [389.2 mm2,
       452.4 mm2, 157.1 mm2, 157.1 mm2, 157.1 mm2, 113.5 mm2, 113.5 mm2], bar_f_yd: [400.0 MPa, 300.0 MPa, 300.0 MPa, 300.0 MPa,
       300.0 MPa, 400.0 MPa, 400.0 MPa], rho_flange: 0.003506, outline_y: [1100.0 mm, 1100.0 mm, 100.0 mm, 100.0 mm, 100.0 mm, 100.0 mm,
       -100.0 mm, -100.0 mm, -100.0 mm, -100.0 mm, -100.0 mm, -100.0 mm], hoop_x: [900.0 mm, 1177.0 mm]}
  - given: {l_w: 4 m, b_w: 20 cm, shape: barbell, b_barbell: 50 cm, l_barbell: 60 cm}
    expect:
      {layer_depths: [600.0 mm, 2800.0 mm, 600.0 mm], outline_x: [0.0 mm, 600.0 mm, 600.0 mm, 3400.0 mm, 3400.0 mm, 4000.0 mm, 4000.0 mm,
       3400.0 mm, 3400.0 mm, 600.0 mm, 600.0 mm, 0.0 mm], outline_y: [250.0 mm, 250.0 mm, 100.0 mm, 100.0 mm, 250.0 mm, 250.0 mm,
       -250.0 mm, -250.0 mm, -100.0 mm, -100.0 mm, -250.0 mm, -250.0 mm]}
  - {given: {boundary_bars: 10Ø10, bars_across: 3}, expect: {cage_areas: [235.6 mm2, 157.1 mm2, 157.1 mm2, 235.6 mm2]}}
  - {given: {boundary_bars: 7Ø10}, expect: {cage_areas: [157.1 mm2, 157.1 mm2, 235.6 mm2]}}
  - {given: {flange_bars: 4}, expect: {refused: need the shape T or L}}
  - {given: {junction: confined}, expect: {refused: need the shape T or L}}
  - {given: {caged: false}, expect: {first_row: 0.0 mm, last_row: 0.0 mm, cage_y: 0.0 mm}}
  - {given: {l_web: 50 mm, s_v: 200 mm}, expect: {web_rows: 1.00}}
