"""Class data sharing, which halves the time that Java takes to start and load the library.

Its archive fits one Java and one installation, so it cannot be shipped. The first process to start
Java has it made in the background, for those that follow.
"""

import os
import sys

from sofi_java import HOME, cache_folder


def options_for(home: str) -> list[str]:
    """Returns the option that uses the archive, or none while there is no archive."""
    if sys.platform == "win32":
        return []
    try:
        java = f"{home}/bin/java"
        cache = os.path.join(cache_folder(), f"python-{os.stat(java).st_mtime_ns}")
        archive = f"{cache}{os.path.realpath(HOME)}/{java}/classes"
        if os.path.isfile(archive + ".aot"):
            return [f"-XX:AOTCache={archive}.aot", "-Xlog:aot*=off:stderr"]
        if os.path.isfile(archive + ".jsa"):
            return [f"-XX:SharedArchiveFile={archive}.jsa"]
        # This fails if the folder is there, so only one process tries, and only once.
        os.makedirs(os.path.dirname(archive))
        _run_launch_script({"SOFI_CACHE": cache, "JAVA_HOME": home, "LC_ALL": "C"})
    except OSError:
        pass
    return []


def _run_launch_script(variables: dict[str, str]) -> None:
    """The script makes the archive at its first use. In the C locale it sorts as Python does."""
    import subprocess

    nowhere = subprocess.DEVNULL
    subprocess.run(
        ["/bin/sh", "-c", 'nice sh "$0" --version &', os.path.join(HOME, "bin", "sofi")],
        env=os.environ | variables,
        stdin=nowhere,
        stdout=nowhere,
        stderr=nowhere,
        start_new_session=True,
    )
