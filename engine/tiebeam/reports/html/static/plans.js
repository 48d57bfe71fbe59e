// Lets the plans and tiles show one check in place of the worst of all.

function lookOf(finding) {
  if (!finding || finding.status === "not_applicable") {
    return { classes: "mark not_applicable", href: null, label: SIGNS.get("not_applicable"), meaning: say("not checked") };
  }
  const { status, utilisation, shade, part, about } = finding;
  return {
    classes: `mark ${shade}`,
    href: `#${finding.address}`,
    label: (status === "pass" && utilisation) || `${SIGNS.get(status)} ${utilisation}`.trim(),
    meaning: `${part.name}: ${spoken(status)}, ${about.title}`,
  };
}

function lookAsWritten(mark) {
  const meaning = mark.getAttribute("title") ?? $("title", mark).textContent;
  return { classes: mark.getAttribute("class"), href: mark.getAttribute("href"), label: $(".figure", mark).textContent, meaning };
}

function paint(mark, { classes, href, label, meaning }) {
  mark.setAttribute("class", classes);
  if (href) mark.setAttribute("href", href);
  else mark.removeAttribute("href");
  $(".figure", mark).textContent = label;
  if (mark.hasAttribute("title")) mark.title = meaning;
  else $("title", mark).textContent = meaning;
}

function offerChecksOnPlans(report, choice) {
  const applied = report.checks.filter((sheet) => report.stepsOf(sheet).some(STATUS_FILTERS.applies));
  applied.sort((a, b) => naturally(a.name, b.name));
  const options = applied.map((sheet) => el("option", { value: sheet.name }, `${sheet.name}: ${sheet.about.title}`));
  choice.append(el("option", { value: "" }, say("All checks")), ...options);
  const caption = $("#plan-caption");
  const captionAsWritten = caption.textContent;
  let marks;

  const repaint = () => {
    marks ??= $$(".mark").map((mark) => [mark, lookAsWritten(mark)]);
    const sheet = applied.find(({ name }) => name === choice.value);
    const governing = sheet ? report.stepsOf(sheet).filter((finding) => finding.governing) : [];
    const byElement = new Map(governing.map((finding) => [`${finding.part.top.entity} ${finding.part.top.row}`, finding]));
    caption.textContent = sheet ? say("Each element shows one check only: {0}.", sheet.about.title) : captionAsWritten;
    for (const [mark, asWritten] of marks) {
      paint(mark, sheet ? lookOf(byElement.get(`${mark.dataset.entity} ${mark.dataset.row}`)) : asWritten);
    }
  };
  rememberControl(choice);
  choice.addEventListener("change", repaint);
  if (choice.value) repaint();
}
