import gc
import os

import pytest
from filelock import FileLock
from hypothesis import settings

from tests.outside import ROOT
from tests.slow import SLOW
from tests.studies import show_one
from tlf import api

settings.register_profile("quick", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("quick")

# At Python's own threshold, looking for garbage takes a tenth of the run.
gc.set_threshold(50_000)


@pytest.hookimpl(tryfirst=True)  # before `-m` deselects
def pytest_collection_modifyitems(items):
    for item in items:
        if item.nodeid.startswith(SLOW):
            item.add_marker(pytest.mark.slow)
    # Slow modules go first, so that no worker is left with one while the others have finished.
    items.sort(key=lambda item: not item.parent.get_closest_marker("slow"))


def pytest_collection_finish():
    gc.freeze()  # what is imported is never garbage


@pytest.fixture
def build(tmp_path_factory):
    """build(keys, adsl=…, adae=…) gives one shell's `tlf.api.Table`."""
    return lambda keys, **study: show_one(tmp_path_factory.mktemp("study"), keys, **study)


@pytest.fixture(scope="session")
def simulated(tmp_path_factory):
    """simulated(name) gives the data folder of a study in `shells`, made once. Only read it."""
    base = tmp_path_factory.getbasetemp()
    of_all_workers = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def simulated(name, seed=None):
        folder = of_all_workers / f"simulated-{name}-{seed or 'own'}"
        with FileLock(folder.with_suffix(".lock")):
            if not folder.exists():
                made = tmp_path_factory.mktemp("simulating")
                api.simulate(ROOT / "shells" / name, out=made, seed=seed)
                made.rename(folder)
        return folder

    return simulated
