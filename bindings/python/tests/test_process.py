"""The package among threads, forks, signals and other users of the JVM."""

import os
import pickle
import subprocess
import sys
import time
from pathlib import Path

import pytest
from ase.build import molecule

import sofi

PRELUDE = """
import sofi
def carbon_monoxide(*_):
    return sofi.find(["C", "O"], [[0, 0, 0], [0, 0, 1.1]]).group
"""


def output_of(program, **environment):
    command = [sys.executable, "-c", PRELUDE + program]
    done = subprocess.run(
        command, env=os.environ | environment, capture_output=True, text=True, timeout=60)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def test_threads_may_race_to_start_java():
    assert output_of("""
from concurrent.futures import ThreadPoolExecutor
with ThreadPoolExecutor(8) as pool:
    print(set(pool.map(carbon_monoxide, range(200))))
""") == "{'Cinfv'}"


@pytest.mark.parametrize("theirs_first", [True, False])
def test_jpype_may_have_a_jvm_of_its_own(theirs_first):
    steps = ["start()", "print(carbon_monoxide())"][::1 if theirs_first else -1]
    assert output_of("""
import glob, jpype
def start():
    jpype.startJVM(classpath=glob.glob("/usr/share/java/org.jpype.jar"))
""" + "\n".join(steps) + """
print(jpype.JClass("java.lang.Math").abs(-2))
""").split() == ["Cinfv", "2"]


def test_a_java_that_gives_up_at_its_start_leaves_python_alive():
    assert "did not start" in output_of("""
try:
    carbon_monoxide()
except sofi.JavaError as fault:
    print(fault)
""", JAVA_OPTS="-Xmx1k")


def test_a_full_heap_is_a_memory_error_and_the_next_call_works():
    assert output_of("""
import numpy as np
try:
    sofi.find(np.ones(2_000_000, int), np.random.default_rng(0).normal(size=(2_000_000, 3)))
except MemoryError:
    print(carbon_monoxide())
""", JAVA_OPTS="-Xmx32m") == "Cinfv"


def test_an_old_java_is_named(tmp_path):
    (tmp_path / "release").write_text('JAVA_VERSION="1.8.0_392"')
    assert output_of("""
try:
    carbon_monoxide()
except sofi.JavaError as fault:
    print(fault)
""", JAVA_HOME=str(tmp_path)).endswith("is Java 8")


def test_a_broken_java_is_an_error_that_says_what_is_needed(tmp_path):
    library = tmp_path / "lib" / "server" / "libjvm.so"
    library.parent.mkdir(parents=True)
    library.write_text("no library")
    assert output_of("""
for attempt in range(2):
    try:
        carbon_monoxide()
    except sofi.JavaError as fault:
        print(fault)
""", JAVA_HOME=str(tmp_path)).count("Java 17 or later") == 2


def test_forked_workers_give_right_answers_and_end_with_their_java():
    groups, *javas = output_of("""
import multiprocessing, os, sys
def work(_):
    z = [0, 0, 1]
    upright = sofi.symmetrize([1, 1], [[0, 0, 0], z], constraint=lambda each: each.keeps(z))
    return carbon_monoxide(), upright.group, open(f"/proc/self/task/{os.getpid()}/children").read()
carbon_monoxide()
with multiprocessing.get_context("fork").Pool(2) as pool:
    results = pool.map(work, range(8), 1)
if os.fork() == 0:
    sys.exit(carbon_monoxide() != "Cinfv")
assert os.wait()[1] == 0
print(",".join({group for result in results for group in result[:2]}), *{r[2] for r in results})
""").split()
    assert groups == "Cinfv" and javas
    for _ in range(100):
        if not any(map(is_alive, javas)):
            return
        time.sleep(0.1)
    pytest.fail("a worker's Java outlived it")


def is_alive(pid):
    try:
        return "(java) Z" not in Path("/proc", pid, "stat").read_text()
    except OSError:
        return False


def test_sigterm_ends_a_worker_and_reaches_a_handler():
    assert output_of("""
import multiprocessing, os, signal, time
carbon_monoxide()
worker = multiprocessing.get_context("fork").Process(target=time.sleep, args=[100])
worker.start()
worker.terminate()
worker.join()
signal.signal(signal.SIGTERM, lambda *_: print("handled", worker.exitcode))
os.kill(os.getpid(), signal.SIGTERM)
""") == "handled -15"


def test_signals_stay_as_python_left_them():
    assert output_of("""
import os, signal
def state():
    status = dict(line.split(":", 1) for line in open("/proc/thread-self/status"))
    usual = set(range(1, 32)) - {signal.SIGSEGV, signal.SIGBUS, signal.SIGFPE, signal.SIGILL}
    kinds = ("SigBlk", "SigIgn", "SigCgt")
    return {(kind, n) for kind in kinds for n in usual if int(status[kind], 16) >> (n - 1) & 1}
signal.signal(signal.SIGPIPE, signal.SIG_DFL)
signal.signal(signal.SIGUSR2, lambda *_: print("handled"))
before = state()
carbon_monoxide()
os.kill(os.getpid(), signal.SIGUSR2)
print(state() ^ before)
""").split() == ["handled", "set()"]


@pytest.mark.skipif(sys.version_info >= (3, 12), reason="Python limits recursion in C")
@pytest.mark.parametrize("limit", ["65536", "unlimited"])
def test_the_main_thread_keeps_a_large_stack(limit):
    # repr recurses in C, and needs some 20 MB for this list.
    program = PRELUDE + """
import functools, sys
carbon_monoxide()
sys.setrecursionlimit(10 ** 6)
print(len(repr(functools.reduce(lambda inner, _: [inner], range(120_000), []))), carbon_monoxide())
"""
    command = ["sh", "-c", f'ulimit -s {limit} && exec "$@"', "sh", sys.executable, "-c", program]
    assert subprocess.check_output(command, text=True, timeout=60).split() == ["240002", "Cinfv"]


@pytest.mark.parametrize("in_child", ["", "1"])
def test_ctrl_c_stops_a_long_search_and_its_threads_and_the_next_one_works(in_child):
    assert output_of("""
import os, signal, threading, time, numpy as np
signal.signal(signal.SIGINT, signal.default_int_handler)
carbon_monoxide()
# The paper's own components need minutes for this.
angles = np.linspace(0, 2 * np.pi, 1500, endpoint=False)
ring = [6] * 1500, 500 * np.stack([np.cos(angles), np.sin(angles), 0 * angles], axis=1)
for search in (sofi.find, lambda *ring, **slow: sofi.find_all([ring] * 4, **slow)):
    threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
    try:
        search(*ring, bases="paper", metric="cshda-dense")
    except KeyboardInterrupt:
        print(carbon_monoxide())
for _ in range(20):
    before = time.process_time()
    time.sleep(0.3)
    if time.process_time() - before < 0.03:
        print("idle")
        break
""", SOFI_CHILD_PROCESS=in_child).split() == ["Cinfv", "Cinfv", "idle"]


def test_a_result_holds_nothing_of_java():
    copy = pickle.loads(pickle.dumps(sofi.find(molecule("NH3"))))
    assert copy.group == "C3v" and copy.matrices.flags.writeable


def test_every_public_name_is_found_and_documented_in_a_new_process():
    assert output_of("""
listed = set(dir(sofi))
from sofi import *
assert {"Symmetry", "match", "read"} <= set(sofi.__all__) <= listed and Symmetry is sofi.Symmetry
print([name for name in sofi.__all__ if not globals()[name].__doc__], hasattr(sofi, "nothing"))
""") == "[] False"


@pytest.mark.parametrize("child", ["", "1"])
def test_any_file_name_is_read_in_the_c_locale(tmp_path, child):
    path = tmp_path / "tr é.xyz"
    molecule("H2O").write(path)
    assert output_of("""
import locale, os
print(sofi.find(os.environ["FILE"]).group, locale.setlocale(locale.LC_ALL), flush=True)
os.system("echo $LC_ALL")
""", LC_ALL="C", FILE=str(path), SOFI_CHILD_PROCESS=child).split() == ["C2v", "C", "C"]
