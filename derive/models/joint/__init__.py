"""The generalised RC joint element: one crack, its rough faces and the bars that cross it."""

from collections.abc import Callable

import numpy as np

from derive.catalogue.declarations import Source
from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.models.joint.paths import path_normal, path_shear, plate
from derive.models.joint.push_off import push_off
from derive.models.outcomes import Outcome
from derive.models.registry import Model
from derive.words import say


def _model(analysis: Callable[[Source, Values], Outcome]) -> Model:
    def run(inputs: Values, library: Library) -> Outcome:
        try:
            with np.errstate(over="raise", divide="raise", invalid="raise"):
                return analysis(library.source("rc_joint"), inputs)
        except ArithmeticError:
            raise DeriveError(
                say("the joint model overflowed"), say("Check the exponents and units of its inputs.")
            ) from None

    return run


MODELS = {analysis.__name__: _model(analysis) for analysis in (push_off, path_shear, path_normal, plate)}
