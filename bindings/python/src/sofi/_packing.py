"""The bytes that cross to Java, as ``Unpacker`` reads them."""

import struct
from collections.abc import Iterable
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import StructureError

Floats: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[np.int32]
Texts: TypeAlias = NDArray[np.str_]

CAPACITY = 1 << 20
FLOAT = np.dtype("<f8")
integer = struct.Struct("<i").pack


def floats(name: str, values: ArrayLike, shape: tuple[int, ...]) -> Floats:
    try:
        array = np.asarray(values)
        if array.dtype is FLOAT and array.shape == shape:
            return array
        if array.dtype.kind != "c":
            array = array.astype(FLOAT)
    except ValueError as fault:
        raise StructureError(f"{name}: expected numbers in the shape {shape}: {fault}") from None
    if array.shape != shape or array.dtype.kind == "c":
        found = f"{array.dtype} in the shape {array.shape}"
        raise StructureError(f"{name}: expected real numbers in the shape {shape}, found {found}")
    return array


def block(content: bytes) -> bytes:
    return integer(len(content)) + content


def text(value: str) -> bytes:
    return block(value.encode("utf-8", "replace"))


def words(values: Iterable[str]) -> bytes:
    return text("\0".join(values))
