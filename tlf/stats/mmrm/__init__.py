"""The mixed model for repeated measures (SAS: PROC MIXED with a REPEATED statement)."""

from tlf.stats.mmrm.batch import Contrasts, MixedModel, contrasts
from tlf.stats.mmrm.degrees_of_freedom import DfMethod
from tlf.stats.mmrm.likelihood import Method
from tlf.stats.mmrm.model import Fit, fit
from tlf.stats.mmrm.results import Contrast, Failure, FTest
from tlf.stats.mmrm.size import too_large
from tlf.stats.mmrm.structures import Structure

__all__ = [
    "Contrast",
    "Contrasts",
    "DfMethod",
    "FTest",
    "Failure",
    "Fit",
    "Method",
    "MixedModel",
    "Structure",
    "contrasts",
    "fit",
    "too_large",
]
