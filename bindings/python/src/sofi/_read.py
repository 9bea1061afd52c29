"""Structures from files."""

from collections.abc import Iterable
from typing import Any

from ._frames import listed
from ._inputs import Inputs
from ._kinds import Path
from ._options import Options
from ._results import Batch
from ._run import Answer, gather
from ._structure import Structure


def read(paths: Path | Iterable[Path], **options: Any) -> Batch[Structure]:
    """Reads every frame of files, folders and archives, in any format that the command reads.

    The keywords ``format``, ``frames``, ``masses``, ``keep_labels``, ``ignore``,
    ``selected_atoms``, ``molecules`` and ``molecule`` are as in ``help(sofi)``.

    >>> [final] = sofi.read("optimisation.log")
    """
    for name in ("alike", "periodic"):
        if name in options:
            raise TypeError(f"give {name}= to the function that takes the structures, not to read")
    parsed = Options("read", options)
    inputs = Inputs(listed(paths), parsed)
    structures: Batch[Structure] = gather(
        parsed, inputs, lambda outcome: Answer(outcome, inputs).own_structure()
    )
    return structures
