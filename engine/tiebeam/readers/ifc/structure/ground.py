"""Where the ground lies around a building."""

from __future__ import annotations

import numpy as np
import shapely

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.measuring.kernel import Shapes
from tiebeam.readers.ifc.measuring.sections import normals_of
from tiebeam.readers.ifc.records import SEAT, Array, Body, Building, Entity, Panel, Storey, Unmeasurable

_OFF_THE_WALLS = 1.0  # where the terrain is measured, clear of the pit that the building stands in


def read_terrain(file: Entity, shapes: Shapes) -> Array | None:
    elements = list(file.by_type("IfcSite"))
    if file.schema != "IFC2X3":
        elements += [one for one in file.by_type("IfcGeographicElement") if one.PredefinedType == "TERRAIN"]
    found = []
    for element in elements:
        try:
            found += [solid.triangles for solid in shapes.solids(element)]
        except Unmeasurable:
            continue
    return np.concatenate(found) if found else None


def set_ground(building: Building, terrain: Array | None, elements: dict[Storey, Entity]) -> None:
    """From the terrain, or from what the storeys state, or else from the storey that the file puts at zero."""
    used = [storey for storey in building.storeys if storey.height]
    if not used:
        return
    walls = [wall.body.plan for wall in building.walls if wall.body and any(panel.over for panel in wall.panels)]
    if terrain is not None and walls:
        ring = shapely.GeometryCollection(walls).convex_hull.buffer(_OFF_THE_WALLS, join_style="mitre").exterior
        levels = terrain_levels(terrain, shapely.get_coordinates(ring.segmentize(ring.length / 24)))
        if np.isfinite(levels).mean() > 0.5:
            building.ground, building.ground_basis = float(np.nanmin(levels)), worded("the terrain in the file")
            building.terrain = terrain
            return
    stated = [(storey, elements[storey]) for storey in used if storey in elements]
    zero = next((storey for storey, one in stated if one.Elevation is not None and one.Elevation == 0), None)
    zero = zero or next((storey for storey in used if abs(storey.level) < SEAT), None)
    above = [storey for storey in used if str(storey.properties.get("Pset_BuildingStoreyCommon.AboveGround")) == "true"]
    below = [
        storey for storey in used if str(storey.properties.get("Pset_BuildingStoreyCommon.AboveGround")) == "false"
    ]
    if above and below and below[-1].level < above[0].level:
        building.ground, building.ground_basis = (
            above[0].level,
            worded("the floor of {0}, which is above ground", above[0].name),
        )
    elif zero:
        building.ground, building.ground_basis = (
            zero.level,
            worded("the floor of {0}, which the file puts at zero", zero.name),
        )


def terrain_levels(terrain: Array, points: Array) -> Array:
    """The highest level of the terrain at each point in plan; NaN where it has none."""
    normals = normals_of(terrain)
    faces, normals = terrain[np.abs(normals[:, 2]) > 1e-9], normals[np.abs(normals[:, 2]) > 1e-9]
    at, face = shapely.STRtree(np.asarray(shapely.polygons(faces[:, :, :2]))).query(
        shapely.points(points), "intersects"
    )
    rise = -((points[at] - faces[face, 0, :2]) * normals[face, :2]).sum(axis=1) / normals[face, 2]
    levels = np.full(len(points), np.nan)
    np.fmax.at(levels, at, faces[face, 0, 2] + rise)
    return levels


def earth_against(building: Building, body: Body, panel: Panel) -> float | None:
    """Above the foot of an outer wall, where the terrain beside it lies higher than the building's ground level."""
    outline = building.storey_of(panel.base, panel.top).outline
    if building.terrain is None or building.ground is None or not outline:
        return None
    sides = -_OFF_THE_WALLS, body.thickness + _OFF_THE_WALLS
    points = np.array(
        [body.frame.world(along, side) for along in np.linspace(panel.start, panel.end, 7) for side in sides]
    )
    outside = ~shapely.intersects_xy(shapely.Polygon(outline), *points.T)
    highest = np.fmax.reduce(terrain_levels(building.terrain, points[outside]), initial=-np.inf)
    is_higher = outside.sum() > 3 and highest > max(building.ground, panel.base) + SEAT
    return float(highest - panel.base) if is_higher else None
