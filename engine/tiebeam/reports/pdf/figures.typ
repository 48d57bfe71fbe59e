// Plans, charts and sections. Python has placed everything, in units of about a pixel.
#import "text.typ": *

#let hatched = tiling(size: (4pt, 4pt), {
  place(rect(width: 4pt, height: 4pt, fill: rgb("#c0262d")))
  place(line(start: (0pt, 4pt), end: (4pt, 0pt), stroke: 0.7pt + white))
})
#let fills = (
  low: rgb("#a9cfe0"), mid: rgb("#4f93b8"), high: rgb("#173f63"), met: rgb("#d9dee4"),
  fail: hatched, incomplete: rgb("#f7d774"), out_of_range: rgb("#c7a8e8"), not_applicable: white,
)
#let orange = rgb("#b45f06")
#let pens = (
  main: 1.1pt + accent,
  second: (paint: soft, thickness: 0.8pt, dash: "dashed"),
  faint: (paint: ink, thickness: 0.5pt, dash: "dotted"),
  limit: (paint: orange, thickness: 1pt, dash: "dash-dotted"),
)
#let marks = (
  point: circle(radius: 2pt, fill: ink),
  failed: rotate(45deg, box(width: 7pt, height: 7pt, for turn in (0deg, 90deg) {
    place(center + horizon, line(length: 7pt, angle: turn, stroke: 1.2pt + tones.fail))
  })),
  reached: rotate(45deg, square(size: 4pt, stroke: 1pt + orange)),
)

#let put(x, y, body, side: center) = place(dx: x - 200pt, dy: y - 20pt, box(width: 400pt, height: 40pt, {
  if side == center { place(center + horizon, body) }
  else { place(side + horizon, dx: if side == left { 200pt } else { -200pt }, body) }
}))
#let path(points, unit, ..style) = place(curve(
  ..style,
  curve.move(points.first().map(at => at * unit)),
  ..points.slice(1).map(point => curve.line(point.map(at => at * unit))),
))
#let shape(points, unit, ..style) = place(polygon(..style, ..points.map(point => point.map(at => at * unit))))
#let caption(title) = block(below: 4pt, text(size: 9pt, weight: "bold", rich(title)))

#let shades(it) = block(sticky: true, text(size: 8.5pt, for (shade, meaning) in it.entries {
  box[#box(width: 12pt, height: 6pt, fill: fills.at(shade), stroke: 0.4pt) #rich(meaning)]
  h(1.2em)
}))

#let plan(it, room) = block(width: 100%, {
  let unit = calc.min(room / it.width, 205mm / it.height, 0.6pt)
  caption(it.title)
  set text(size: 12.5 * unit)
  align(center, box(width: it.width * unit, height: it.height * unit, {
    set align(top + left)
    if it.outline != () { shape(it.outline, unit, fill: wash, stroke: 0.4pt + rule) }
    for wall in it.walls {
      let part(start, length, ..style) = place(
        dx: start * unit, dy: -wall.thickness / 2 * unit,
        rect(width: length * unit, height: wall.thickness * unit, ..style),
      )
      place(dx: wall.x * unit, dy: wall.y * unit, rotate(wall.turn * 1deg, origin: top + left, box(width: 0pt, height: 0pt, {
        part(-wall.length / 2, wall.length, fill: fills.at(wall.shade), stroke: 0.4pt + ink)
        for (start, width) in wall.openings { part(start, width, fill: white, stroke: 0.3pt + soft) }
        for ((along, across), name) in wall.labels { put(along * unit, across * unit, rich(name)) }
      })))
    }
    let y = it.height - 8
    path(((34, y - 4), (34, y), (34 + it.bar, y), (34 + it.bar, y - 4)), unit, stroke: 0.5pt + soft)
    put((39 + it.bar) * unit, (y - 3) * unit, text(fill: soft, rich(it.scale)), side: left)
  }))
})

#let plans(it) = block(breakable: false, grid(
  columns: (1fr,) * it.abreast, ..it.plans.map(one => plan(one, 175mm / it.abreast)),
))

#let chart(it, room) = {
  let unit = room / it.width
  let (x0, x1, y0, y1) = it.frame
  let pen(is-zero) = if is-zero { 0.5pt + soft } else { 0.3pt + rule }
  caption(it.title)
  set text(size: 7.5pt)
  block(width: it.width * unit, height: it.height * unit, below: 3pt, {
    set text(size: calc.min(7.5pt, 15 * unit))
    for (x, figure, is-zero) in it.x.ticks {
      path(((x, y0), (x, y1)), unit, stroke: pen(is-zero))
      put(x * unit, (y1 + 12) * unit, rich(figure))
    }
    for (y, figure, is-zero) in it.y.ticks {
      path(((x0, y), (x1, y)), unit, stroke: pen(is-zero))
      put((x0 - 5) * unit, y * unit, rich(figure), side: right)
    }
    put((x0 + x1) / 2 * unit, (it.height - 11) * unit, rich(it.x.title))
    put(3 * unit, (y0 + y1) / 2 * unit, rotate(-90deg, rich(it.y.title)))
    for (style, points, _) in it.strokes {
      if style in marks { for (x, y) in points { put(x * unit, y * unit, marks.at(style)) } }
      else { path(points, unit, stroke: pens.at(style)) }
    }
  })
  for (style, _, meaning) in it.strokes.filter(one => one.last() != "") {
    let sample = if style in marks { marks.at(style) } else { line(length: 13pt, stroke: pens.at(style)) }
    box[#box(width: 13pt, height: 5pt, place(center + horizon, sample)) #rich(meaning)]
    h(0.9em)
  }
  if it.remark != "" { block(above: 5pt, text(fill: soft, rich(it.remark))) }
}

#let charts(it) = {
  let count = calc.max(2, it.charts.len())
  let drawn = it.charts.map(one => chart(one, 175mm / count - 2mm))
  block(breakable: false, above: 12pt, grid(columns: (1fr,) * count, gutter: 3mm, ..drawn))
}

#let section(it) = block(breakable: false, sticky: true, above: 12pt, {
  let unit = 175mm / it.width
  let xs = it.outline.map(point => point.first())
  let (x0, x1, y) = (calc.min(..xs), calc.max(..xs), it.height - 19)
  caption(it.title)
  set text(size: 7.5pt)
  block(width: it.width * unit, height: it.height * unit, below: 4pt, {
    shape(it.outline, unit, fill: wash, stroke: 0.5pt + ink)
    for (x, y, width, height) in it.hoops {
      place(dx: x * unit, dy: y * unit, rect(width: width * unit, height: height * unit, stroke: 0.5pt + accent))
    }
    for (x, y, radius) in it.bars {
      place(dx: (x - radius) * unit, dy: (y - radius) * unit, circle(radius: radius * unit, fill: ink))
    }
    for (x, anchor, note) in it.notes {
      put(x * unit, 10 * unit, rich(note), side: (start: left, end: right).at(anchor, default: center))
    }
    path(((x0, y - 4), (x0, y + 4), (x0, y), (x1, y), (x1, y - 4), (x1, y + 4)), unit, stroke: 0.4pt + soft)
    put((x0 + x1) / 2 * unit, (y + 11) * unit, rich(it.length))
  })
  text(fill: soft, rich(it.remark))
})

// The styles of the load path and the frame: the fill, and the pen with its thickness in units of the drawing.
#let grey = rgb("#8c96a3")
#let pen(paint, thickness, dash: none) = (paint: paint, thickness: thickness, dash: dash)
#let sketched = (
  ..("#d6e7f3", "#fbefcd", "#dcefd9", "#ebdff3", "#f9e0d3", "#d0efec").enumerate()
    .map(((at, tint)) => ("tint" + str(at), (rgb(tint), pen(grey, 0.5)))).to-dict(),
  typed: (rgb("#d9dee4"), pen(grey, 0.5)), bare: (wash, none), edge: (none, pen(ink, 0.8)),
  hole: (white, pen(ink, 0.8, dash: "densely-dashed")), support: (rgb("#3d4856"), none),
  plate: (rgb("#8a5a2b"), none), beam: (rgb("#7fb2d1"), pen(accent, 0.6)), opening: (white, pen(grey, 0.6)),
  above: (none, pen(tones.fail, 1.6, dash: "densely-dashed")), span: (none, pen(accent, 1.3)),
  load: (none, pen(orange, 3)), thin: (none, pen(soft, 1)),
  masonry: (rgb("#f6e8da"), pen(grey, 0.6)), concrete: (rgb("#dfe3e8"), pen(grey, 0.6)),
  level: (none, pen(soft, 0.6, dash: "dashed")), upright: (none, pen(accent, 1.6)),
  spandrel: (none, pen(rgb("#d9730d"), 2)), rigid: (none, pen(ink, 4)),
  junction: (none, pen(tones.pass, 1.6, dash: "dotted")), hinge: (white, pen(ink, 1)), clamped: (ink, none),
  grid: (none, pen(rgb("#e6eaee"), 1)), other: (none, pen(rgb("#b4bcc6"), 1)),
  idealised: (none, pen(ink, 1, dash: "densely-dashed")), elastic: (rgb("#dcefd9"), pen(grey, 0.6)),
  yielded: (rgb("#f7d774"), pen(grey, 0.6)), failed: (rgb("#d6484f"), pen(ink, 1)),
  bent: (none, pen(ink, 1.1)), sheared: (none, pen(ink, 1.1)),
)

#let drawn(it, unit) = {
  let (fill, pen) = sketched.at(it.style)
  let at(point) = point.map(one => one * unit)
  place(curve(
    fill: fill, fill-rule: if it.style.starts-with("tint") or it.style == "typed" { "even-odd" } else { "non-zero" },
    stroke: if pen != none { (..pen, thickness: pen.thickness * unit, join: "round") },
    ..it.lines.map(line => (curve.move(at(line.first())), line.slice(1).map(point => curve.line(at(point))))).flatten(),
  ))
}

#let key(it) = block(sticky: true, text(size: 8.5pt, for (sample, meaning) in it.entries {
  box[#box(width: 22 * 0.6pt, height: 6pt, drawn(sample, 0.6pt)) #rich(meaning)]
  h(1.2em)
}))

#let sketches(it) = {
  let unit = 175mm / it.line
  let sketch(one) = {
    caption(one.title)
    block(width: one.width * unit, height: one.height * unit, below: 4pt, {
      set text(size: 11.5 * unit)
      for shape in one.shapes { drawn(shape, unit) }
      for label in one.labels {
        let side = (start: left, end: right).at(label.anchor, default: center)
        put(label.x * unit, label.y * unit, rotate(label.turn * 1deg, rich(label.text)), side: side)
      }
    })
    text(size: 7.5pt, fill: soft, rich(one.remark))
  }
  block(breakable: false, above: 10pt, grid(
    columns: it.sketches.map(one => one.room * unit), column-gutter: it.gutter * unit, ..it.sketches.map(sketch),
  ))
}
