"""The dose-ranging study, against a second programming of the plan of study M16-063."""

import pytest

from tests.shells.packages import PackageChecks
from tests.shells.ra_dose_ranging.borrowing import BorrowingChecks
from tests.shells.ra_dose_ranging.dose_response import DoseResponseChecks
from tests.shells.ra_dose_ranging.efficacy import EfficacyChecks
from tests.shells.ra_dose_ranging.safety import SafetyChecks

pytestmark = pytest.mark.slow


class TestPackage(EfficacyChecks, BorrowingChecks, DoseResponseChecks, SafetyChecks, PackageChecks):
    name = "ra-dose-ranging"
    least = 172
    second_seed = 60317
