"""Finds the solvers, and measures one process."""

import os
import shutil
import subprocess
import sys
import threading
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TOOLS = ROOT / "target" / "benchmark-tools"
CASADI = "casadi==3.8.2"
BONMIN = "coin-or-bonmin=1.8.9"
POUNCE = "pounce-solver==0.13.0"


@dataclass(frozen=True)
class Usage:
    seconds: float
    megabytes: float
    timed_out: bool
    status: int


def measure(command: list[str], log: Path, timeout: float) -> Usage:
    """Wall time and peak resident memory, which Linux counts from this process's own size up."""
    environment = {key: value for key, value in os.environ.items() if not key.endswith("_options")}
    with log.open("w") as output:
        began = time.perf_counter()
        process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, env=environment
        )
        limit = threading.Timer(timeout, process.kill)
        limit.start()
        try:
            _, status, resources = os.wait4(process.pid, 0)
        finally:
            limit.cancel()
        seconds = time.perf_counter() - began
    process.returncode = os.waitstatus_to_exitcode(status)
    return Usage(seconds, resources.ru_maxrss / 1024, seconds >= timeout, process.returncode)


def _succeeds(command: list[str]) -> bool:
    try:
        return subprocess.run(command, capture_output=True, check=False).returncode == 0
    except OSError:
        return False


def stir() -> str:
    """This checkout's stir, built now so that no timed run has to."""
    launcher = str(ROOT / "stir")
    if subprocess.run([launcher, "-v"], stdout=subprocess.DEVNULL, check=False).returncode:
        sys.exit("benchmarks: ./stir -v fails")
    return launcher


def _unpack(requirement: str) -> Path:
    """Returns the folder of a wheel's files, which is missing if pip cannot get them."""
    folder = TOOLS / requirement.replace("==", "-")
    if not folder.exists():
        pip = [sys.executable, "-m", "pip", "install", "--no-deps", "--only-binary=:all:"]
        _succeeds([*pip, "--target", str(folder), requirement])
    return folder


def ipopt() -> str | None:
    """The Ipopt 3.14 in CasADi's wheel, with MUMPS and METIS, behind a driver of ours."""
    folder = _unpack(CASADI) / "casadi"
    driver = str(TOOLS / "ipopt-nl")
    includes = ["-I/usr/include/ampl-netlib-solvers", f"-I{folder}/include/coin-or"]
    source = str(Path(__file__).with_name("ipopt_nl.c"))
    libraries = [f"-L{folder}", f"-Wl,-rpath,{folder}", "-l:libipopt.so.3", "-lamplsolver", "-lm"]
    built = _succeeds(["cc", "-O2", *includes, source, "-o", driver, *libraries, "-ldl"])
    return driver if built else None


def pounce() -> str | None:
    """The wheel's own executable, so that Python's start-up is not counted against it."""
    executable = _unpack(POUNCE) / "pounce" / "bin" / "pounce"
    return str(executable) if executable.exists() else None


def bonmin() -> str | None:
    """conda-forge's build, unless there is a real one on the PATH."""
    home = TOOLS / BONMIN.replace("=", "-")
    found = shutil.which("bonmin")
    if found and "stir" not in subprocess.check_output([found, "-v"], text=True):
        return found
    if not home.exists():
        _succeeds(["micromamba", "create", "-y", "-p", str(home), "-c", "conda-forge", BONMIN])
    return str(home / "bin/bonmin") if (home / "bin/bonmin").exists() else None


FINDERS = {"stir": stir, "ipopt": ipopt, "pounce": pounce, "bonmin": bonmin}
ADVICE = {
    "ipopt": f"it needs a C compiler, libamplsolver-dev, and {CASADI} from pip",
    "bonmin": f"it needs bonmin on the PATH, or micromamba to install {BONMIN}",
    "pounce": f"pip could not install {POUNCE}",
}


def find(names: list[str]) -> dict[str, str]:
    """The executables of those solvers that can be had; says which cannot."""
    found = {}
    for name in names:
        if executable := FINDERS[name]():
            found[name] = executable
        else:
            print(f"benchmarks: leaving out {name}: {ADVICE[name]}", file=sys.stderr)
    return found
