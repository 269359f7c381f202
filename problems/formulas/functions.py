"""Everything that a formula may call: geocalc, school mathematics in degrees, and shapes."""

import inspect
import math
from collections.abc import Callable

import numpy as np

import geocalc
from problems.formulas.values import MAX_LIST_SIZE, FormulaError, Value, make_list

Function = Callable[..., Value]

MAX_LAYERS = 20


def _elementwise(on_number: Callable[[float], float], on_list: Function) -> Function:
    # The math module is some twenty times quicker than numpy on a single number.
    return lambda x: on_number(x) if isinstance(x, float) else on_list(x)


def _of_degrees(on_number: Callable[[float], float], on_list: Function) -> Function:
    return _elementwise(lambda x: on_number(math.radians(x)), lambda x: on_list(np.radians(x)))


def _in_degrees(on_number: Callable[[float], float], on_list: Function) -> Function:
    return _elementwise(lambda x: math.degrees(on_number(x)), lambda x: np.degrees(on_list(x)))


def _extreme(of_numbers: Function, of_lists: np.ufunc) -> Function:
    def pick(*values: Value) -> Value:
        if len(values) == 1:
            return float(of_lists.reduce(values[0]))
        if all(isinstance(value, float) for value in values):
            return of_numbers(values)
        return of_lists.reduce(np.broadcast_arrays(*values))

    return pick


def _linspace(start: float, stop: float, count: float = 100) -> Value:
    if not 2 <= count <= MAX_LIST_SIZE:
        raise FormulaError(f"linspace makes from 2 to {MAX_LIST_SIZE} numbers")
    return np.linspace(float(start), float(stop), int(count))


def _path(*points: Value) -> Value:
    corners = make_list(points)
    if len(points) < 2 or np.shape(corners) != (len(points), 2):
        raise FormulaError("a path is two or more points, such as path([0, 0], [50, 50])")
    return corners


_sin = _of_degrees(math.sin, np.sin)
_tan = _of_degrees(math.tan, np.tan)

MATHEMATICS: dict[str, Function] = {
    "sin": _sin,
    "cos": _of_degrees(math.cos, np.cos),
    "tan": _tan,
    "cot": lambda x: 1 / _tan(x),
    "cosec": lambda x: 1 / _sin(x),
    "asin": _in_degrees(math.asin, np.arcsin),
    "acos": _in_degrees(math.acos, np.arccos),
    "atan": _in_degrees(math.atan, np.arctan),
    "degrees": _elementwise(math.degrees, np.degrees),
    "radians": _elementwise(math.radians, np.radians),
    "sqrt": _elementwise(math.sqrt, np.sqrt),
    "exp": _elementwise(math.exp, np.exp),
    "ln": _elementwise(math.log, np.log),
    "log10": _elementwise(math.log10, np.log10),
    "abs": abs,
    "min": _extreme(min, np.minimum),
    "max": _extreme(max, np.maximum),
    "sum": lambda values: float(np.add.reduce(values)),
    "mean": lambda values: float(np.add.reduce(values)) / len(values),
    "count": lambda values: float(len(values)),
    "sorted": np.sort,
    "linspace": _linspace,
}

# Every shape is a list of [x, y] points, which is also how a student's drawing arrives.
SHAPES: dict[str, Function] = {
    "circle": lambda centre, radius: _path([centre - abs(radius), 0], [centre + abs(radius), 0]),
    "line": lambda intercept, slope: _path([0, intercept], [1, intercept + slope]),
    "path": _path,
    "point": lambda x, y: np.array([[float(x), float(y)]]),
}

# The arguments and a summary of each, for the editor's reference.
USAGE = {
    "sin": ("angle", "The sine of an angle in degrees."),
    "cos": ("angle", "The cosine of an angle in degrees."),
    "tan": ("angle", "The tangent of an angle in degrees."),
    "cot": ("angle", "The cotangent of an angle in degrees."),
    "cosec": ("angle", "The cosecant of an angle in degrees."),
    "asin": ("x", "The angle, in degrees, with this sine."),
    "acos": ("x", "The angle, in degrees, with this cosine."),
    "atan": ("x", "The angle, in degrees, with this tangent."),
    "degrees": ("x", "Radians as degrees."),
    "radians": ("angle", "Degrees as radians."),
    "sqrt": ("x", "The square root."),
    "exp": ("x", "The exponential."),
    "ln": ("x", "The natural logarithm."),
    "log10": ("x", "The logarithm to base 10."),
    "abs": ("x", "The size, without its sign."),
    "min": ("a, b, …", "The least of some numbers, or of one list."),
    "max": ("a, b, …", "The greatest of some numbers, or of one list."),
    "sum": ("list", "The total of a list."),
    "mean": ("list", "The average of a list."),
    "count": ("list", "The length of a list."),
    "sorted": ("list", "A list in rising order."),
    "linspace": ("start, stop, count=100", "Evenly spaced numbers, to plot a curve through."),
    "circle": ("centre, radius", "A circle centred on the horizontal axis."),
    "line": ("intercept, slope", "A straight line."),
    "path": ("[x, y], [x, y], …", "From 2 to 12 points, in order."),
    "point": ("x, y", "One point."),
}

SOIL_MECHANICS: dict[str, Function] = {
    name: getattr(geocalc, name)
    for name in geocalc.__all__
    if inspect.isfunction(getattr(geocalc, name))
}


def _layered_stress(z: Value, z_w: Value, thickness: Value, *args: Value, **named: Value) -> Value:
    if np.size(thickness) > MAX_LAYERS:
        raise FormulaError(f"layered_stress takes at most {MAX_LAYERS} layers")
    return geocalc.layered_stress(z, z_w, thickness, *args, **named)


FUNCTIONS = SOIL_MECHANICS | MATHEMATICS | SHAPES | {"layered_stress": _layered_stress}
CONSTANTS = {"pi": math.pi}
