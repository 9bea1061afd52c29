"""Runs a task of the library, and turns its outcomes into a result or a batch.

A message is a reply with a kind and a text. An outcome has its kind, its error, the group of a
search or the RMSD of a match, its source, frame, molecule and title, whether it is about a part
that was cut from the frame, and its pickled fields.
A structure in memory has no source, and its index as the frame.
"""

import functools
import pickle
import sys
from collections.abc import Callable
from typing import Any

from . import _protocol
from ._errors import JavaError, StructureError, warn
from ._inputs import Inputs, rebuilt
from ._options import Options
from ._packing import Floats
from ._progress import Progress
from ._protocol import Reply
from ._records import Record, record
from ._results import Batch, Failure
from ._structure import Structure, structure_of

# About 2,000 atoms. More take long enough to hide the hand-over to a thread of Java's.
_MAX_BYTES_AT_ONCE = 60_000
_ERRORS: dict[str, type[Exception]] = {
    "WRONG_KEYWORD": TypeError,
    "WRONG_OPTION": ValueError,
    "BAD_INPUT": StructureError,
    "PLUGIN_FAILURE": JavaError,
    "OUT_OF_MEMORY": MemoryError,
    "DEFECT": JavaError,
}


def one(options: Options, sources: bytes = b"", bytes_on_disk: float = 0) -> Reply:
    """Returns the only outcome of a task, or raises its error."""
    replies = None
    if options.may_be_tried and len(sources) + bytes_on_disk <= _MAX_BYTES_AT_ONCE:
        replies = _protocol.attempt(options.head + sources)
    if replies is None:
        replies = every(options, sources, total=1, is_single=True)
    elif len(replies) != 1 or replies[0][0] != "RESULT":
        replies = _outcomes(replies, options, [], is_single=True)
    if not replies:
        raise StructureError("there is no structure")
    return replies[0]


def every(
    options: Options, sources: bytes = b"", total: int | None = None, is_single: bool = False
) -> list[Reply]:
    """Returns all outcomes of a task, which runs on Java's threads. It raises if all fail."""
    outcomes: list[Reply] = []
    name = "find_all" if options.task == "find" and not is_single else options.task
    progress = Progress(options.given.get("progress"), name, total)

    def take(replies: list[Reply]) -> None:
        if any(len(reply) == 2 for reply in replies):
            progress.clear()
        _outcomes(replies, options, outcomes, is_single)
        progress.tick(len(outcomes))

    try:
        _protocol.run(options.head + sources, take, options.functions.answer)
        progress.finish(len(outcomes))
    finally:
        progress.clear()
    if not any(outcome[0] == "RESULT" for outcome in outcomes):
        raise_first_error(outcomes)
    return outcomes


def raise_first_error(outcomes: list[Reply]) -> None:
    for kind, text, *_ in outcomes:
        if kind in _ERRORS:
            raise _ERRORS[kind](text)


def _outcomes(
    replies: list[Reply], options: Options, outcomes: list[Reply], is_single: bool
) -> list[Reply]:
    """Passes on the messages among some replies, and adds the rest to the outcomes so far."""
    for reply in replies:
        if len(reply) == 2:
            _tell(reply[0], reply[1], options)
            continue
        outcomes.append(reply)
        if is_single and len(outcomes) > 1:
            other = "use sofi.find_all" if options.task == "find" else "put the argument in a list"
            raise StructureError(
                "there are several structures, as frames or as molecules;"
                f" choose one with frames= or molecule=, or {other}"
            )
    if is_single:
        raise_first_error(outcomes)
    return outcomes


def _tell(kind: str, text: str, options: Options) -> None:
    if kind in _ERRORS:
        raise _ERRORS[kind](text)
    if kind == "WARNING":
        if not options.is_repeat:
            warn(text)
    elif options.given.get("verbose"):
        print(text, file=sys.stderr)
    elif logging := sys.modules.get("logging"):
        # Nobody listens unless it is loaded, and loading it would slow the import.
        logging.getLogger("sofi").info("%s", text)


class Answer(dict[str, Any]):
    """The fields of an outcome, with the structure in memory that it is about, if any.

    It ``is_part`` if it is about a molecule or a site that was cut from that.
    """

    def __init__(self, outcome: Reply, inputs: Inputs) -> None:
        super().__init__(pickle.loads(outcome[-1]))
        self.given = None if outcome[2] else inputs.items[outcome[3]]
        self.is_part: bool = outcome[-2]
        self.place = inputs.place(outcome)
        self.update(source=self.place["source"], frame=self.place["frame"])
        if self.place["molecule"] is not None:
            self["molecule"] = self.place["molecule"]

    def own_structure(self) -> Structure:
        """Returns the structure that Java has sent with the fields."""
        return structure_of(self["_structure"], self.place | {"energy": self.get("_energy")})

    def structure(
        self, positions: Floats, turn: Floats | None = None, is_whole: bool = False
    ) -> Any:
        """Returns the structure at new positions, in the type that was given.

        It ``is_whole`` if it has every atom of the frame, whichever were searched.
        """
        if is_whole and self.given is not None:
            return rebuilt(self.given, positions, None, turn)
        is_traceable = "selectedAtoms" in self and "uniqueAtoms" not in self
        if self.given is None or (self.is_part and not is_traceable):
            return Structure(tuple(self["species"]), positions.copy(), title=self.place["title"])
        chosen = self.get("uniqueAtoms", self.get("selectedAtoms", ()))
        atoms = chosen if len(chosen) == len(positions) else None
        return rebuilt(self.given, positions, atoms, turn)


def each(options: Options, given: Any, build: Callable[[Answer], Any], *named: Inputs) -> Any:
    """Runs a task: one structure gives a result, and a list or ``molecules=True`` a batch.

    The ``named`` inputs are the values of keywords.
    """
    inputs = given if isinstance(given, Inputs) else Inputs(given, options)
    return gather(options, inputs, lambda it: result_of(it, inputs, build), *named)


def gather(options: Options, inputs: Inputs, build: Callable[[Reply], Any], *named: Inputs) -> Any:
    """As ``each``, where ``build`` takes the outcome as it comes."""
    if not inputs.items:
        return Batch([])
    sources = b"".join([part for some in (inputs, *named) for part in some.parts])
    if inputs.is_only or (inputs.is_single and not options.given.get("molecules")):
        return build(one(options, sources, sum(some.bytes_on_disk for some in (inputs, *named))))
    splits = options.given.get("molecules") or "molecule" in options.given
    batch: Batch[Any] = Batch(
        build(outcome) if outcome[0] == "RESULT" else _failure(outcome, inputs)
        for outcome in every(options, sources, None if splits else inputs.count)
    )
    if failed := batch.failures:
        warn(f"{len(failed)} of {len(batch)} structures failed; the first: {failed[0].error}")
    return batch


def _failure(outcome: Reply, inputs: Inputs) -> Any:
    return result_of(outcome, inputs, lambda answer: record(Failure, answer, error=outcome[1]))


def result_of(outcome: Reply, inputs: Inputs, build: Callable[[Answer], Any]) -> Any:
    answer = Answer(outcome, inputs)
    result = build(answer)
    if isinstance(result, Record):
        # A plain dictionary, which holds nothing that was given. ``Symmetrized`` has its own frame.
        vars(result).update(answer.place | vars(result), _fields=dict(answer))
    return result


class Repeat:
    """Makes a call brief, and repeats it in full when something that it left out is first read.

    The structures must be in memory, so that their packed bytes hold them as they were.
    """

    def __init__(self, options: Options, inputs: Inputs, *named: Inputs) -> None:
        self._options = Options(options.task, options.given | {"progress": False}, True)
        self._inputs, self._named = inputs, named
        options.head = options.brief_head

    @functools.cached_property
    def _outcomes(self) -> dict[tuple[int, int | None], Reply]:
        sources = b"".join(part for some in (self._inputs, *self._named) for part in some.parts)
        return {(outcome[3], outcome[4]): outcome for outcome in every(self._options, sources)}

    def result(self, frame: int, molecule: int | None, build: Callable[[Answer], Any]) -> Any:
        """Returns the full result for the frame and molecule that an outcome states."""
        return result_of(self._outcomes[frame, molecule], self._inputs, build)
