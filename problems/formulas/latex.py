"""Typesets a formula, with its symbols or with its numbers, for a worked solution."""

import ast
import re
from collections.abc import Mapping
from enum import IntEnum
from typing import NamedTuple

from problems.budget import spend
from problems.formulas.compiler import Formula
from problems.formulas.functions import MATHEMATICS
from problems.formulas.values import Scope
from problems.quantities import Notation, number_latex

_OPERATORS = {
    **{name: f"\\{name}" for name in ("sin", "cos", "tan", "cot", "ln", "exp", "min", "max")},
    **{f"a{name}": f"\\{name}^{{-1}}" for name in ("sin", "cos", "tan")},
    "log10": r"\log_{10}",
    "sum": r"\sum",
}
_SUMMARIES = {"sum", "mean", "count"}


class Binding(IntEnum):
    """How tightly a piece holds together, which decides where brackets are needed."""

    SUM = 0
    PRODUCT = 1
    FUNCTION = 2
    FRACTION = 3
    ATOM = 4


class Piece(NamedTuple):
    latex: str
    binding: Binding

    def at_least(self, binding: Binding) -> str:
        return self.latex if self.binding >= binding else rf"\left({self.latex}\right)"


def is_plain_mathematics(formula: Formula) -> bool:
    """Whether a student could follow it as written: no geocalc call hides the working."""
    calls = (node for node in ast.walk(formula.tree) if isinstance(node, ast.Call))
    return all(ast.unparse(call.func) in MATHEMATICS for call in calls)


class Typesetter:
    def __init__(self, notation: Mapping[str, Notation], scope: Scope, *, numbers: bool) -> None:
        self.notation, self.scope, self.numbers = notation, scope, numbers

    def __call__(self, formula: Formula) -> str:
        latex = self._piece(formula.tree).latex
        spend(len(latex))
        return latex

    def _value(self, node: ast.expr) -> float:
        value: float = Formula(ast.unparse(node))(self.scope)
        return value

    def _piece(self, node: ast.expr) -> Piece:
        match node:
            case ast.Constant(value=int() | float() as number):
                return _number(number_latex(number, exact=True))
            case ast.Name(id="pi"):
                return Piece(r"\pi", Binding.ATOM)
            case ast.Name(id=name):
                return self._name(name, node)
            case ast.Subscript(ast.Name(id=name), index):
                if self.numbers:
                    return self._name(name, node)
                place = int(self._value(index)) % len(self.scope[name]) + 1
                return Piece(f"{{{self.notation[name].symbol}}}_{{({place})}}", Binding.ATOM)
            case ast.IfExp(test, body, orelse):  # only the case that applies is shown
                return self._piece(body if self._value(test) else orelse)
            case ast.UnaryOp(ast.USub(), operand):
                return Piece("-" + self._piece(operand).at_least(Binding.PRODUCT), Binding.SUM)
            case ast.BinOp(left, op, right):
                return self._operation(self._piece(left), op, self._piece(right))
            case ast.Call(ast.Name(id=name), args):
                if self.numbers and name in _SUMMARIES:
                    return _number(number_latex(self._value(node)))
                return _function(name, [self._piece(arg) for arg in args])
        return _number(number_latex(self._value(node)))

    def _name(self, name: str, node: ast.expr) -> Piece:
        notation = self.notation[name]
        if not self.numbers:
            return Piece(notation.symbol, Binding.ATOM)
        value = self.scope[name] if isinstance(node, ast.Name) else self._value(node)
        degrees = r"^\circ" if notation.unit == "deg" else ""
        return _number(notation.bare_latex(value) + degrees)

    def _operation(self, left: Piece, op: ast.operator, right: Piece) -> Piece:
        match op:
            case ast.Div():
                return Piece(rf"\frac{{{left.latex}}}{{{right.latex}}}", Binding.FRACTION)
            case ast.Pow():
                base = left.at_least(Binding.ATOM)
                base = f"{{{base}}}" if re.search(r"['^]", base) else base
                return Piece(f"{base}^{{{right.latex}}}", Binding.FRACTION)
            case ast.Mult():
                first, second = left.at_least(Binding.PRODUCT), right.at_least(Binding.PRODUCT)
                after_digit = first[-1].isdigit() and second.startswith(r"\frac")
                needs_sign = self.numbers or second[0].isdigit() or after_digit
                return Piece(
                    first + (r" \times " if needs_sign else r"\,") + second, Binding.PRODUCT
                )
        sign = "+" if isinstance(op, ast.Add) else "-"
        return Piece(f"{left.latex} {sign} {right.at_least(Binding.PRODUCT)}", Binding.SUM)


def _number(latex: str) -> Piece:
    if latex.startswith("-"):
        return Piece(latex, Binding.SUM)
    return Piece(latex, Binding.PRODUCT if r"\times" in latex else Binding.ATOM)


def _function(name: str, args: list[Piece]) -> Piece:
    inside = ", ".join(arg.latex for arg in args)
    match name:
        case "sqrt":
            return Piece(rf"\sqrt{{{inside}}}", Binding.FRACTION)
        case "abs":
            return Piece(rf"\left|{inside}\right|", Binding.ATOM)
        case "mean":
            return Piece(rf"\overline{{{inside}}}", Binding.ATOM)
        case "count":
            return Piece("n", Binding.ATOM)
    operator = _OPERATORS.get(name, rf"\operatorname{{{name}}}")
    if len(args) == 1 and args[0].binding == Binding.ATOM:
        return Piece(f"{operator} {inside}", Binding.FUNCTION)
    return Piece(rf"{operator}\left({inside}\right)", Binding.FUNCTION)
