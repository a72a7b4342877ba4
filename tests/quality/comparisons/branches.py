"""Finds every condition in the reference's source, and notes which way it goes.

A test fails unless the samples that it compared took each condition both ways. A line that ends in a comment
`# one way: <reason>` need only be reached.
"""

from __future__ import annotations

import ast
import inspect
from collections.abc import Iterator
from types import CodeType, FunctionType, ModuleType
from typing import Any, Callable

from comparisons.library import require

# A way is twice the number of its condition, plus 1 if that held.
Ways = frozenset[int]

taken: list[int] = []


def note(number: int, condition: object) -> object:
    taken.append(2 * number + bool(condition))
    return condition


def traced(function: Callable[..., Any], *arguments: object) -> tuple[Any, Ways]:
    taken.clear()
    return function(*arguments), frozenset(taken)


def functions(owner: ModuleType | type, module: ModuleType) -> Iterator[FunctionType]:
    for member in vars(owner).values():
        if getattr(member, "__module__", None) == module.__name__:
            if isinstance(member, FunctionType):
                yield member
            elif isinstance(member, type):
                yield from functions(member, module)


def codes(code: CodeType) -> Iterator[CodeType]:
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield constant
            yield from codes(constant)


class Branches(ast.NodeTransformer):
    """Recompiles the functions of some modules, with a call of note() round each condition."""

    def __init__(self, *modules: ModuleType) -> None:
        self.conditions: list[tuple[str, int]] = []  # each one's text, and the ways that it must go
        self.reached: set[int] = set()
        for module in modules:
            source = inspect.getsource(module)
            self.name, self.lines = module.__name__, source.splitlines()
            tree = ast.fix_missing_locations(self.visit(ast.parse(source)))
            noting = {(c.co_name, c.co_firstlineno): c for c in codes(compile(tree, module.__file__, "exec"))}
            module.note = note
            for f in functions(module, module):
                f.__code__ = noting.get((f.__code__.co_name, f.__code__.co_firstlineno), f.__code__)

    def noted(self, node: ast.expr) -> ast.expr:
        if isinstance(node, ast.BoolOp):
            node.values = [self.noted(value) for value in node.values]
        elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
            node.operand = self.noted(node.operand)
        elif not isinstance(node, ast.Constant):
            ways = 1 if "# one way: " in self.lines[node.lineno - 1] else 2
            self.conditions.append((f"{self.name}.py:{node.lineno}: {ast.unparse(node)}", ways))
            number = ast.Constant(len(self.conditions) - 1)
            return ast.Call(ast.Name("note", ast.Load()), [number, self.generic_visit(node)], [])
        return node

    def visit_If(self, node: ast.If | ast.IfExp | ast.While) -> ast.AST:
        test, node.test = node.test, ast.Constant(True)
        self.generic_visit(node)
        node.test = self.noted(test)
        return node

    visit_IfExp = visit_While = visit_If
    visit_Compare = noted

    def counted(self, function: Callable[..., Any], *arguments: object) -> Any:
        """Calls the reference for a result that will be compared."""
        result, ways = traced(function, *arguments)
        self.reached |= ways
        return result

    def require_all(self) -> None:
        missed = [
            f"\n  {text} was never {' or '.join(never)}"
            for number, (text, ways) in enumerate(self.conditions)
            if len(never := [str(way) for way in (False, True) if 2 * number + way not in self.reached])
            > 2 - ways
        ]
        require(not missed, "some branches were not taken:" + "".join(missed))
        print(f"the samples went {len(self.reached)} ways at {len(self.conditions)} conditions")
