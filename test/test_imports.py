"""Imports point one way, and the plugin needs nothing that QGIS does not ship."""

import ast
import graphlib
import importlib.util
import sys
import sysconfig

import pytest

QGIS = {"qgis", "qgis.PyQt", "osgeo", "processing"}
MAY_IMPORT = {
    "errors": set(),
    "messages": set(),
    "palette": set(),
    "question": set(),
    "solver": set(),
    "formats": {"solver"},
    "report": {"solver", "qgis.PyQt", "jinja2"},
    "layers": {"solver", *QGIS},
    "toolbox": {"solver", "formats", "report", "layers", *QGIS},
    "panel": {"solver", "report", "layers", "toolbox", *QGIS},
}
# Each of the solver's folders and files imports only those before it.
SOLVER_ORDER = (
    "numbers clock model bounds search zones patches methods problem "
    "allowance levels obstacles conflict run solve analysis"
)


def is_standard(name):
    if name in sys.builtin_module_names:
        return True
    spec = importlib.util.find_spec(name)
    origin = spec.origin if spec and spec.origin else ""
    return origin == "frozen" or (
        origin.startswith(sysconfig.get_path("stdlib")) and "-packages" not in origin
    )


def library(module):
    return "qgis.PyQt" if module.startswith("qgis.PyQt") else module.split(".")[0]


def own_imports(source, package):
    """The full name of all that a module imports relatively, in functions and for type checking too."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom) and node.level:
            module = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def imported(source, package):
    """The parts of hs_algorithm, and the outside libraries, that a module of this package imports."""
    names = {name.split(".")[1] for name in own_imports(source, package)}
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names.update(library(alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.level == 0:
            names.add(library(node.module))
    return {name for name in names if name in {*MAY_IMPORT, *QGIS} or not is_standard(name)}


def test_every_form_of_import_is_seen():
    source = """
import os, qgis.core
from hs_algorithm import solve
from .. import report
from . import cells
def late():
    from ..layers.output import Outputs
"""
    assert imported(source, "hs_algorithm.formats") == {"qgis", "hs_algorithm", "report", "formats", "layers"}


def test_every_part_has_a_rule(root):
    assert {path.parent.name for path in root.glob("hs_algorithm/*/__init__.py")} | {
        "errors",
        "messages",
        "palette",
        "question",
    } == set(MAY_IMPORT)


@pytest.mark.parametrize("part", MAY_IMPORT)
def test_part_imports_only_what_it_may(root, part):
    faults = {}
    for path in (root / "hs_algorithm" / part).rglob("*.py"):
        allowed = {part, "errors", "messages", "palette", "question", "numpy", *MAY_IMPORT[part]}
        if (part, path.name) == ("solver", "exact.py"):
            allowed.add("scipy")
        package = ".".join(path.parent.relative_to(root).parts)
        if extra := imported(path.read_text("utf-8"), package) - allowed:
            faults[path.name] = extra
    assert faults == {}


def test_the_solver_imports_one_way(root):
    solver, order = root / "hs_algorithm" / "solver", SOLVER_ORDER.split()
    parts = {
        path: path.relative_to(solver).parts[0].removesuffix(".py")
        for path in solver.rglob("*.py")
        if path != solver / "__init__.py"
    }
    assert set(parts.values()) == set(order)
    faults = [
        f"{path.relative_to(solver)} imports {name}"
        for path, part in parts.items()
        for name in own_imports(path.read_text("utf-8"), ".".join(path.parent.relative_to(root).parts))
        if name.startswith("hs_algorithm.solver.") and order.index(name.split(".")[2]) > order.index(part)
    ]
    assert faults == []


def circle_among(sources):
    """Modules that import one another in a circle, if any do. `sources` is by path, such as "a/b.py"."""
    paths = {path.removesuffix(".py").removesuffix("/__init__").replace("/", "."): path for path in sources}
    imports = {}
    for module, path in paths.items():
        names = own_imports(sources[path], path.rpartition("/")[0].replace("/", "."))
        imports[module] = {name if name in paths else name.rpartition(".")[0] for name in names}
    try:
        graphlib.TopologicalSorter(imports).prepare()
    except graphlib.CycleError as error:
        return set(error.args[1])
    return set()


def test_a_circle_is_seen_though_it_serves_only_type_checking():
    sources = {
        "top/__init__.py": "from .a import A",
        "top/a.py": "from .sub import b",
        "top/sub/__init__.py": "",
        "top/sub/b.py": "if TYPE_CHECKING:\n    from ..a import A",
    }
    assert circle_among(sources) == {"top.a", "top.sub.b"}
    assert circle_among({**sources, "top/sub/b.py": ""}) == set()


def test_no_modules_import_one_another_in_a_circle(root):
    paths = (root / "hs_algorithm").rglob("*.py")
    assert (
        circle_among({path.relative_to(root).as_posix(): path.read_text("utf-8") for path in paths}) == set()
    )


def test_only_the_desktop_loads_the_panel(root):
    """No other part may import it, so it is enough that the plugin does so in `initGui` alone."""
    tree = ast.parse((root / "plugin.py").read_text("utf-8"))

    def panel_imports(node):
        return [
            each for each in ast.walk(node) if isinstance(each, ast.ImportFrom) and "panel" in each.module
        ]

    [init_gui] = [node for node in ast.walk(tree) if getattr(node, "name", "") == "initGui"]
    assert panel_imports(tree) == panel_imports(init_gui) != []
