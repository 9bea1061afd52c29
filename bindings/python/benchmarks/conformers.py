"""Races ``sofi.match`` against RDKit on the conformers of drug molecules, on one thread each.

usage: python conformers.py [CONFORMERS]

Each conformer is fitted to the first, and then each to every other. A time is the best of several
runs, in microseconds for one pair. The RMSDs of the two programs must agree.
"""

import sys
import time
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
from rdkit import Chem
from rdkit.Chem import rdDistGeom, rdMolAlign

import sofi

MOLECULES = {
    "ibuprofen": "CC(C)Cc1ccc(cc1)[C@H](C)C(=O)O",
    "propranolol": "CC(C)NC[C@H](O)COc1cccc2ccccc12",
    "celecoxib": "Cc1ccc(cc1)-c1cc(nn1-c1ccc(cc1)S(N)(=O)=O)C(F)(F)F",
    "diazepam": "CN1c2ccc(Cl)cc2C(=NCC1=O)c1ccccc1",
}
RUNS = 5
# RDKit takes milliseconds for a pair with hydrogens, so it gets only so many conformers there.
FEW = 12
WARM_UP_SECONDS = 3


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    """Returns the microseconds for each of the RMSDs that some work gives, and those."""
    best = float("inf")
    for _ in range(RUNS):
        start = time.perf_counter()
        rmsds = work()
        best = min(best, time.perf_counter() - start)
    return 1e6 * best / len(rmsds), np.array(rmsds)


def race(name: str, molecule: Any, for_rdkit: int) -> None:
    reference = Chem.Mol(molecule, False, 0)
    probe = Chem.Mol(molecule)
    for number in range(for_rdkit, molecule.GetNumConformers()):
        probe.RemoveConformer(number)
    below = np.tril_indices(molecule.GetNumConformers(), -1)
    calls: dict[str, tuple[Callable[[], Any], Callable[[], Any]]] = {
        "to the first": (
            lambda: [fit.rmsd for fit in sofi.match(reference, [molecule], threads=1)],
            lambda: [rdMolAlign.GetBestRMS(probe, reference, k) for k in range(for_rdkit)],
        ),
        "all pairs": (
            lambda: sofi.match(molecule, all_pairs=True, threads=1).rmsds[below],
            lambda: all_pairs(probe),
        ),
    }
    for task, (ours, theirs) in calls.items():
        end = time.perf_counter() + WARM_UP_SECONDS
        while time.perf_counter() < end:
            ours()
        (own_time, own), (their_time, their) = timed(ours), timed(theirs)
        np.testing.assert_allclose(own[:len(their)], their, atol=1e-4)
        atoms, ratio = molecule.GetNumAtoms(), their_time / own_time
        print(f"{name:12} {atoms:5}  {task:12} {own_time:8.1f} {their_time:9.1f} {ratio:7.1f}")


def all_pairs(probe: Any) -> list[float]:
    """Takes a few conformers, with RDKit's own batch call if this release has one."""
    few = Chem.Mol(probe)
    for number in range(FEW, probe.GetNumConformers()):
        few.RemoveConformer(number)
    if hasattr(rdMolAlign, "GetAllConformerBestRMS"):
        return list(rdMolAlign.GetAllConformerBestRMS(few))
    return [rdMolAlign.GetBestRMS(few, few, i, j) for i in range(FEW) for j in range(i)]


def main(conformers: int) -> None:
    warnings.simplefilter("ignore")
    print("Molecule     Atoms  Pairs            SOFI     RDKit   Ratio")
    for name, smiles in MOLECULES.items():
        molecule = Chem.AddHs(Chem.MolFromSmiles(smiles))
        rdDistGeom.EmbedMultipleConfs(molecule, conformers, randomSeed=1)
        race(name, Chem.RemoveHs(molecule), conformers)
        race(name, molecule, FEW)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 300)
