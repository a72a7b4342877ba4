"""The installed package and its pages of docs."""

import ast
import doctest
import importlib.metadata
import re
import subprocess
import sys
import sysconfig
from pathlib import Path

import grandrng
import pytest

ROOT = Path(__file__).resolve().parents[2]


def test_it_is_installed_with_its_types():
    files = {str(path) for path in importlib.metadata.files("grandrng")}
    assert {"grandrng/py.typed", "grandrng/numpy/__init__.py", "grandrng/_core.pyi"} <= files
    assert all(path.startswith("grandrng") for path in files)
    assert importlib.metadata.version("grandrng") == grandrng.__version__


def test_it_has_the_stable_abi_wherever_nanobind_allows():
    is_allowed = sys.version_info >= (3, 12) and not sysconfig.get_config_var("Py_GIL_DISABLED")
    assert grandrng._core.__file__.endswith(".abi3.so") == is_allowed
    assert (
        "Tag: cp312-abi3-" in importlib.metadata.distribution("grandrng").read_text("WHEEL")
    ) == is_allowed


@pytest.mark.parametrize(
    ("project", "holder", "condition"),
    [
        ("xsimd", "QuantStack", "Redistributions in binary form must reproduce"),
        ("nanobind", "Wenzel Jakob", "Redistributions in binary form must reproduce"),
        ("robin_map", "Thibaut Goetghebuer-Planchon", "this permission notice shall be included"),
    ],
)
def test_it_has_the_notices_of_the_code_in_the_module(project, holder, condition):
    files = {str(path): path for path in importlib.metadata.files("grandrng")}
    text = files[f"grandrng/licenses/LICENSE.{project}"].read_text()
    assert holder in text and condition in text and text.rstrip().endswith(("SUCH DAMAGE.", "SOFTWARE."))


def test_the_stub_describes_the_module():
    def declared(body):
        nodes = [node for node in body if not isinstance(node, ast.Expr | ast.Import | ast.ImportFrom)]
        named = {node.target.id if isinstance(node, ast.AnnAssign) else node.name: node for node in nodes}
        return {name: node for name, node in named.items() if name[0] != "_"}

    def check(owner, body):
        assert declared(body).keys() == {name for name in vars(owner) if name[0] != "_"}
        for name, node in declared(body).items():
            member = getattr(owner, name)
            if isinstance(node, ast.ClassDef):
                check(member, node.body)
            elif isinstance(node, ast.FunctionDef) and not isinstance(member, property):
                theirs = ast.parse(member.__nb_signature__[0][0].replace("\\", "_") + ": ...").body[0].args
                assert len(theirs.posonlyargs + theirs.args) == len(node.args.posonlyargs + node.args.args)
                assert {a.arg for a in node.args.args} - {"self"} <= {a.arg for a in theirs.args}

    check(grandrng._core, ast.parse((Path(grandrng.__file__).parent / "_core.pyi").read_text()).body)


def test_docstrings():
    for name in grandrng.__all__:
        public = getattr(grandrng, name)
        assert public.__doc__
        assert all(getattr(public, member).__doc__ for member in vars(public) if member[0] != "_")
    results = [doctest.testmod(module) for module in (grandrng, grandrng.numpy, grandrng._keyed)]
    assert all(result.attempted > 0 and result.failed == 0 for result in results)


def test_the_examples_in_the_docs_run():
    names = "guide/python.md", "reference/python.md", "reference/python-numpy.md"
    pages = [(ROOT / "docs" / name).read_text() for name in names]
    blocks = re.findall(r"^```python\n(.*?)^```", "".join(pages), re.MULTILINE | re.DOTALL)
    assert blocks
    subprocess.run([sys.executable, "-W", "error", "-c", "\n".join(blocks)], check=True)
