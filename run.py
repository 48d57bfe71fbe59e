"""Sets up a virtual environment beside this file if need be, then runs Tiebeam or its tests in it.

python run.py check fixtures/house/model.yaml
python run.py test
"""

import hashlib
import os
import re
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
HOME = Path(os.environ.get("TIEBEAM_VENV", ROOT / ".venv"))
PYTHON = HOME / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def prepare(extra: str) -> None:
    having = (extra, "dev") if extra else ("", "pdf", "ifc", "dev")
    project = hashlib.sha256(os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()[:16]
    if any((HOME / f"installed-{name}-{project}").exists() for name in having):
        return
    print(f"Installing Tiebeam{extra and f'[{extra}]'} into {HOME}. This happens once.", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(HOME, with_pip=True)
    wanted = f"{ROOT}[{extra}]" if extra else str(ROOT)
    options = ["--quiet", "--disable-pip-version-check", "--no-compile"]
    command = [PYTHON, "-m", "pip", "install", *options, "--editable", wanted]
    if subprocess.run(command, stdout=sys.stderr).returncode:
        print("The installation failed; pip's message is above.", file=sys.stderr)
        sys.exit(2)
    (HOME / f"installed-{extra}-{project}").touch()


def asks_for_pdf(arguments: list[str]) -> bool:
    """As `-o report.pdf` does, and `--write pdf` of a batch."""
    return any(re.search(r"(^|[.=,])pdf($|,)", argument.lower()) for argument in arguments)


def reads_ifc(argument: str) -> bool:
    """An export, or a model that names one."""
    path = Path(argument)
    if path.suffix.lower() in (".yaml", ".yml") and path.is_file():
        return re.search(rb"(?m)^ifc *:", path.read_bytes()) is not None
    return path.suffix.lower() in (".ifc", ".ifczip")


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        print("Tiebeam needs Python 3.11 or newer.", file=sys.stderr)
        return 2
    # Libraries are installed uncompiled, which is quicker only if each module is compiled once, when first used.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if arguments[:1] == ["test"]:
        prepare("dev")
        shared = ["-n", "auto", "--dist", "worksteal"]
        return subprocess.run([PYTHON, "-m", "pytest", "-q", *shared, *arguments[1:]], cwd=ROOT).returncode
    extras = {"pdf": asks_for_pdf(arguments), "ifc": any(map(reads_ifc, arguments))}
    for extra in [name for name, is_needed in extras.items() if is_needed] or [""]:
        prepare(extra)
    return subprocess.run([PYTHON, "-m", "tiebeam", *arguments]).returncode


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
