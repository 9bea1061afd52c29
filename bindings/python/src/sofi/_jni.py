"""Runs Java in this process, through the few JNI functions that one static method needs.

ctypes lets go of the GIL for each call.
"""

import ctypes
import os
import sys
import threading
from collections.abc import Callable
from ctypes import CFUNCTYPE, POINTER, byref, c_char_p, c_int, c_int64, c_void_p
from typing import Any

from . import _host, _locale
from ._errors import JavaError
from ._packing import CAPACITY

_JNI_VERSION_10 = 0x000A0000

# Each function's place in its table in jni.h, its result, and its arguments after the first.
_FUNCTIONS: dict[str, tuple[int, Any, tuple[Any, ...]]] = {
    "DetachCurrentThread": (5, c_int, ()),
    "AttachCurrentThreadAsDaemon": (7, c_int, (c_void_p, c_void_p)),
    "FindClass": (6, c_void_p, (c_char_p,)),
    "ExceptionDescribe": (16, None, ()),
    "NewGlobalRef": (21, c_void_p, (c_void_p,)),
    "GetStaticMethodID": (113, c_void_p, (c_void_p, c_char_p, c_char_p)),
    "CallStaticIntMethodA": (131, c_int, (c_void_p, c_void_p, c_void_p)),
    "ExceptionCheck": (228, ctypes.c_bool, ()),
    "NewDirectByteBuffer": (229, c_void_p, (c_void_p, c_int64)),
}


def _function(owner: c_void_p, name: str) -> Any:
    """Looks a function up in the table of a JavaVM or a JNIEnv."""
    index, result, arguments = _FUNCTIONS[name]
    table = ctypes.cast(owner, POINTER(POINTER(c_void_p)))[0]
    return CFUNCTYPE(result, c_void_p, *arguments)(table[index])


def _call(owner: c_void_p, name: str, *arguments: Any) -> Any:
    return _function(owner, name)(owner, *arguments)


class _Option(ctypes.Structure):
    _fields_ = [("text", c_char_p), ("hook", c_void_p)]


class _Arguments(ctypes.Structure):
    _fields_ = [
        ("version", c_int),
        ("count", c_int),
        ("options", POINTER(_Option)),
        ("ignore_unknown", ctypes.c_bool),
    ]


class _Machine:
    """The JVM. It starts on a thread of its own, which is parked for good if Java gives up."""

    def __init__(self, library: str, options: list[str]) -> None:
        self.library, self.options = library, options
        self.pid = os.getpid()
        self.vm, self.port, self.method = c_void_p(), c_void_p(), c_void_p()
        self.settled = threading.Event()
        self._threads = threading.local()
        self._hook = CFUNCTYPE(None)(self._on_exit)

    def create(self) -> None:
        try:
            with _locale.lent_to_java(), _host.signals_kept():
                self._create(ctypes.CDLL(self.library, ctypes.RTLD_GLOBAL).JNI_CreateJavaVM)
        except (OSError, AttributeError):
            pass  # A child process may yet work, or else says what is wrong.
        finally:
            self.settled.set()

    def _create(self, create: Any) -> None:
        hook = ctypes.cast(self._hook, c_void_p)
        listed = [_Option(b"abort", hook), _Option(b"exit", hook)]
        listed += [_Option(os.fsencode(text)) for text in self.options]
        arguments = _Arguments(_JNI_VERSION_10, len(listed), (_Option * len(listed))(*listed))
        env = c_void_p()
        if create(byref(self.vm), byref(env), byref(arguments)) != 0:
            return
        if port := _call(env, "FindClass", b"org/sofi/bridge/python/Port"):
            self.port.value = _call(env, "NewGlobalRef", port)
            signature = b"(Ljava/nio/ByteBuffer;I)I"
            self.method.value = _call(env, "GetStaticMethodID", port, b"call", signature)
        _call(self.vm, "DetachCurrentThread")

    def _on_exit(self) -> None:
        """A JVM that cannot start ends the process when this returns."""
        if not self.settled.is_set():
            self.settled.set()
            threading.Event().wait()

    def exchange(self, request: bytes) -> bytes:
        try:
            thread: _AttachedThread = self._threads.attached
        except AttributeError:
            thread = self._threads.attached = _AttachedThread(self)
        length = thread.values[1] = len(request)
        thread.buffer[:length] = request
        length = thread.call(thread.env, self.port, self.method, thread.values)
        if length == 0 and _call(thread.env, "ExceptionCheck"):
            _call(thread.env, "ExceptionDescribe")
            raise JavaError("Java failed, and has said why on standard error")
        return thread.buffer[:length].tobytes()


class _AttachedThread:
    """A Python thread as Java knows it, with the buffer that they share, until the thread ends."""

    def __init__(self, machine: _Machine) -> None:
        self.machine, self.env, self.ident = machine, c_void_p(), threading.get_ident()
        with _host.stack_kept():
            status = _call(machine.vm, "AttachCurrentThreadAsDaemon", byref(self.env), None)
        if status != 0:
            raise JavaError("this thread cannot enter Java; its stack may be too small")
        memory = ctypes.create_string_buffer(CAPACITY)
        self.buffer = memoryview(memory).cast("B")
        self.values = (c_int64 * 2)(_call(self.env, "NewDirectByteBuffer", memory, CAPACITY), 0)
        self.call = _function(self.env, "CallStaticIntMethodA")

    def __del__(self, is_finalizing: Callable[[], bool] = sys.is_finalizing) -> None:
        if is_finalizing() or not self.env:
            return
        if (self.machine.pid, self.ident) == (os.getpid(), threading.get_ident()):
            _call(self.machine.vm, "DetachCurrentThread")


_machine: _Machine | None = None


def is_loaded() -> bool:
    """Tells whether this process has a JVM of another library's, or of the one it forked from."""
    if _machine:
        return _machine.pid != os.getpid()
    try:
        return hasattr(os, "RTLD_NOLOAD") and bool(ctypes.CDLL("libjvm.so", os.RTLD_NOLOAD))
    except OSError:
        return False


def start(library: str, options: list[str]) -> Callable[[bytes], bytes] | None:
    """Starts the JVM, or goes on with a start that Ctrl-C broke into. Gives None if it fails."""
    global _machine
    if _machine is None:
        _machine = _Machine(library, options)
        threading.Thread(target=_machine.create, name="sofi-start", daemon=True).start()
    _machine.settled.wait()
    return _machine.exchange if _machine.method else None
