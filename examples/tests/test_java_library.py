"""The project in examples/java, built outside the checkout against the artifacts as installed."""

import shutil
import subprocess
from xml.etree import ElementTree

from harness import EXAMPLES, PATIENCE, ROOT, overlay


def install(group):
    """Lays out the built jars and their poms as `mvn install` does."""
    version = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version")
    for module in (ROOT, ROOT / "native-config", ROOT / "nl-reader", ROOT / "solver"):
        name = ElementTree.parse(module / "pom.xml").findtext("{*}artifactId")
        folder = group / name / version
        folder.mkdir(parents=True)
        shutil.copy(module / "pom.xml", folder / f"{name}-{version}.pom")
        for jar in module.glob(f"target/{name}-{version}*.jar"):
            shutil.copy(jar, folder)


def test_a_separate_project_uses_the_library(tmp_path):
    repository = tmp_path / "repository"
    overlay(repository)
    install(repository / "stir")
    shutil.copytree(EXAMPLES / "java", "project", ignore=shutil.ignore_patterns("target"))
    shutil.copy(EXAMPLES / "can.nl", "project")
    maven = ["mvn", "-B", "-q", f"-Dmaven.repo.local={repository}"]
    run = subprocess.run(
        [*maven, "compile", "exec:java", "-Dexec.args=can.nl"],
        cwd="project",
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )
    assert run.returncode == 0, run.stdout + run.stderr
    for line in [
        "valley: SOLVED, objective 0.2500, first variable 0.5000",
        "crossing: SOLVED, objective 0.0000, first variable 4.0000",
        "Linear solver: CHOLMOD",
        # Two parabolas, each a quarter long, come down to the floor: the energy is -4/3.
        "rope: SOLVED, objective -1.3333, first variable -0.0020",
        "cancelled: INTERRUPTED",
        "wrong derivatives: []",
        "rows: SOLVED, objective 17.0140, first variable 1.0000",
        # The first row's multiplier is 0.55.
        "again: SOLVED, objective 17.5",
        "file: SOLVED, objective 553.5810, first variable 5.4193",
    ]:
        assert line in run.stdout


def test_ten_thousand_solves_hold_their_memory(tmp_path):
    lib = ROOT / "solver/target/stir/lib/stir"
    jar, tools = lib / "stir.jar", lib / "runtime/bin"
    source = ROOT / "examples/tests/Endurance.java"
    subprocess.run([tools / "javac", "-cp", jar, "-d", tmp_path, source], check=True)
    # The heap is resident from the start, and too small for a leak of two kilobytes a solve.
    flags = ["-Xms16m", "-Xmx16m", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC"]
    java = [tools / "java", *flags, "-XX:TieredStopAtLevel=1", f"-Dstir.native.dir={lib}/native"]
    program = ["-cp", f"{jar}:{tmp_path}", "Endurance", ROOT / "examples/control.nl"]
    kilobytes = list(map(int, subprocess.check_output([*java, *program]).split()))
    assert len(kilobytes) == 10 and kilobytes[-1] - kilobytes[1] < 4000
