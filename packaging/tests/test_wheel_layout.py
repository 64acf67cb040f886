"""Where pip puts a wheel's files, shown with a small wheel that borrows this machine's Java."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import wheels

FIND = "from stir_solver import _files as f; print(f.executable()); print(f.stand_in('ipopt'))"


@pytest.fixture(scope="module")
def small_wheel(root, tmp_path_factory):
    folder, built = tmp_path_factory.mktemp("wheel"), root / "solver/target/stir"
    large = shutil.ignore_patterns("runtime", "native", "*.jsa")
    lib = shutil.copytree(built, folder / "tree", ignore=large) / "lib/stir"
    java = lib / "runtime/bin/java"
    java.parent.mkdir(parents=True)
    java.write_text(f'#!/bin/sh\nexec "{built}/lib/stir/runtime/bin/java" "$@"\n')
    java.chmod(0o755)
    shutil.copytree(root / "packaging", lib / "notices", ignore=shutil.ignore_patterns("[a-z]*"))
    return folder / wheels.pack(folder / "tree", f"linux_{os.uname().machine}", str(folder))


def install(wheel, flag, folder):
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-index", "--ignore-installed"]
    subprocess.run([*pip, flag, folder, wheel], check=True)
    return next(folder.rglob("_stir_layout.py")).parent


def find(site):
    environment = {**os.environ, "PYTHONPATH": str(site)}
    command = [sys.executable, "-c", FIND]
    return subprocess.run(command, env=environment, capture_output=True, text=True)


@pytest.mark.parametrize("flag", ["--target", "--prefix"])
def test_the_package_finds_its_own_files_and_no_others(small_wheel, flag, tmp_path):
    folder = tmp_path / "mine"
    site = install(small_wheel, flag, folder)
    stir, ipopt = map(Path, find(site).stdout.splitlines())
    assert stir.is_relative_to(folder) and ipopt.is_relative_to(folder)
    assert subprocess.check_output([stir, "-v"]).startswith(b"stir ")
    assert subprocess.check_output([ipopt, "-v"]).startswith(b"Ipopt ")
    for name in ("ipopt", "ipopt_sens", "k_aug", "dot_sens", "bonmin"):
        assert (folder / "share/stir/stand-in" / name).exists()
        assert (folder / "lib/stir/stand-in" / name).exists() == (flag == "--prefix")

    # Someone else's stir, in a folder above.
    shutil.move(stir.parent, tmp_path)
    assert "Install stir again" in find(site).stderr
