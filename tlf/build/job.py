"""What the outputs of one build share, and its work in one process."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from tlf.build.reports import OutputResult
from tlf.render.formats import Format
from tlf.spec.shell import Shell
from tlf.spec.study import Study

_BLAS_THREADS = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


@dataclass(frozen=True)
class Job:
    """A study with its data, and how its outputs are wanted."""

    study: Study
    data: Path
    formats: tuple[Format, ...]
    subject_ids: bool = True
    time: datetime | None = None
    """When the build started, if a page prints that."""


class Maker:
    """Makes a job's outputs one after another, so that they share what is read and worked out."""

    def __init__(self, job: Job) -> None:
        from tlf.derive.study_data import StudyData

        self._job, self._data = job, StudyData(job.data, job.study.settings)
        self._made = False

    def make(self, shell: Shell) -> OutputResult:
        from tlf.build.task import make

        if self._made:
            gc.collect(0)  # the last output's figures and frames, which hold much memory
        job, self._made = self._job, True
        return make(job.study, shell, self._data, job.formats, job.subject_ids, job.time)


@contextmanager
def working() -> Iterator[None]:
    """The process as outputs are made in it.

    Linear algebra has one thread: workers share the cores, and a sum that is split between threads
    can differ in its last digit. Garbage is looked for seldom: cells are many, and none is garbage.
    """
    thresholds = gc.get_threshold()
    gc.set_threshold(400_000)
    before = {name: os.environ.get(name) for name in _BLAS_THREADS}
    os.environ.update(dict.fromkeys(_BLAS_THREADS, "1"))
    try:
        with ExitStack() as stack:
            if "numpy" in sys.modules:  # too late for the environment
                from threadpoolctl import threadpool_limits

                stack.enter_context(threadpool_limits(1))
            yield
    finally:
        gc.set_threshold(*thresholds)
        for name, value in before.items():
            os.environ.pop(name) if value is None else os.environ.update({name: value})
