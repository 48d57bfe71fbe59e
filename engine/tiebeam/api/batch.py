"""Checks many models, each apart from the others."""

import os
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from tiebeam.api import workers
from tiebeam.api.result import Folders, Ids, Location, check, folders, listed_ids
from tiebeam.documents.errors import TiebeamError, error
from tiebeam.language.syntax import ROOT
from tiebeam.readers.model_search import find_models
from tiebeam.reports import writers
from tiebeam.reports.languages.catalogues import language_of
from tiebeam.reports.tables import junit
from tiebeam.reports.text.batch_summary import ERROR, BatchResult, Outcome
from tiebeam.rulebook.definitions import RECOMMENDED
from tiebeam.rulebook.loading import load_rulebook


def batch(
    sources: Location | Iterable[Location],
    *,
    annex: str | None = None,
    rules: Folders = None,
    only: Ids = None,
    write: Ids = None,
    output_dir: Location | None = None,
    governing: bool = False,
    jobs: int | None = None,
    scheduler: str | None = None,
    lang: Location | None = None,
) -> BatchResult:
    """Check many models, each in a process apart from this one: files, folders or patterns.

    `write` names the formats of each model's result files, such as "html". A model that cannot be checked gets the
    verdict `error`, and stops no other. A script must call this under `if __name__ == "__main__":`.
    """
    if jobs is not None and jobs < 1:
        raise error(None, f"jobs: expected at least 1, not {jobs}")
    work = Batch(
        [os.fspath(source) for source in ([sources] if isinstance(sources, str | os.PathLike) else sources)],
        annex=annex,
        rules=folders(rules),
        only=listed_ids(only),
        formats=listed_ids(write),
        folder=None if output_dir is None else Path(output_dir),
        governing=governing,
        scheduler=scheduler,
        lang=lang,
    )
    return work.run(jobs, lambda: None)


@dataclass(frozen=True)
class Job:
    """Its paths are absolute, because a worker may stand in another folder."""

    label: str
    model: Path
    annex: str | None
    rules: tuple[Path, ...]
    only: tuple[str, ...]
    outputs: tuple[Path, ...]
    governing: bool
    lang: str | None = None


class Batch:
    def __init__(
        self,
        sources: Iterable[str],
        *,
        annex: str | None = None,
        rules: Iterable[Path] = (),
        only: Iterable[str] = (),
        formats: Sequence[str] = (),
        folder: Path | None = None,
        governing: bool = False,
        scheduler: str | None = None,
        lang: Location | None = None,
    ) -> None:
        """Each model's result is written in `formats`, into `folder` or else beside the model."""
        self._scheduler = scheduler
        suffixes = list(dict.fromkeys(f".{name.lower().lstrip('.')}" for name in formats or ["json"] * bool(folder)))
        for suffix in suffixes:
            if suffix not in writers.WRITERS:
                raise error(
                    None, f"--write {suffix[1:]}: expected one of {', '.join(writers.WRITERS).replace('.', '')}"
                )
        own_rules = tuple(path.absolute() for path in rules)
        language_of(lang, own_rules)
        language = None if lang is None else os.path.abspath(lang) if os.path.isfile(lang) else os.fspath(lang)
        try:
            if scheduler:
                workers.load_dask()
            # A fault here would be every model's. It also compiles the rules once for all workers.
            book, fault = load_rulebook(annex or RECOMMENDED, own_rules), None
        except TiebeamError as caught:
            if not suffixes:
                raise
            book, fault = load_rulebook(), caught  # to find the models whose earlier results must go
        self._found = find_models(sources, {"tiebeam", "types", "forces", "ifc", ROOT, *book.children(ROOT)})
        models = self._found.models
        if not models:
            causes = [f"{source}: {cause}" for source, cause in self._found.faults.items()]
            raise fault or error(None, "; ".join(causes) or "none of these files is a model")
        self.jobs = [
            Job(
                model.as_posix(),
                model.absolute(),
                annex,
                own_rules,
                tuple(only),
                _outputs(stem, suffixes),
                governing,
                language,
            )
            for model, stem in zip(models, _stems(models, folder), strict=True)
        ]
        if fault:
            for job in self.jobs:
                _refused(job, str(fault))
            raise fault

    def run(self, processes: int | None, on_done: Callable[[], None]) -> BatchResult:
        outcomes = {}
        if self._scheduler:
            finished = workers.on_cluster(check_job, self.jobs, self._scheduler)
        else:
            finished = workers.on_processes(check_job, self.jobs, processes)
        try:
            with closing(finished):
                for job, outcome in finished:
                    outcomes[job] = _refused(job, outcome.cause) if isinstance(outcome, workers.Lost) else outcome
                    on_done()
        except BaseException as caught:
            for job in (job for job in self.jobs if job not in outcomes):
                _refused(job, str(caught) or "the run was stopped")
            raise
        faults = [Outcome(source, error=cause) for source, cause in self._found.faults.items()]
        passed_over = [path.as_posix() for path in self._found.passed_over]
        return BatchResult([outcomes[job] for job in self.jobs] + faults, passed_over)


def check_job(job: Job) -> Outcome:
    try:
        result = check(job.model, annex=job.annex, rules=job.rules, only=job.only)
        worst = next(iter(result.worst(1)), None)
        outcome = Outcome.of(job.label, result.verdict, result.summary, worst)
        outcome = replace(outcome, fell_back=any(used.fell_back for used in result._assessment.usage.parameters))
    except TiebeamError as caught:
        return _refused(job, str(caught))
    except MemoryError:
        return _refused(job, "there is not enough memory for this model")
    except Exception as caught:
        return _refused(job, f"a fault in Tiebeam itself, {caught!r}; please report it")
    try:
        result.write(*job.outputs, governing=job.governing, lang=job.lang)
    except Exception as caught:
        _refused(job, str(caught))
        return replace(outcome, verdict=ERROR, error=str(caught))
    return replace(outcome, outputs=[path.as_posix() for path in job.outputs])


def _refused(job: Job, cause: str) -> Outcome:
    """An earlier run's files must not stand for a model that is now broken."""
    for path in job.outputs:
        with suppress(OSError, TiebeamError):
            if path.suffix == ".xml":
                junit.write_refusal(job.label, cause, path)
            else:
                path.unlink()
    return Outcome(job.label, error=cause)


def _stems(models: Sequence[Path], folder: Path | None) -> list[Path]:
    """Where each model's files go, without their ending. In `folder` they keep the models' subfolders."""
    paths = [Path(os.path.abspath(model)) for model in models]
    if folder:
        try:
            top = Path(os.path.commonpath([path.parent for path in paths]))
            paths = [folder.absolute() / path.relative_to(top) for path in paths]
        except ValueError:  # on several drives
            paths = [folder.absolute().joinpath(path.drive.strip(":\\"), *path.parts[1:]) for path in paths]
    counts = Counter(str(path.with_suffix("")).casefold() for path in paths)
    return [path if counts[str(path.with_suffix("")).casefold()] > 1 else path.with_suffix("") for path in paths]


def _outputs(stem: Path, suffixes: Iterable[str]) -> tuple[Path, ...]:
    return tuple(stem.with_name(f"{stem.name}.result{suffix}") for suffix in suffixes)
