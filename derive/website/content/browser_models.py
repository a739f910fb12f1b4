"""Which formulas a calculator can work out: every closed form, and the numerical models that `models.js` has."""

from derive.catalogue.declarations import Declaration, Source

_BEAM = (
    *("span_flexibility", "span_load_term", "three_moments", "span_left_shear", "span_right_shear"),
    *("support_reaction", "span_peak_place", "span_moment_at"),
)
_BEAM_RESULTS = "support_moments span_moments least_span_moments left_shears right_shears reactions least_reactions"
# Each with the laws that it asks its source for.
_MODELS = {
    **{f"continuous.{name}": _BEAM for name in _BEAM_RESULTS.split()},
    "column.bar_area": (),
    "column.allowable": (
        *("stress_gradient", "compressed_depth", "elastic_concrete_force", "elastic_concrete_moment"),
        *("elastic_layer_stress", "elastic_layer_force", "layer_moment"),
    ),
    "column.ultimate": (
        *("ultimate_curvature", "block_depth", "block_force", "block_moment"),
        *("layer_strain", "plastic_layer_stress", "plastic_layer_force", "layer_moment"),
    ),
}


def runs_in_browser(source: Source, formula: Declaration) -> bool:
    """A page holds one source, so a model that takes a law from another runs only in Python."""
    if not formula.model:
        return True
    if formula.model not in _MODELS or any(not each.startswith(f"{source.name}.") for each in formula.uses):
        return False
    laws = _MODELS[formula.model]
    return bool(formula.uses or not laws) and all(
        name in source.formulas and source.formulas[name].expression for name in laws
    )
