"""The formula language of templates: parsed once, checked against an allow-list, never eval'd."""

from problems.formulas.compiler import Formula
from problems.formulas.values import FormulaError, Scope, Value, from_plain, to_plain

__all__ = ["Formula", "FormulaError", "Scope", "Value", "from_plain", "to_plain"]
