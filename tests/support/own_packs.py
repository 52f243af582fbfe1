"""Small packs written on the spot, as a user would."""

import textwrap

import pytest

import compliance
from compliance.engine.library import open_library
from compliance.engine.result import row_key

HEADER = 'pack: mine\nedition: "1"\n'


def write_pack(folder, body, name="mine", header=HEADER):
    (folder / name).mkdir(exist_ok=True)
    (folder / name / "pack.yaml").write_text(header + textwrap.dedent(body), encoding="utf-8")
    return folder


def assess_with(folder, body, settings=None, **vessel):
    """The assessment, with its checks and values keyed by `id@subject`, and the warnings."""
    vessel = {"assess": {"mine": settings or {}}, **vessel}
    result = compliance.check(vessel, rules_dir=write_pack(folder, body))
    assessment = dict(result["assessments"][0], warnings=result["warnings"])
    for rows in ("checks", "values"):
        assessment[rows] = {row_key(row): row for row in assessment[rows]}
    return assessment


def faults_of(folder, body):
    with pytest.raises(compliance.PackError) as caught:
        open_library(write_pack(folder, body))
    return caught.value.faults
