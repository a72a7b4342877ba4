"""The installed package and its page of docs."""

import doctest
import importlib.metadata
import re
import subprocess
import sys
from pathlib import Path

import grandrng

ROOT = Path(__file__).resolve().parents[2]


def test_it_is_installed_with_its_types():
    files = {str(path) for path in importlib.metadata.files("grandrng")}
    assert {"grandrng/py.typed", "grandrng/_core.pyi"} <= files
    assert all(path.startswith("grandrng") for path in files)
    assert importlib.metadata.version("grandrng") == grandrng.__version__


def test_the_stub_describes_the_module():
    stub = (Path(grandrng.__file__).parent / "_core.pyi").read_text()
    declared = set(re.findall(r"^\s*(?:def |class )?([a-zA-Z]\w*)[:(]", stub, re.MULTILINE))
    owners = [grandrng._core, *(x for x in vars(grandrng._core).values() if isinstance(x, type))]
    assert {name for owner in owners for name in vars(owner) if name[0] != "_"} <= declared


def test_docstrings():
    for name in grandrng.__all__:
        public = getattr(grandrng, name)
        assert public.__doc__
        assert all(getattr(public, member).__doc__ for member in vars(public) if member[0] != "_")
    results = [doctest.testmod(module) for module in (grandrng, grandrng._keyed)]
    assert all(result.attempted > 0 and result.failed == 0 for result in results)


def test_the_examples_in_the_docs_run():
    page = (ROOT / "docs/python.md").read_text()
    blocks = re.findall(r"^```python\n(.*?)^```", page, re.MULTILINE | re.DOTALL)
    assert blocks
    subprocess.run([sys.executable, "-W", "error", "-c", "\n".join(blocks)], check=True)
