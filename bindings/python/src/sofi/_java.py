"""Finds Java, and chooses whether it runs in this process or in a child."""

import os
import re
import shutil
import sys
import threading
from collections.abc import Callable
from typing import TypeAlias

from sofi_java import HOME

from . import _jni, _sharing
from ._errors import JAVA_NEEDED, JavaError

Exchange: TypeAlias = Callable[[bytes], bytes]

_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")

_lock = threading.Lock()
_exchange: Exchange | None = None
_is_running: Callable[[], bool]


def exchange(request: bytes) -> bytes:
    """Sends a request to ``Port`` and returns its reply. The first call starts Java."""
    return (_exchange or _connect())(request)


def exchange_if_running(request: bytes) -> None:
    """Sends a request that is not worth starting Java for."""
    if _exchange and _is_running():
        _exchange(request)


def _connect() -> Exchange:
    global _exchange, _is_running
    with _lock:
        if _exchange is None:
            home = _java_home()
            options = _options(home)
            if here := _in_this_process(home, options):
                _is_running, _exchange = lambda: True, here
            else:
                _is_running, _exchange = _in_a_child(home, options)
        return _exchange


def _after_fork() -> None:
    global _lock, _exchange
    _lock, _exchange = threading.Lock(), None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def _in_this_process(home: str, options: list[str]) -> Exchange | None:
    """A process holds one JVM at most, and a forked copy of one has lost its threads."""
    wanted_by_others = "jpype" in sys.modules or "jnius_config" in sys.modules
    if os.environ.get("SOFI_CHILD_PROCESS") or wanted_by_others or _jni.is_loaded():
        return None
    for name in _LIBRARIES:
        if os.path.isfile(library := os.path.join(home, name)):
            return _jni.start(library, options)
    return None


def _in_a_child(home: str, options: list[str]) -> tuple[Callable[[], bool], Exchange]:
    from ._child import Child

    folder = os.path.join(home, "bin")
    java = shutil.which("java", path=folder)
    if java is None:
        raise JavaError(f"{JAVA_NEEDED}; there is none in {folder}")
    child = Child([java, *options, "org.sofi.bridge.python.Port"])
    return child.is_running, child.exchange


def _java_home() -> str:
    if os.path.isdir(bundled := os.path.join(HOME, "runtime")):
        return os.path.realpath(bundled)
    if home := os.environ.get("JAVA_HOME"):
        return home
    if java := shutil.which("java"):
        return os.path.dirname(os.path.dirname(os.path.realpath(java)))
    raise JavaError(f"{JAVA_NEEDED}, and found none")


def _release(home: str) -> int | None:
    """Returns the number of a Java's release, such as 17, if its folder tells."""
    try:
        with open(os.path.join(home, "release"), encoding="utf-8") as release:
            version = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', release.read())
    except OSError:
        return None
    return int(version[1]) if version else None


def _options_in(name: str) -> list[str]:
    with open(os.path.join(HOME, "bin", name), encoding="utf-8") as lines:
        return [line.strip() for line in lines if line.startswith("-")]


def _options(home: str) -> list[str]:
    release = _release(home)
    if release is not None and release < 17:
        raise JavaError(f"{JAVA_NEEDED}; {home} is Java {release}")
    folder = os.path.realpath(os.path.join(HOME, "lib"))
    if not os.path.isdir(folder):
        raise JavaError(f"there are no jars in {folder}; install the package with pip")
    # The order is that of the launch script, which the archive of shared classes requires.
    names = sorted(os.listdir(folder), key=lambda name: (not name.startswith("sofi"), name))
    jars = [os.path.join(folder, name) for name in names]
    options = [
        "-Djava.class.path=" + os.pathsep.join(jars),
        *_options_in("jvm.options"),
        *_sharing.options_for(home),
        *_options_in("hosted.options"),
    ]
    if release is None or release >= 24:
        # Else reading zstd gets a warning. Earlier releases would only start later for it.
        options.append("--enable-native-access=ALL-UNNAMED")
    variables = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
    users = " ".join(os.environ.get(name, "") for name in variables)
    if (os.cpu_count() or 1) <= 8 and not re.search(r"Use\w*GC|@", users):
        options.append("-XX:+UseSerialGC")
    return options + os.environ.get("JAVA_OPTS", "").split()
