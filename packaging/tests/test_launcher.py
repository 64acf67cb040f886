import os
import shutil
import subprocess

import pytest


def run(*command, cwd=None, **variables):
    environment = {**os.environ, **variables}
    result = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (0, ""), result.stdout
    return result.stdout


def test_runs_through_symlinks_in_an_ascii_locale(root, torsion):
    folder = torsion.parent
    (folder / "first").symlink_to(root / "stir")
    (folder / "second").symlink_to("first")
    assert "CHOLMOD" in run("./second", torsion, cwd=folder, LC_ALL="C", LANG="C")
    assert torsion.with_suffix(".sol").exists()


def test_classes_come_from_the_shared_archive(root):
    # With -Xshare:on, the JVM fails if it cannot use our archive.
    log = run(root / "stir", "-v", STIR_JAVA_OPTS="-Xshare:on -Xlog:class+load")
    # JDK 17 archives only its own classes if the jar's path has to be escaped in a URL.
    plain = root.as_uri() == f"file://{root}"
    assert f"{'stir.cli.Main' if plain else 'java.lang.String'} source: shared objects file" in log


def test_a_stale_archive_goes_unmentioned(root, tmp_path):
    built = root / "solver/target/stir"
    copy = shutil.copytree(built, tmp_path / "moved", symlinks=True, copy_function=shutil.copy)
    assert run(copy / "bin/stir", "-v") == run(root / "stir", "-v")


def test_the_user_overrides_heap_and_collector(root):
    options = "-Xmx64m -XX:+UseG1GC -XX:+PrintCommandLineFlags"
    flags = run(root / "stir", "-v", STIR_JAVA_OPTS=options).split()
    assert {"-XX:MaxHeapSize=67108864", "-XX:+UseG1GC"} <= set(flags)


@pytest.mark.parametrize("name", ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"])
def test_options_for_all_java_programs_give_only_their_limits(root, name):
    variables = {name: "-XX:+UseG1GC -javaagent:absent.jar -Xmx64m"}
    flags = run(root / "stir", "-v", STIR_JAVA_OPTS="-XX:+PrintCommandLineFlags", **variables)
    assert {"-XX:MaxHeapSize=67108864", "-XX:+UseSerialGC"} <= set(flags.split())


def test_solves_under_a_limit_on_addresses(root, torsion):
    log = run("sh", "-c", 'ulimit -v 2000000; exec "$@"', "sh", root / "stir", torsion)
    assert "CHOLMOD" in log and "objno 0 0" in torsion.with_suffix(".sol").read_text()


@pytest.mark.parametrize(
    ("name", "first"),
    [
        ("ipopt", "Ipopt"),
        ("ipopt_sens", "Ipopt"),
        ("k_aug", "k_aug"),
        ("dot_sens", "dot_sens"),
        ("bonmin", "Bonmin"),
        ("pathampl", "Path"),
    ],
)
def test_a_link_stands_in(root, tmp_path, name, first):
    (tmp_path / name).symlink_to(root / "stir")
    line = run(tmp_path / name, "-v")
    assert line.startswith(first) and line.endswith(run(root / "stir", "-v"))
    assert run(root / "solver/target/stir/lib/stir/stand-in" / name, "-v") == line


@pytest.mark.slow
def test_sixteen_first_runs_at_once_build_once(root, new_checkout):
    command = [new_checkout() / "stir", "-v"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    runs = [
        subprocess.Popen(command, env={**os.environ, "LC_ALL": "C"}, **pipes) for _ in range(16)
    ]
    outputs, errors = zip(*(process.communicate() for process in runs), strict=True)
    assert [process.returncode for process in runs] == [0] * 16, errors
    assert set(outputs) == {run(root / "stir", "-v")}
    assert sum("building" in error for error in errors) == 1
