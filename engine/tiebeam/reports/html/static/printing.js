// Adds the calculation sheets when the page is printed, and says which it holds and which it lacks.

const MOST_LACKING_NAMED = 40;

function findingsToPrint(report, table, choice) {
  if (choice === "listed") return table.listed;
  if (choice === "none") return [];
  const links = $$(choice === "governing" ? ".checks td:nth-child(2) a" : ".checks .resistance td:nth-child(2) a");
  const failures = report.findings.filter((finding) => finding.status === "fail" && finding.governing);
  return [...new Set([...failures, ...links.map((link) => report.find(decodedParts(link.hash.slice(1))))])];
}

function printedCalculations(report, table) {
  const choice = $("#print-choice");
  const wanted = findingsToPrint(report, table, choice.value);
  const [held, lacking] = [true, false].map((has) => wanted.filter((finding) => report.hasSheet(finding) === has));
  const names = lacking.slice(0, MOST_LACKING_NAMED).map((finding) => `${finding.part.name} (${finding.sheet.name})`);
  const named = lacking.length > names.length ? say("{0} and {1} more", names.join(", "), thousands(lacking.length - names.length)) : names.join(", ");
  return [
    el("p.remark", say("Printed here: the calculations of {0} ({1}). A value that is marked “from its own sheet” is worked in the HTML report.", choice.selectedOptions[0].text, thousands(held.length))),
    lacking.length > 0 && el("p.warning", say("The report holds no sheet for {0} of the findings that were asked for, so these are not printed: {1}. The command tiebeam explain prints any of them.", thousands(lacking.length), named)),
    held.map((finding) => el("article", calculationHead(finding, "h3"), sheetOf(finding), outcomeOf(finding))),
  ];
}

function preparePrinting(report, table) {
  const section = $("#calculations");
  let listedOnScreen;
  $("#print").addEventListener("click", () => print());
  rememberControl($("#print-choice"));
  addEventListener("beforeprint", () => {
    listedOnScreen ??= table.listed.length;
    if ($("#viewer").open) return;
    table.drawForPrint();
    $("div", section).replaceChildren(el("div", printedCalculations(report, table)));
  });
  addEventListener("afterprint", () => {
    table.draw(listedOnScreen ?? table.listed.length);
    listedOnScreen = undefined;
  });
}
