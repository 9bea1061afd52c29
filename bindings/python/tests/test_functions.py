"""Python functions as constraints and metrics, and a plug-in from its source."""

import numpy as np
import pytest
from ase.build import molecule

import sofi


def rms(gaps):
    return np.sqrt((gaps**2).sum(axis=1).mean())


@pytest.fixture
def stretched():
    benzene = molecule("C6H6")
    benzene.positions[6] *= 1.04
    return benzene


@pytest.mark.parametrize("field", [[1, 1, 1], [0.31, -0.77, 0.4]])
def test_a_function_keeps_the_mirror_of_a_linear_molecule(field):
    def keeps(candidate):
        return candidate.keeps(field)

    assert sofi.find(molecule("CO2"), constraint=keeps, tolerance=1e-6).group == "Cs"
    assert sofi.find(["Ar"], [[0, 0, 0]], constraint=keeps).group == "Cinfv"


@pytest.mark.parametrize("atol", [1e-3, 1e-8])
@pytest.mark.parametrize("v", [[1, 1, 1], [0.9, 0.2, -0.6], [0.37, -1, 0.01]])
def test_a_function_of_the_matrix_keeps_that_mirror_too(v, atol):
    def keeps(candidate):
        return np.allclose(candidate.matrix @ v, v, atol=atol)

    assert sofi.find(molecule("CO2"), constraint=keeps).group == "Cs"


def test_a_function_compares_directions():
    axis = np.array([0.9, 0.2, -0.6])

    def strained(c):
        assert c.radius == pytest.approx(1.18, abs=0.01)
        assert c.same_direction([0, 0, 0], [0, 0, 0]) and not c.same_direction(axis, [0, 0, 0])
        return c.keeps(axis) or c.same_direction(c.matrix @ axis, -2 * axis)

    assert sofi.find(molecule("CO2"), constraint=strained, tolerance=1e-6).group == "C2h"


@pytest.mark.parametrize("reach", [0.2, lambda distance, atoms: distance * atoms**0.5])
def test_a_function_is_a_metric(stretched, reach):
    found = sofi.find(stretched, metric=rms, reach=reach)
    assert (sofi.find(stretched).group, found.group) == ("C2v", "D6h")
    assert found.max_deviation == pytest.approx(
        sofi.find(stretched, metric="pnorm:2").max_deviation
    )


def test_the_gaps_are_in_the_order_of_the_atoms():
    methane = molecule("CH4")[[1, 0, 2, 3, 4]]
    methane.positions[0] *= 1.1

    def weighted(weights):
        return lambda gaps: (np.linalg.norm(gaps, axis=1) * weights).max()

    options = {"origin": 1, "reach": 0.3, "constraint": lambda c: True}
    assert sofi.find(methane, metric=weighted([0.1, 1, 0.1, 0.1, 0.1]), **options).group == "Td"
    assert sofi.find(methane, metric=weighted([1, 0.1, 1, 1, 1]), **options).group == "C3v"


def test_a_metric_reads_the_arrays_of_ase(stretched):
    stretched.arrays["note"] = np.array(["x"] * 12)
    stretched.arrays["unknown"] = np.full(12, np.nan)
    options = {"metric": "pnorm:2,w", "tolerance": 0.02, "origin": [0, 0, 0]}
    for hydrogen, group in (1, "C2v"), (0.001, "D6h"):
        stretched.arrays["w"] = np.array([1] * 6 + [hydrogen] * 6)
        found = sofi.find(stretched, **options)
        assert found.group == found.json["group"] == group


def test_a_result_names_its_functions(stretched):
    found = sofi.find(stretched, metric=rms, reach=0.2, constraint=lambda c: True)
    assert found.json["metric"] == "python-function"
    assert found.json["constraints"] == ["python-function"]
    assert not {"metric", "constraints"} & set(sofi.find(stretched).json)


def test_a_metric_without_a_reach_warns(stretched):
    with pytest.warns(UserWarning, match="plain trials"):
        assert sofi.find(stretched, metric=rms).group == "D6h"


def test_a_wrong_metric_or_reach_is_named(stretched):
    with pytest.raises(TypeError, match="metric: expected one number, found ndarray"):
        sofi.find(stretched, metric=abs, reach=0.2)
    with pytest.raises(sofi.JavaError, match="distance NaN"):
        sofi.find(stretched, metric=lambda gaps: np.nan, reach=0.2)
    with pytest.raises(ZeroDivisionError):
        sofi.find(stretched, metric=lambda gaps: 1 / 0, reach=0.2)
    with pytest.raises(TypeError, match="reach goes with"):
        sofi.find(stretched, reach=0.2)
    with pytest.raises(ValueError, match="positive"):
        sofi.find(stretched, metric=rms, reach=0)


def test_a_source_file_is_compiled_again_when_it_changes(tmp_path):
    source = tmp_path / "Rule.java"
    text = """import org.sofi.api.*;
    public class Rule implements Constraint { public boolean allows(Candidate c) { return %s; } }
    """
    for rule, group in ("c.matrix().isProper()", "T"), ("false", "C1"):
        source.write_text(text % rule)
        assert sofi.find(molecule("CH4"), constraint="Rule", plugins=source).group == group
    source.write_text(text % "maybe")
    with pytest.raises(sofi.JavaError, match="Rule.java:2: error: cannot find symbol"):
        sofi.find(molecule("CH4"), constraint="Rule", plugins=source)
