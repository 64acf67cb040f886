import shutil
import sys

import pytest
from harness import EXAMPLES

sys.path.insert(0, str(EXAMPLES / "pyomo"))


@pytest.fixture(autouse=True)
def private_folder(tmp_path, monkeypatch):
    """Each test runs in an empty folder, without the options of whoever started it."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("stir_options", raising=False)
    monkeypatch.delenv("STIR_JAVA_OPTS", raising=False)


@pytest.fixture
def example(tmp_path):
    """Copies an example's files into the test's folder, and returns the .nl file."""

    def copy(name):
        for path in EXAMPLES.glob(f"{name}.*"):
            if path.suffix != ".sol":
                shutil.copy(path, tmp_path)
        return tmp_path / f"{name}.nl"

    return copy
