"""The plug-ins that a search can name."""

import pickle
from collections.abc import Iterable
from typing import Any

from ._kinds import Path
from ._options import Options
from ._run import every, raise_first_error


def plugins(paths: Path | Iterable[Path] = ()) -> list[dict[str, Any]]:
    """Lists the plug-ins of the package, of ``CLASSPATH`` and of these sources, jars or folders.

    Each has a ``kind``, ``name``, ``description``, ``default``, ``class`` and ``origin``.
    """
    outcomes = every(Options("plugins", {"plugins": paths}))
    raise_first_error(outcomes)
    return [pickle.loads(outcome[-1]) for outcome in outcomes]
