"""Every fixed phrase of the PDF, each a whole message. `{0}` is the first value that it is called with."""

from tiebeam.results.statuses import Status
from tiebeam.trace.calculation.expressions import Expression, Figure, Message, Text


class Phrase(Message):
    __slots__ = ()

    def __call__(self, *values: Expression | str | int) -> Message:
        return Message(self.template, tuple(map(_expression, values)))


def count(number: int) -> Figure:
    return Figure(number, written=f"{number:,}".replace(",", "\u202f"))


def _expression(value: Expression | str | int) -> Expression:
    return Text(value) if isinstance(value, str) else count(value) if isinstance(value, int) else value


# The first page
REPORT = Phrase("Structural calculation")
TITLE_BLOCK = {
    "address": Phrase("Address"),
    "client": Phrase("Client"),
    "number": Phrase("Project number"),
    "revision": Phrase("Revision"),
    "date": Phrase("Date"),
}
MODEL, SCOPE, ANNEX = Phrase("Model"), Phrase("Scope"), Phrase("National annex")
VERDICTS = {"pass": Phrase("PASS"), "fail": Phrase("FAIL"), "incomplete": Phrase("INCOMPLETE")}
PASSES = Phrase("Every check in scope that applies passes.")
FAILS = Phrase("The structure does not meet the requirements that were checked.")
IS_INCOMPLETE = Phrase("The structure is not verified: not everything in scope could be checked.")
NOTHING_CHECKED = Phrase("The structure is not verified: no check in scope applies to this model.")
COUNTS = {
    Status.FAIL: Phrase("Findings that fail: {0}."),
    Status.OUT_OF_RANGE: Phrase("Findings outside the range of their method: {0}."),
    Status.INCOMPLETE: Phrase("Findings that lack an input: {0}."),
    Status.PASS: Phrase("Findings that pass: {0}."),
}
HIGHEST = Phrase("Highest utilisation of resistance: {0} ({1}: {2}).")
WORST = Phrase("Worst failure: {0} ({1}).")
SCOPE_LIMITED = Phrase("The scope is limited. Checks that apply but do not count for the verdict: {0}.")
FAIL_OUTSIDE = Phrase("Checks that FAIL outside the scope: {0}.")
SCOPE_LEAVES_OUT = Phrase("Some elements need these checks, which the scope leaves out: {0}.")
SKIPPED_COUNT = Phrase("Imported elements that could not be checked: {0}.")
FALLEN_COUNT = Phrase("Recommended values that stand in for those of annex {0}: {1}.")
UNCONFIRMED_COUNT = Phrase("Unconfirmed rules, to be compared with the printed standards before signing: {0}.")
REPLACED_COUNT = Phrase("Values given in place of derived ones: {0}.")
SET_BY_MODEL = Phrase("National parameters set by the model: {0}.")
DECLARED_COUNT = Phrase("Declarations of the engineer, which are taken on trust: {0}.")
CHECKED_BY_WORD = Phrase("These checks pass on the strength of one: {0}.")
IMPORT_COUNT = Phrase("Remarks on what was read from other programs, or left out of it: {0}.")
ALL_CHECKS, ALL_CHECKS_OF = Phrase("All checks"), Phrase("All checks of {0}")
CONTENTS = Phrase("Contents")
NAME, DATE, SIGNATURE = Phrase("Name"), Phrase("Date"), Phrase("Signature and stamp")
SIGNERS = {"engineer": Phrase("Prepared"), "checker": Phrase("Checked"), "approver": Phrase("Approved")}
VERDICT_IS = Phrase("Verdict: {0}")
MADE_BY = Phrase("Tiebeam {0}, rules {1}, model {2}")
PAGE = Phrase("Page {0} of {1}")

# Anywhere
STATUSES = {
    Status.PASS: Phrase("pass"),
    Status.FAIL: Phrase("FAIL"),
    Status.INCOMPLETE: Phrase("incomplete"),
    Status.OUT_OF_RANGE: Phrase("out of range"),
    Status.NOT_APPLICABLE: Phrase("not checked"),
}
AS_DECLARED = Phrase("as declared")
YES, NO, THE_BUILDING = Phrase("yes"), Phrase("no"), Phrase("The building")
AND_MORE, MISSING = Phrase("{0} and {1} more"), Phrase("missing {0}")
ROWS_LEFT_OUT = Phrase("Further rows that are not printed: {0}.")
ELEMENT, ELEMENTS, CHECK, CLAUSE = Phrase("Element"), Phrase("Elements"), Phrase("Check"), Phrase("Clause")
MEANING, VALUE, RESULT, FINDINGS = Phrase("Meaning"), Phrase("Value"), Phrase("Result"), Phrase("Findings")
DEMAND, CAPACITY, UTILISATION = Phrase("Demand"), Phrase("Capacity"), Phrase("Utilisation")

# Results
RESULTS = Phrase("Summary of the results")
BY_CAUSE, CAUSE = Phrase("What does not pass, by cause"), Phrase("Cause, and its worst finding")
MORE_CHECKS = Phrase("{0} (and further checks: {1})")
TO_SUPPLY = Phrase("Inputs to supply")
SKIPPED, REASON = Phrase("Not taken from the imported file"), Phrase("Reason")
OUTSIDE_SCOPE, NOT_RUN = Phrase("Checks outside the scope"), Phrase("not run")
RESISTANCES, DETAILS = Phrase("Checks of resistance"), Phrase("Checks of details and of conditions")
OPEN_DETAILS = Phrase("Checks of details and of conditions that do not pass")
HOW_TO_READ = Phrase(
    "A finding is one check of one element in one load case. Each row gives the worst finding of its check. "
    "The utilisation is the demand divided by the capacity, and the last column names its sheet, if it has one."
)
SEE = Phrase("See")

# Standards
STANDARDS, STANDARD, TITLE = Phrase("Standards"), Phrase("Standard"), Phrase("Title")
CLAUSES_APPLIED = Phrase("Clauses applied: {0}.")
BY_ENGINEER, NOT_COVERED = Phrase("Clauses left to the engineer"), Phrase("Clauses that no rule covers")
ONLY_THESE = Phrase("The verdict speaks only of the checks in this document, and of the structure as it is described.")

# The structure
GEOMETRY, BUILDING, STOREYS, PLANS = Phrase("Geometry"), Phrase("Building"), Phrase("Storeys"), Phrase("Plans")
ONLY_USED = Phrase("This document lists the data and values that the checks have used. A dash stands for any other.")
PLAN_CAPTION = Phrase(
    "Each wall shows its worst finding. Where all pass, that is its highest utilisation of resistance."
)
NOT_ON_WALLS = Phrase("These checks do not pass, and belong to no single wall, so no wall shows them: {0}.")
UP_TO, ONLY_DETAILS = Phrase("utilisation up to {0}"), Phrase("only details are checked")
SCALE = Phrase("{0}; x →, y ↑")
MATERIALS, ALL_ALIKE = Phrase("Materials"), Phrase("The same for all ({0})")
LOADS, FLOOR_LOADS = Phrase("Loads and combinations"), Phrase("Loads on the floors")
SNOW, WIND, EARTH, EARTHQUAKE = Phrase("Snow"), Phrase("Wind"), Phrase("Earth pressure"), Phrase("Earthquake")
OTHER_DATA, SOURCE = Phrase("Other data"), Phrase("Source")
COMBINATIONS = Phrase("Combinations")
COMBINATIONS_CAPTION = Phrase(
    "G is permanent, Q imposed, S snow, W wind and E the earthquake. Each member is checked for those of these sums "
    "whose actions reach it, with the combination factors of the floors that it carries."
)
ANALYSIS, MODELLING = Phrase("Analysis"), Phrase("Structural model")
BY_FRAME = Phrase(
    "Horizontal forces are shared among the members by a linear elastic spatial frame of the whole building. "
    "That frame is Tiebeam's method, and is described in its manual."
)
MASSES, DIRECTION = Phrase("Masses and centres"), Phrase("Direction {0}")
STOREY_RESPONSE, MODES = Phrase("Storey forces and displacements"), Phrase("Modes of vibration")
DIAGRAMS = Phrase("Diagrams")

# Walls
WALLS, WALL, STANDS_ON = Phrase("Walls and other members"), Phrase("Wall"), Phrase("On")
STOREY, NO_STOREY = Phrase("Storey {0}"), Phrase("Walls")
RESISTANCE_COLUMNS = {
    "vertical": Phrase("Axial"),
    "shear": Phrase("Shear"),
    "bending": Phrase("Bend."),
    "lateral": Phrase("Face"),
    "": Phrase("Other"),
}
WALLS_CAPTION = Phrase(
    "The columns before the result give the highest utilisation over all load cases: under axial force, in shear and "
    "in bending in the wall's plane, under load on its face, and in any other check of resistance. The result covers "
    "every check of the wall, those of its details too. A question mark is a check that could not be completed."
)
GOVERNING_CHECK = Phrase("Governing check")
CONCRETE_DIAGRAMS = Phrase("Sections and diagrams of the concrete walls")
MOST_DRAWN = Phrase("At most {0} walls are drawn, those that are worst off.")

# Calculations
CALCULATIONS, FAILURES = Phrase("Governing calculations"), Phrase("Calculations of the failures")
CALCULATIONS_CAPTION = Phrase(
    "The choices of materials and methods are those of the earlier sections. "
    "Each check is worked for the element and the load case that govern it. A step that an earlier calculation has "
    "worked with the same numbers is quoted by its result."
)
FURTHER = Phrase("Further checks of resistance")
FURTHER_CAPTION = Phrase(
    "These show their last steps only, as a check of the same kind that is used more is worked above."
)
CALCULATION = Phrase("Calculation")
DETAILS_CAPTION = Phrase(
    "Each check that has no failure is shown for the element that comes nearest to its limit, with its last steps."
)
FAILURES_CAPTION = Phrase("Each element is worked in the worst load case of each check that it fails.")
FAILURES_LEFT_OUT = Phrase("Further failures, which are listed here but not worked: {0}.")
OTHERS_OPEN = Phrase("Findings of this check that could not be completed: {0}.")
AS_BEFORE, IN_CASE = Phrase("{0} (as in {1})"), Phrase("case {0}")
NOT_MET, IS_UNKNOWN = Phrase("NOT MET"), Phrase("unknown")

# Requirements and assumptions
DRAWINGS, TIE_COLUMNS = Phrase("Requirements on the drawings"), Phrase("Tie-columns")
TIES_CAPTION = Phrase(
    "The result holds only if the drawings show these columns. The sides are along and across the first wall named. "
    "Each column stands at the x and y given, in metres."
)
TIES_ALIKE = Phrase("Storeys {0}: {1}, bars {2}, stirrups {3}")
SECONDARY = Phrase("Secondary walls and piers")
SECONDARY_CAPTION = Phrase(
    "These are too short to be shear walls. They are checked for their own loads, and resist no earthquake: {0}."
)
BASIS = Phrase("Assumptions and given values")
DECLARED, ASSUMED = Phrase("Declared by the engineer"), Phrase("Assumed by default")
REPLACED = Phrase("Given in place of a derived value")
REPLACED_CAPTION = Phrase("Each row shows the element on which the two differ most.")
GIVEN, DERIVED = Phrase("Given"), Phrase("Derived")
PARAMETERS, SET_BY, CONFIDENCE = Phrase("National parameters"), Phrase("Set by"), Phrase("Confidence")
SETTERS = {"model": Phrase("the model"), "annex": Phrase("the annex"), "recommended": Phrase("recommended")}
CONFIDENCES = {
    "confirmed": Phrase("confirmed"),
    "secondary": Phrase("secondary source"),
    "unconfirmed": Phrase("unconfirmed"),
}
CONFIDENCE_CAPTION = Phrase(
    "A confirmed value has two sources, or one that quotes the clause. A secondary one has one source."
)
FALLEN_CAPTION = Phrase("Annex {0}, as Tiebeam holds it, does not set the values that are marked as recommended.")
UNCONFIRMED = Phrase("Unconfirmed rules")
UNCONFIRMED_CAPTION = Phrase(
    "These rules were recalled, and not seen in a source. Compare them with the printed standard before signing."
)
OWN_METHODS = Phrase("No clause")
SUBJECT, NOTE = Phrase("Subject"), Phrase("Note")
NOTES, IMPORT = Phrase("Notes on the methods"), Phrase("How the input was read")
RECORD, FILE, RULES = Phrase("Record of the input"), Phrase("File"), Phrase("Rules, with annex {0}")
HASH = Phrase("SHA-256")
