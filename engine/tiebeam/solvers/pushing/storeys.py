"""The drifts of the storeys in a push."""

import numpy as np

from tiebeam.solvers.frame.floors import Floors
from tiebeam.solvers.frame.members import Kind, heading
from tiebeam.solvers.pushing.lines import Part
from tiebeam.solvers.registry import Floats


class Sway:
    def __init__(self, floors: Floors, part: Part, limits: Floats) -> None:
        """`limits` holds the drift that the secondary walls of each storey can follow."""
        frame, piers = floors.frame, part.members[floors.frame.members.kind[part.members] == Kind.PIER]
        self.limits, self.height, self._storey = limits, float(frame.floors[-1]), frame.members.level[piers] - 1
        along = heading(frame.members.bearing[piers]) / frame.building.storeys.height[self._storey, None]
        x, y = (moved[2 * piers + 1] - moved[2 * piers] for moved in (floors.x, floors.y))
        self._reading = (x.multiply(along[:, :1]) + y.multiply(along[:, 1:])).tocsr()[:, part.of_floors]

    def drifts(self, u: Floats) -> Floats:
        """For each storey, the largest along any of its piers, over the storey's height."""
        found = np.zeros(len(self.limits))
        np.maximum.at(found, self._storey, np.abs(self._reading @ u[-self._reading.shape[1] :]))
        return found
