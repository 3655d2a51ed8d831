"""The ulcerative colitis study against a second programming of its plans, with no code of tlf."""

import pytest

from tests.shells.packages import PackageChecks

pytest.register_assert_rewrite("tests.shells.uc_japan.efficacy", "tests.shells.uc_japan.safety")

from tests.shells.uc_japan.efficacy import EfficacyChecks  # noqa: E402
from tests.shells.uc_japan.safety import SafetyChecks  # noqa: E402

pytestmark = pytest.mark.slow


class TestUcJapan(EfficacyChecks, SafetyChecks, PackageChecks):
    name = "uc-japan"
    least = 411
    second_seed = 60317
