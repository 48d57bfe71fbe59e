// The layout of the PDF. It has no words of its own: they all come from document.py, as JSON.
#import "text.typ": *
#import "figures.typ"

#let report = json(bytes(sys.inputs.report))
#let language = json(bytes(sys.inputs.language))
#let tone = tones.at(report.verdict)

#set document(title: report.title, date: none, keywords: "Tiebeam result")
#set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: 10pt, fill: ink, number-width: "tabular")
#set text(lang: language.code)
#set par(leading: 0.5em, spacing: 0.8em)
#set page(
  paper: "a4",
  margin: (left: 22mm, right: 13mm, top: 21mm, bottom: 19mm),
  header: {
    set text(size: 8.5pt, fill: soft)
    block(stroke: (bottom: 0.4pt + rule), inset: (bottom: 4pt), width: 100%)[
      #context if counter(page).get().first() > 1 { rich(report.running) } #h(1fr) #text(fill: tone, weight: "bold", rich(report.verdict_is))
    ]
  },
  footer: text(size: 8pt, fill: soft)[#rich(report.made_by) #h(1fr) #rich(report.page)],
)
#set heading(numbering: "1.1")
#show heading.where(level: 1): set text(size: 14pt)
#show heading.where(level: 1): set block(above: 18pt, below: 9pt)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 2): set block(above: 11pt, below: 6pt)

#let front(it) = {
  v(4mm)
  text(size: 12pt, fill: soft, tracking: 0.06em, upper(rich(it.kind)))
  block(above: 10pt, below: 14pt, text(size: if report.title.len() > 100 { 14pt } else { 22pt }, weight: "bold", rich(report.title)))
  table(
    columns: (32mm, 1fr), inset: (x: 0pt, y: 4.5pt), stroke: (y: 0.4pt + rule, x: none),
    ..it.fields.map(((name, value)) => (text(fill: soft, rich(name)), rich(value))).flatten(),
  )
  // A result that is no pass is white on a solid bar, which still shows in a grey copy.
  let passes = report.verdict == "pass"
  block(above: 16pt, below: 16pt, width: 100%, stroke: (if passes { 1pt } else { 2.5pt }) + tone, breakable: false, {
    block(width: 100%, inset: 10pt, below: 0pt, fill: if passes { tone.lighten(90%) } else { tone }, {
      set text(fill: if passes { tone } else { white }, weight: "bold")
      grid(
        columns: (auto, 1fr), column-gutter: 14pt, align: horizon,
        text(size: if passes { 20pt } else { 26pt }, rich(it.verdict)), text(size: 12pt, rich(it.meaning)),
      )
    })
    block(inset: 10pt, above: 0pt, { par(rich(it.figures)); list(..it.warnings.map(rich)) })
  })
  if language.notice != "" { block(below: 12pt, text(size: 8.5pt, fill: soft, language.notice)) }
  block(below: 8pt, text(size: 12pt, weight: "bold", rich(it.contents)))
  outline(title: none, depth: 1)
  v(1fr)
  block(breakable: false, table(
    columns: (22mm, 1fr, 26mm, 62mm), rows: (auto, ..it.signers.map(_ => 17mm)), align: horizon, stroke: 0.4pt + soft,
    [], ..it.signature_header.map(name => text(fill: soft, rich(name))),
    ..it.signers.map(((role, name)) => (text(fill: soft, rich(role)), rich(name), [], [])).flatten(),
  ))
  pagebreak(weak: true)
}

#let listing(it) = {
  let kinds = it.columns.clusters()
  // A row stays on one page, unless it might be taller than a page.
  let cells(row) = {
    let is-long = row.any(cell => cell.len() > if type(cell) == str { 600 } else { 80 })
    row.map(cell => table.cell(breakable: is-long, rich(cell)))
  }
  let is-dense = kinds.len() > 12
  set text(size: if is-dense { 8pt } else { 8.5pt })
  set par(leading: 0.42em)
  block(breakable: it.rows.len() > 6, table(
    columns: kinds.map(kind => (w: 1fr, n: 0.8fr, m: 1.5fr, M: 2.1fr, W: 3fr).at(kind, default: auto)),
    align: kinds.map(kind => if kind in "rn" { right } else { left }),
    inset: (x: if is-dense { 3.5pt } else { 4.5pt }, y: 2.5pt),
    stroke: (x: none, y: 0.3pt + rule),
    fill: (_, row) => if row == 0 { wash },
    table.header(..it.header.map(cell => text(weight: "bold", rich(cell)))),
    ..it.rows.map(cells).flatten(),
    ..if it.legend != "" {
      let legend = (styles.aside)(rich(it.legend))
      (table.footer(repeat: false, table.cell(colspan: kinds.len(), stroke: (bottom: none), legend)),)
    },
  ))
}

#let pairs(it) = {
  let half = calc.ceil(it.rows.len() / 2)
  let cells(at) = it.rows.at(at, default: ("", "")).map(cell => table.cell(breakable: false, rich(cell)))
  set text(size: 8.5pt)
  set par(leading: 0.42em)
  block(breakable: half > 6, table(
    columns: (1fr, auto, 4mm, 1fr, auto), align: (left, right, left, left, right),
    inset: (x: 4pt, y: 2.6pt), stroke: (x: none, y: 0.3pt + rule),
    table.header(table.cell(colspan: 5, fill: wash, text(weight: "bold", rich(it.title)))),
    ..range(half).map(at => (cells(at), [], cells(at + half))).flatten(),
  ))
}

#let remark(it) = block(sticky: true, text(size: 9pt, fill: soft, rich(it.text)))

#let sums(it) = {
  let (count, length) = (4, calc.ceil(it.sums.len() / 4))
  set text(size: 8.5pt)
  grid(columns: (1fr,) * count, gutter: 5pt, ..range(length).map(row => {
    range(count).map(column => rich(it.sums.at(column * length + row, default: "")))
  }).flatten())
}

#let folded(it) = {
  set text(size: 7.5pt)
  block(sticky: true, below: 4pt, text(style: "italic", rich(it.title)))
  grid(columns: it.parts.len(), column-gutter: 5mm, ..it.parts.map(part => table(
    columns: it.header.len(), align: right, inset: (x: 2.5pt, y: 2pt), stroke: (x: none, y: 0.3pt + rule),
    table.header(..it.header.map(cell => table.cell(fill: wash, rich(cell)))),
    ..part.map(row => row.map(rich)).flatten(),
  )))
}

// The symbol, its working, and what it is and follows.
#let working(rows) = {
  let meaning(row) = (styles.aside)(rich(row.meaning))
  let cells(row) = if row.kind == "figure" {
    (rich(row.name), rich(row.text), grid.cell(colspan: 2, meaning(row)))
  } else if row.kind == "step" {
    (rich(row.name), grid.cell(colspan: 2, rich(row.text)), meaning(row))
  } else if row.kind == "comparison" and row.meaning != "" {
    (grid.cell(colspan: 3, rich(row.text)), meaning(row))
  } else {
    grid.cell(colspan: 4, if row.kind == "folded" { folded(row) } else { rich(row.text) })
  }
  set text(size: 8.5pt)
  set par(leading: 0.5em)
  set grid.cell(breakable: rows.any(row => row.kind == "folded"))
  grid(columns: (auto, 24mm, 1fr, 56mm), column-gutter: (3pt, 0pt, 8pt), row-gutter: 5pt, ..rows.map(cells).flatten())
}

#let sheet(it) = {
  let fails = it.status == "fail"
  block(sticky: true, breakable: false, above: 13pt, below: 6pt, {
    block(width: 100%, below: 4pt, inset: 4pt, fill: if fails { tones.fail.lighten(88%) } else { wash }, grid(
      columns: (1fr, auto), column-gutter: 8pt,
      [#heading(level: 2, numbering: none, text(size: 10pt)[C#it.number #h(0.5em) #rich(it.title)])
        #label("sheet-" + str(it.number))],
      text(weight: "bold", rich(it.outcome)),
    ))
    block(inset: (x: 4pt), text(size: 9pt, rich(it.subject)))
  })
  for (at, group) in it.groups.enumerate() {
    let is-small = group.rows.len() < 7 and group.rows.all(row => row.kind != "folded")
    let is-short = is-small and group.rows.len() < 4
    let stays-with-next = at < it.groups.len() - 1 and (is-short and at < 2 or is-small and at == it.groups.len() - 2)
    block(spacing: 6pt, inset: (left: 4pt), breakable: not is-short, sticky: stays-with-next, grid(
      columns: (17mm, 1fr), column-gutter: 3pt,
      text(size: 8pt, style: "italic", fill: accent, rich(group.title)), working(group.rows),
    ))
  }
}

#let kinds = (
  key: figures.key,
  sketches: figures.sketches,
  heading: it => heading(level: it.level, rich(it.title)),
  paragraph: it => par(text(size: 9.5pt, rich(it.text))),
  remark: remark,
  table: listing,
  pairs: pairs,
  sums: sums,
  sheet: sheet,
  shades: figures.shades,
  plans: figures.plans,
  charts: figures.charts,
  section: figures.section,
)

#front(report.front)
#for one in report.blocks { kinds.at(one.kind)(one) }
