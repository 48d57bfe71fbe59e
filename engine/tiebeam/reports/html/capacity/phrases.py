"""Every fixed phrase of this section, each a whole message."""

from tiebeam.reports.html.idealisation.phrases import Phrase

CAPACITY = Phrase("Earthquake capacity")
INDEX = Phrase("Safety index")
INDEX_IS = Phrase(
    "The safety index is {0}. It is the ground acceleration that the building can take, over the one required."
)
INDEX_AT_MOST = Phrase("The safety index is undecided, and at most {0}.")
INDEX_UNDECIDED = Phrase("The safety index is undecided, because no mechanism is decided.")
WEAKEST_MECHANISM, WEAKEST_DIRECTION = (
    Phrase("Overturning governs, at {0}."),
    Phrase("The pushover in direction {0} governs."),
)
SPANS_OPEN = Phrase("The figures are those of floors that span two ways. Other ways of spanning may give lower ones.")
RATIO = Phrase("Capacity ratio")

OVERTURNING, MECHANISM = Phrase("Overturning"), Phrase("Mechanism")
MECHANISMS = Phrase("The weakest mechanisms")
MECHANISMS_CAPTION = Phrase(
    "The section shows the weakest mechanism, with its movement enlarged. The table gives the share of the weights "
    "that starts each mechanism, the acceleration that starts it, and the acceleration of the earthquake on it. "
    "The capacity ratio is by the better of the linear and the non-linear analysis."
)
MECHANISM_OF = Phrase("Mechanism {0}")
TIPS = Phrase("It starts at {0} of its weight, and takes {1} of the earthquake required. The blocks are {2} high.")
CRACKS = Phrase("{0} They crack at {1}.")
STANDING, MOVED, HINGE = Phrase("at rest"), Phrase("moving block"), Phrase("hinge")
HOLD, INERTIA = Phrase("tie or hold"), Phrase("inertia")
HELD, TIES = Phrase("held"), Phrase("ties, {0}")

CURVES, PUSH = Phrase("Capacity curves"), Phrase("Pushover")
CURVES_CAPTION = Phrase(
    "Each direction shows its weakest pushover, in front of the others. A bar is the displacement that the building "
    "can take at a limit state, and the mark on it is the target. DL is damage limitation, SD significant damage and "
    "NC near collapse. A limit state in brackets is not verified."
)
DIRECTION_PUSHED, PUSHES_OF = Phrase("Direction {0}, {1}"), Phrase("Direction {0}")
CURVE, IDEALISED, OTHER_CURVES = Phrase("capacity curve"), Phrase("idealised curve"), Phrase("other pushovers")
CAN_TAKE, TARGET_MET, TARGET_MISSED = Phrase("capacity"), Phrase("target that is met"), Phrase("target that is not met")
ROOF, SHEAR = Phrase("Roof displacement [mm]"), Phrase("Base shear [kN]")
STATES = {"DL": Phrase("DL"), "SD": Phrase("SD"), "NC": Phrase("NC")}
UNVERIFIED = Phrase("({0})")
AGAINST = Phrase("Target {0}, capacity {1}, ratio {2}")
TAKES = Phrase("It takes {0} of the earthquake required.")
FORCE_LIMITS = Phrase(
    "{0} The limit on the elastic force over the yield force sets that ratio, and not the displacement."
)
ENDINGS = {
    "strength_lost": Phrase("{0} The curve ends where the base shear has fallen too far."),
    "wall_lost": Phrase("{0} The curve ends where all the piers of a wall have failed in one storey."),
    "pier_crushed": Phrase("{0} The curve ends where a pier is crushed."),
    "secondary_wall": Phrase("{0} The curve ends where a secondary wall reaches its drift limit."),
}

DAMAGE = Phrase("Damage in direction {0}, {1}")
AT_TARGET = Phrase("The walls are drawn at the target displacement of {0}.")
AT_END = Phrase("The capacity curve ends at {0}, before the target displacement of {1}, and the walls are drawn there.")
AT_OWN_TARGETS = Phrase(
    "No rigid floor ties the lines of walls together, so each is drawn at its own target, or where its own curve ends."
)
UNDER_RIGID_FLOOR = Phrase(
    "The storeys under the highest rigid floor take no part in this push, and are drawn as elastic."
)
WALLS_DRAWN = Phrase("The drawings show the walls that run along the push, and any other with a damaged pier.")
ELASTIC, YIELDED, FAILED = Phrase("elastic"), Phrase("yielded"), Phrase("failed")
IN_BENDING, IN_SHEAR = Phrase("in bending"), Phrase("in shear")
PIERS_DAMAGED = Phrase("{0} Piers: {1} elastic, {2} yielded, {3} failed.")
