"""The part of a stored result that is read back. Other keys are ignored, so that a release may add some."""

from typing import Any, Literal

from pydantic import BaseModel, Field


class Amount(BaseModel):
    value: bool | float | str | None
    unit: str


class StoredFinding(BaseModel):
    check: str
    entity: str
    path: list[str]
    status: Literal["pass", "fail", "incomplete", "out_of_range", "not_applicable"]
    utilisation: float | None
    governing: bool


class Omitted(BaseModel):
    check: str
    passing: int = Field(alias="pass")
    not_applicable: int


class StoredInputs(BaseModel):
    entity: str
    path: list[str]
    values: dict[str, Amount]


class StoredParameter(BaseModel):
    name: str
    values: list[Any]
    unit: str
    set_by: str


class StoredSkip(BaseModel):
    id: str
    reason: str
    selected: bool


class Hashes(BaseModel):
    rules: str


class StoredSafety(BaseModel):
    index: float | None
    at_most: float | None


class StoredResult(BaseModel):
    format: Literal[1] = Field(alias="schema")
    version: str
    verdict: Literal["pass", "fail", "incomplete"]
    safety: StoredSafety | None = None
    annex: str
    editions: list[str] = []
    scope: list[str]
    findings: list[StoredFinding]
    omitted: list[Omitted] | None = None
    skipped: list[StoredSkip] = []
    inputs: list[StoredInputs]
    national_parameters: list[StoredParameter]
    sha256: Hashes
