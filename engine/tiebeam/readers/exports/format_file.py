"""A format is a data file that says which headers and words a program uses. docs/how-to/exports.md lists its keys."""

from dataclasses import dataclass, field
from pathlib import Path

from tiebeam.documents import files, tree
from tiebeam.documents.errors import error, hint, shortened
from tiebeam.model.builder import Builder
from tiebeam.readers.tables.schedule_file import read_input
from tiebeam.readers.tables.schedule_options import fits

_SHIPPED = Path(__file__).parent / "formats"
_FLAGS = ("tried", "tension_positive", "moment_grows_with_shear", "ends_side_by_side")
# The columns that hold numbers, by the key of `units` that may give their unit.
MEASURES = {
    "force": ("N", "V", "V_across"),
    "moment": ("M", "M_across", "T"),
    "length": ("length_bottom", "length_top", "thickness_bottom", "thickness_top", "x", "y", "z_bottom", "z_top"),
    "angle": ("angle",),
}
_KINDS_OF_ROW = ("max", "min", "mode", "spectrum", "combination")
_KEYS = {
    "forces": ("storey", "pier", "case", "case_type", "step", "step_number", "end")
    + MEASURES["force"]
    + MEASURES["moment"],
    "sections": ("storey", "pier", "areas", "lines", "angle", *MEASURES["length"]),
    "spandrels": ("storey", "spandrel", "case"),
    "words": ("title", "other_forces", "unused", "top", "bottom", *_KINDS_OF_ROW, "earthquake"),
    "endings": ("max", "min", "spectrum"),
}


@dataclass
class Format:
    title: str
    flags: dict[str, bool] = field(default_factory=dict)
    parts: dict[str, dict[str, list[str]]] = field(default_factory=lambda: {part: {} for part in _KEYS})

    def says(self, word: str, text: str) -> bool:
        return bool(text) and fits(text, self.parts["words"].get(word, ()))

    def split_ending(self, case: str) -> tuple[str, str]:
        """The name without its ending, and what that means."""
        for meaning, endings in self.parts["endings"].items():
            for ending in (ending for ending in endings if case.casefold().endswith(ending.casefold())):
                rest = case[: -len(ending)]
                if rest.strip() and (rest.endswith(" ") or not ending[0].isalnum()):
                    return rest.strip(), meaning
        return case, ""


def load_format(builder: Builder, name: tree.Text, folder: Path) -> Format:
    """By the name of a shipped one, or by the path of an office's own."""
    if not name.lower().endswith((".yaml", ".yml")):
        return _shipped(name)
    return _read(*read_input(builder, name, folder))


def _shipped(name: tree.Node) -> Format:
    known = {path.stem: path for path in _SHIPPED.glob("*.yaml")}
    if not isinstance(name, str) or name.casefold() not in known:
        raise error(name.origin, f"unknown format; expected {', '.join(sorted(known))} or the path of a .yaml file")
    path = known[name.casefold()]
    return _read(path.name, path.read_bytes())


def _read(file: str, content: bytes) -> Format:
    root = _entries(tree.parse(files.decode(content, file), file), ("title", "extends", *_FLAGS, *_KEYS))
    made = _shipped(root["extends"]) if "extends" in root else Format(file, dict.fromkeys(_FLAGS, False))
    if "extends" not in root and "tension_positive" not in root:
        raise error(root.origin, "a format must say `tension_positive: true` or `false`")
    for key, node in root.items():
        if key == "title":
            made.title = " ".join(tree.scalars(node))
        elif key in _FLAGS:
            if node not in ("true", "false"):
                raise error(node.origin, f"{key}: expected true or false")
            made.flags[key] = node == "true"
        elif key in _KEYS:
            for role, texts in _entries(node, _KEYS[key]).items():
                made.parts[key].setdefault(role, []).extend(filter(None, tree.scalars(texts)))
    return made


def _entries(node: tree.Node, allowed: tuple[str, ...]) -> tree.Entries:
    if not isinstance(node, tree.Entries):
        raise error(node.origin, "expected keys and values")
    for key in (key for key in node if key not in allowed):
        raise error(tree.origin_of(key), f"unknown key '{shortened(key)}'{hint(key, allowed, 20)}")
    return node
