"""Files as people really have them."""

import gzip
import re
from pathlib import Path

import first
import pytest
from harness import EXAMPLES, error_line, near, read_sol, stir

SAVED_AS = {
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "PowerShell": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "blank lines at the end": lambda text: (text + "\n \n\n").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
}
CAN = (EXAMPLES / "can.nl").read_text()


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    sol = tmp_path_factory.mktemp("clean") / "can.sol"
    stir("-o", sol, EXAMPLES / "can.nl")
    return sol.read_bytes()


@pytest.mark.parametrize("form", SAVED_AS)
def test_other_encodings_give_the_same_answer(example, clean, form):
    example("can")
    for path in Path().iterdir():
        path.write_bytes(SAVED_AS[form](path.read_text()))
    assert re.search(r"^radius +5\.419", stir("can.nl").stdout, re.MULTILINE)
    assert Path("can.sol").read_bytes() == clean


@pytest.mark.parametrize("name", ["CAN.NL", "can.nl.gz", "boîte à 缶 v1.2.nl", "-can.nl"])
def test_other_file_names_give_the_same_answer(clean, name):
    Path(name).write_bytes(gzip.compress(CAN.encode()) if name.endswith("gz") else CAN.encode())
    assert stir("--", name, LC_ALL="C").returncode == 0
    assert Path(re.sub(r"(?i)\.nl(\.gz)?$", ".sol", name)).read_bytes() == clean


@pytest.mark.parametrize("language", ["de", "tr", "ar"])
def test_the_locale_changes_nothing(example, clean, language):
    java = f"-Duser.language={language} -Duser.country={language.upper()}"
    run = stir(example("can"), "MAX_ITER=99", "LINEAR_SOLVER=DENSE", STIR_JAVA_OPTS=java)
    assert "max_iter=99" in run.stdout and "5.419" in run.stdout and run.stdout.isascii()
    assert Path("can.sol").read_bytes() == clean


@pytest.mark.parametrize(
    ("name", "text", "kind"),
    [
        ("a.mps", "NAME a\nROWS\n N cost\nCOLUMNS\n x cost 1\nENDATA\n", "MPS"),
        ("a.lp", "min\nobj: x\ns.t.\nc: x >= 1\nend\n", "LP-format"),
        ("a.mod", (EXAMPLES / "ampl/can.mod").read_text(), "AMPL model"),
        ("a.nl", (EXAMPLES / "ampl/can.mod").read_text(), "AMPL model"),
        ("a.nl", "", "empty"),
    ],
    ids=["mps", "lp", "mod", "renamed", "empty"],
)
def test_a_foreign_format_is_named(name, text, kind):
    Path(name).write_text(text)
    assert kind in error_line(stir(name))


def test_names_are_printed_in_their_own_script(example):
    example("can")
    Path("can.col").write_text("半径\nhöhe\n", "utf-8")
    log = stir("can", LC_ALL="C").stdout
    assert "半径" in log and "höhe" in log


def test_hostile_names_harm_neither_the_sol_nor_the_terminal(example):
    example("chemistry")
    names = ["\x1b[2J\x07wiped", "Options", "\u2028\u202e\x85" + "long" * 500, "\x00"]
    for ending in ("col", "row"):
        Path(f"chemistry.{ending}").write_text("\n".join(names), "utf-8")
    log = stir("chemistry", "max_iter=0").stdout
    assert "wiped" in log and log.replace("\n", "").isprintable()
    sol = read_sol("chemistry")
    assert sol.code == 470 and len(sol.x) == 4 and "wiped" in sol.message


@pytest.mark.parametrize(
    "text",
    [
        CAN[: CAN.index("G0")],
        CAN.replace("\nv1\n", "\nv7\n"),
        CAN.replace(" 2 1 1", " 2000000000 1 1"),
    ],
    ids=["cut short", "unknown variable", "huge header"],
)
def test_a_failed_read_is_located_and_leaves_an_earlier_sol(text):
    Path("can.nl").write_text(text)
    Path("can.sol").write_text("earlier")
    assert re.search(r"can\.nl.*line \d+", error_line(stir("can", "-AMPL")))
    assert Path("can.sol").read_text() == "earlier"


def test_a_file_with_pyomos_comments():
    first.build().write("first.nl", io_options={"symbolic_solver_labels": True})
    stir("first")
    assert sorted(read_sol("first").x) == near([0.25, 0.5])
