"""Signs that a table's cases are not what the model takes them for. The shares here are Tiebeam's own."""

import math
import re
from collections.abc import Mapping
from statistics import fmean

from tiebeam.documents.phrases import worded
from tiebeam.readers.exports.format_file import Format
from tiebeam.readers.exports.load_cases import LoadCase, Place
from tiebeam.readers.exports.pairing import largest
from tiebeam.readers.tables.doubts import Doubts
from tiebeam.rule_names import Direction

_SEISMIC = "seismic"
_LEAST_WEIGHT = 0.2  # of the heaviest case
_LEAST_SHEAR = 0.5  # of that across it, in the same case; an earthquake across it brings about 0.3


def doubt_names(cases: Mapping[str, LoadCase], format: Format, doubts: Doubts) -> None:
    """In another situation, an earthquake's shear is not magnified, and its axial force not limited."""
    misplaced = [
        name
        for name, case in cases.items()
        if case.situation not in (_SEISMIC, "")
        and any(format.says("earthquake", word) for word in re.findall(r"[^\W\d_]+", name))
    ]
    doubts.add(
        "case_names", misplaced, worded("its name suggests an earthquake, but `situations` does not make it seismic")
    )


def doubt_weights(cases: Mapping[str, LoadCase], doubts: Doubts) -> None:
    """What sways the building cancels in the mean over the piers, and between Max and Min."""
    weights = {
        name: fmean(row.figures["N"].value for row in case.all_rows())
        for name, case in cases.items()
        if case.is_combination and not case.is_spectrum
    }
    least = _LEAST_WEIGHT * max([0, *weights.values()])
    reason = worded(
        "it hardly compresses the piers, so it may lack gravity, or the axial forces may have the wrong sign"
    )
    doubts.add("no_weight", [name for name, weight in weights.items() if weight <= least], reason)


def doubt_directions(cases: Mapping[str, LoadCase], angles: Mapping[Place, float], doubts: Doubts) -> None:
    shares = {place: (abs(math.cos(angle)), abs(math.sin(angle))) for place, angle in angles.items()}
    shears = [_shears(case, shares) for case in cases.values() if case.situation == _SEISMIC]
    for axis, id in enumerate(Direction.USUAL_IDS[:2] if shears else ()):
        has_piers = any(share[axis] > share[1 - axis] for share in shares.values())
        if has_piers and not any(one[axis] > _LEAST_SHEAR * one[1 - axis] for one in shears):
            reason = worded("no seismic case acts mainly on the piers along {0}, so that earthquake may be missing", id)
            doubts.add("one_direction", [f"direction {id}"], reason)


def _shears(case: LoadCase, shares: Mapping[Place, tuple[float, float]]) -> list[float]:
    """Along x and y, summed over all the piers."""
    found = [
        (shear.value, shares[place])
        for place, ends in case.rows.items()
        if place in shares and (shear := largest([row for rows in ends.values() for row in rows], "V"))
    ]
    return [sum(shear * share[axis] for shear, share in found) for axis in (0, 1)]
