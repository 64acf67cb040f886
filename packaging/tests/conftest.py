import shutil
import subprocess
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[2]


@pytest.fixture
def torsion(root, tmp_path):
    """The example, in a folder whose name is awkward."""
    folder = tmp_path / "modèles à 解く"
    folder.mkdir()
    return Path(shutil.copy(root / "examples" / "torsion.nl", folder))


@pytest.fixture(scope="session")
def new_checkout(root, tmp_path_factory):
    """Makes a copy of the sources as they are now, with nothing built."""

    def make():
        copy = tmp_path_factory.mktemp("checkout") / "my stir é"
        shutil.copytree(root, copy, ignore=shutil.ignore_patterns("target", ".git", ".venv"))
        git = ["git", "-C", copy, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for arguments in (["init", "-q"], ["add", "."], ["commit", "-qm", "Copy"]):
            subprocess.run([*git, *arguments], check=True)
        return copy

    return make
