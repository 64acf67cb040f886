"""The manual's tables, against the program."""

import re

from harness import EXAMPLES, ROOT, stir


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text()


def table(name, heading):
    """Returns the cells of the table whose first column has this heading."""
    lines = page(name).split(f"\n| {heading} |")[1].split("\n\n")[0].splitlines()[2:]
    return [[cell.strip(" `") for cell in line.split("|")[1:-1]] for line in lines]


def test_the_options():
    documented = [
        f"{word} {meaning} [default {default}{aliases and '; also ' + aliases}]"
        for word, default, meaning, aliases in table("options", "Option")
    ]
    assert documented == [" ".join(line.split()) for line in stir("-=").stdout.splitlines()]


def test_the_flags():
    documented = [row[0].replace("`", "") for row in table("options", "Flag")]
    assert documented == re.findall(r"^  (-.*?)  ", stir("--help").stdout, re.MULTILINE)


def test_the_result_codes():
    source = (ROOT / "solver/src/main/java/stir/api/Status.java").read_text()
    statuses = re.findall(r"^  ([A-Z_]+)\(\s*(\d+),", source, re.MULTILINE)
    assert [(name, code) for code, name, *_ in table("results", "Code")] == statuses


def test_every_pyomo_script_is_listed():
    scripts = [path.name for path in (EXAMPLES / "pyomo").glob("*.py")]
    assert [name for name in scripts if f"`{name}`" not in page("usage")] == []


def test_every_kind_of_step_is_explained():
    packages = ("minimize", "equations", "constrained", "complementarity", "bundle")
    sources = [s for p in packages for s in (ROOT / "solver/src/main/java/stir" / p).glob("*.java")]
    code = re.sub(r"/\*.*?\*/", "", "".join(s.read_text() for s in sources), flags=re.DOTALL)
    documented = {kind for row in table("results", "Kind") for kind in row[0].split("`, `")}
    assert set(re.findall(r'"([a-z-]+)"', code)) - documented == set()


def test_every_link_leads_somewhere():
    for source in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for link in re.findall(r"\]\(([^)]+)\)", source.read_text()):
            name, _, anchor = link.partition("#")
            target = source.parent / name if name else source
            assert target.exists(), (source.name, link)
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE) if anchor else [""]
            anchors = [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
            assert anchor in anchors, (source.name, link)
