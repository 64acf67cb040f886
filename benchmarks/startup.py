"""Start-up time, against a Java program that prints one line."""

import statistics
import subprocess
import sys
from pathlib import Path

from benchmarks.report import table
from benchmarks.solvers import ROOT, measure

ROUNDS = 31
HELLO = 'class Hello { public static void main(String[] a) { System.out.println("hello"); } }'
# Rosenbrock's function from (-1.2, 1), with both variables in [-2, 2].
TWO_VARIABLES = (
    "g3 1 1 0;2 0 1 0 0;0 1;0 0;0 2 0;0 0 0 1;0 0 0 0 0;0 2;0 0;0 0 0 0 0;"
    "O0 0;o0;o2;n100;o5;o1;v1;o5;v0;n2;n2;o5;o1;n1;v0;n2;"
    "x2;0 -1.2;1 1;b;0 -2 2;0 -2 2;k1;0;G0 2;0 0;1 0;"
).replace(";", "\n")


def compare(stir: str, folder: Path) -> str:
    """Medians over rounds that each run every command once, on the JDK that stir uses."""
    jdk = ROOT / "solver/target/stir/lib/stir/runtime/bin"
    (folder / "Hello.java").write_text(HELLO)
    subprocess.run([jdk / "javac", folder / "Hello.java"], check=True)
    model = folder / "two.nl"
    model.write_text(TWO_VARIABLES)
    commands = {
        "one-line Java program": [str(jdk / "java"), "-cp", str(folder), "Hello"],
        "`stir -v`": [stir, "-v"],
        "two-variable model": [stir, str(model), "-AMPL"],
    }
    times: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(ROUNDS):
        for name, command in commands.items():
            usage = measure(command, folder / "startup.log", timeout=60)
            if usage.status != 0:
                sys.exit(f"benchmarks: {name} failed; see {folder / 'startup.log'}")
            times[name].append(usage.seconds)
    medians = {name: statistics.median(seconds) for name, seconds in times.items()}
    base = medians["one-line Java program"]
    rows = [[name, f"{1000 * t:.0f}", f"{t / base:.2f}"] for name, t in medians.items()]
    return table(["command", f"ms, median of {ROUNDS}", "ratio"], rows)
