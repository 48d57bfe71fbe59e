// Colours and styled runs. What Python sends is only ever shown as a string, and is never read as markup.

#let ink = rgb("#1b2430")
#let soft = rgb("#4f5966")
#let rule = rgb("#c9cfd6")
#let wash = rgb("#eef1f4")
#let accent = rgb("#14508c")
#let tones = (pass: rgb("#1c6b45"), fail: rgb("#b3202a"), incomplete: rgb("#80570a"), out_of_range: rgb("#69399b"))

#let styles = (
  italic: text.with(style: "italic"),
  strong: text.with(weight: "bold"),
  sub: sub.with(typographic: false, size: 0.72em, baseline: 0.2em),
  super: super.with(typographic: false, size: 0.72em),
  whole: box,
  soft: text.with(fill: soft, weight: "regular"),
  aside: text.with(fill: soft, size: 7.5pt),
  small: text.with(size: 7.5pt),
  warning: text.with(fill: tones.incomplete, style: "italic"),
  code: text.with(font: "DejaVu Sans Mono", size: 0.82em),
  pass: text.with(fill: tones.pass),
  fail: text.with(fill: tones.fail, weight: "bold"),
  incomplete: text.with(fill: tones.incomplete, weight: "bold"),
  out_of_range: text.with(fill: tones.out_of_range, weight: "bold"),
  not_applicable: text.with(fill: soft),
  reference: number => link(label("sheet-" + number), text(fill: accent, "C" + number)),
  page: _ => context counter(page).display(),
  pages: _ => context counter(page).final().first(),
)

#let rich(runs) = if type(runs) == str { runs } else {
  for run in runs { if type(run) == str { run } else { styles.at(run.style)(rich(run.runs)) } }
}
