"""Imputation of one variable over visits (SAS: PROC MI, and the "five macros"; R: rbmi)."""

from tlf.stats.imputation.assumptions import Assumption
from tlf.stats.imputation.draws import Drawn
from tlf.stats.imputation.joint import Trial, conditional_means, impute_jointly
from tlf.stats.imputation.model import impute
from tlf.stats.imputation.replay import Replay
from tlf.stats.imputation.settings import CannotImpute, Reference, Scale

__all__ = [
    "Assumption",
    "CannotImpute",
    "Drawn",
    "Reference",
    "Replay",
    "Scale",
    "Trial",
    "conditional_means",
    "impute",
    "impute_jointly",
]
