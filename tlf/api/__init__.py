"""The Python API: the same steps as the commands. Only the names here are public."""

from tlf.api.audit import QcReport, Trace, Verification, qc, trace, verify
from tlf.api.comparing import Diff, diff
from tlf.api.exporting import Export, export
from tlf.api.schemas import schema
from tlf.api.standard import StandardShell, standard_shell, standard_shells
from tlf.api.starting import init
from tlf.api.study import OutputInfo, build, check, list_outputs, mock, show, simulate, stale, words
from tlf.api.table import Table
from tlf.api.tracking import tracker
from tlf.build.reports import BuildReport
from tlf.problems import InputError, Problem
from tlf.starter.report import NewStudy

__all__ = [
    "BuildReport",
    "Diff",
    "Export",
    "InputError",
    "NewStudy",
    "OutputInfo",
    "Problem",
    "QcReport",
    "StandardShell",
    "Table",
    "Trace",
    "Verification",
    "build",
    "check",
    "diff",
    "export",
    "init",
    "list_outputs",
    "mock",
    "qc",
    "schema",
    "show",
    "simulate",
    "stale",
    "standard_shell",
    "standard_shells",
    "trace",
    "tracker",
    "verify",
    "words",
]
