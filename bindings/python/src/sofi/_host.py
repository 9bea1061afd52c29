"""Keeps the signals and the stack of this process from a JVM that runs in it.

The C library's host.c does the same, and gives the reasons.
"""

import contextlib
import ctypes
import os
import signal
import sys
import threading
from collections.abc import Iterator

_SUSPEND_VARIABLE = "_JAVA_SR_SIGNUM"
_SIGACTION_BYTES = 256  # more than any system's struct sigaction
_LARGEST_STACK = 1 << 40


@contextlib.contextmanager
def signals_kept() -> Iterator[None]:
    """Goes around the start of Java, on a thread that is made for it."""
    if sys.platform == "win32":
        yield
        return
    signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
    # The signal module sets handlers only on the main thread, and cannot save those of C code.
    sigaction = ctypes.CDLL(None).sigaction
    kept = (signal.SIGPIPE, signal.SIGXFSZ)
    actions = {number: ctypes.create_string_buffer(_SIGACTION_BYTES) for number in kept}
    for number, action in actions.items():
        sigaction(number, None, action)
    is_moved = sys.platform == "linux" and _SUSPEND_VARIABLE not in os.environ
    if is_moved:
        os.putenv(_SUSPEND_VARIABLE, str(signal.SIGRTMAX - 3))
    try:
        yield
    finally:
        if is_moved:
            os.unsetenv(_SUSPEND_VARIABLE)
        for number, action in actions.items():
            sigaction(number, action, None)


@contextlib.contextmanager
def stack_kept() -> Iterator[None]:
    """Goes around the first entry of a thread into Java."""
    if sys.platform != "linux" or threading.get_native_id() != os.getpid():
        yield
        return
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_STACK)
    if soft == resource.RLIM_INFINITY or soft > _LARGEST_STACK:
        resource.setrlimit(resource.RLIMIT_STACK, (_LARGEST_STACK, hard))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_STACK, (soft, hard))
