"""Runs a request in Java, as ``Port`` defines it, and gives the replies."""

import itertools
import pickle
import struct
from collections.abc import Callable
from typing import Any, TypeAlias

from . import _java
from ._errors import StructureError
from ._packing import CAPACITY

# A tuple that starts with its kind. Only this package's own Java code writes these pickles.
Reply: TypeAlias = tuple[Any, ...]

_TRY, _APPEND, _START, _POLL, _ANSWER, _CLOSE, _CATALOGUE = range(7)

# Each crossing starts with its verb and job.
_HEADER = struct.Struct("<Bi")
_TRY_HEADER = _HEADER.pack(_TRY, 0)
_PART = CAPACITY - _HEADER.size
_MAX_REQUEST = 2**31 - 2**10
_jobs = itertools.count(1)


def attempt(request: bytes) -> list[Reply] | None:
    """Returns the replies to a small request after one crossing, or None if it needs a job."""
    block = _java.exchange(_TRY_HEADER + request)
    return pickle.loads(block[4:]) if block else None


def catalogue(number: int, request: bytes) -> Reply:
    """Returns the reply of ``Catalogues``. The request, and an entry sent back, cross whole."""
    if len(request) > _PART // 2:
        raise StructureError("the structure is past a catalogue's limit of 512 kB for an entry")
    reply: Reply = pickle.loads(_java.exchange(_HEADER.pack(_CATALOGUE, number) + request)[4:])[0]
    return reply


def run(
    request: bytes, take: Callable[[list[Reply]], None], judge: Callable[[bytes], bytes]
) -> None:
    """Runs a request on Java's threads, and stops it if ``take`` or ``judge`` raises anything.

    ``take`` gets the replies so far, ten times a second at least. ``judge`` answers the questions.
    """
    if len(request) > _MAX_REQUEST:
        raise StructureError("the structures are past the limit of 2 GB for one call")
    job = next(_jobs) % 2**31
    last = (len(request) - 1) // _PART * _PART
    try:
        for start in range(0, last, _PART):
            _java.exchange(_HEADER.pack(_APPEND, job) + request[start:start + _PART])
        crossing, unread = _HEADER.pack(_START, job) + request[last:], bytearray()
        while True:
            unread += _java.exchange(crossing)
            crossing, replies = _HEADER.pack(_POLL, job), _whole_blocks(unread)
            take([reply for reply in replies if reply[0] not in ("QUESTION", "END")])
            for reply in replies:
                if reply[0] == "END":
                    return
                if reply[0] == "QUESTION":
                    crossing = _HEADER.pack(_ANSWER, job) + judge(reply[1])
    finally:
        _java.exchange_if_running(_HEADER.pack(_CLOSE, job))


def _whole_blocks(unread: bytearray) -> list[Reply]:
    """Takes out the blocks that have come in full. Each is a list of replies after its length."""
    replies: list[Reply] = []
    while len(unread) >= (end := 4 + int.from_bytes(unread[:4], "little")):
        replies += pickle.loads(unread[4:end])
        del unread[:end]
    return replies
