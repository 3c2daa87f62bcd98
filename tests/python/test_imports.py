import ast
import graphlib
from pathlib import Path

import superstable

PACKAGE = Path(superstable.__file__).parent


def imported_by(path):
    """The package's modules that a file imports anywhere: inside functions and under TYPE_CHECKING too."""
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{path.name} has a relative import"
            for name in [node.module] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names]:
                package, _, module = name.partition(".")
                if package == "superstable":
                    yield module or "__init__"


def test_no_imports_go_in_a_circle():
    imports = {path.stem: set(imported_by(path)) for path in [*PACKAGE.glob("*.py"), *PACKAGE.glob("*.pyi")]}
    # The native module imports this one to raise and to warn.
    imports["_native"].add("_messages")
    order = list(graphlib.TopologicalSorter(imports).static_order())
    assert order.index("errors") < order.index("_native") < order.index("_market") < order.index("__init__")
