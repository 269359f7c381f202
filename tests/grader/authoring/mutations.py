"""Built-in templates, spoilt as slips of the hand and misunderstandings would spoil them."""

import re
from random import Random

from problems import bank

_VALUES = [
    *("0", "-1", "1e30", "1.0e+308", "1.0e-320", ".nan", ".inf", "9" * 400, "0x_", "1:30"),
    *("", "null", "true", "word", "'a word'", "\"'word'\"", "{}", "{a: 1}", "{1: 2}", "[]"),
    *("[1, 2]", "[[1, 2]]", "[a, b]", '"[]"', '"[1, 2]"', '"[[1], [2]]"', "\"['a', 'b']\""),
    *("1 / 0", "1 > 0", "linspace(0, 1)", "point(0, 0)", "line(0, 0)", "circle(0, 0)", "sorted(1)"),
    *("kf_line(1, 2)", '"[kf_line(1, 2)]"', "\"'ab'[0]\"", "(1 > 0) + (1 > 0)", "+1", "<<", "="),
    *('"{{ [] }}"', '"{{ table() }}"', '"{{ table(1) }}"', '"{{ table }}"', '"{{ 1 / 0 }}"'),
    *('"\\0"', '"\\ud800"', '"\\U99999999"', "!!binary aGk=", "!!set {a}", "$", "$\\frac$", "5%"),
]
_SLIPS = [*":-{}[]'\"$\\#&*!|>,%@`\t\n\x07 ", "{{", "}}", "{%", ".bare", "[0]", " if 0 else 1"]


def mutated(seed):
    rng = Random(seed)
    source = bank.get(rng.choice(bank.ids())).source
    lines = source.split("\n")
    at = rng.randrange(len(lines))
    names = list(re.finditer(r"\b[A-Za-z_]\w*\b", source))
    match rng.randrange(8):
        case 0:
            del lines[at : at + rng.randint(1, 3)]
        case 1:
            lines.insert(at, rng.choice(lines))
        case 2:
            place = rng.randrange(len(source))
            return source[:place] + rng.choice(_SLIPS) + source[place + rng.randrange(2) :]
        case 3:
            return _replaced(rng.choice(names), rng.choice(names)[0])
        case 4:
            numbers = list(re.finditer(r"(?<![\w.])\d[\d.]*", source))
            return _replaced(rng.choice(numbers), rng.choice(_VALUES[:10]))
        case _:
            keys = "value|working|when|check|from|to|step|choose|x|y" if seed % 2 else r"\w+"
            values = list(re.finditer(rf"\b(?:{keys}): ([^\n]+$|[^\n,{{}}]+)", source, re.M))
            inline = list(re.finditer(rf"[{{,] ?(?:{keys}): ([^\n,{{}}\[(]+)[,}}]", source))
            return _replaced(rng.choice(values + inline), rng.choice(_VALUES), group=1)
    return "\n".join(lines)


def _replaced(match, text, group=0):
    return match.string[: match.start(group)] + text + match.string[match.end(group) :]
