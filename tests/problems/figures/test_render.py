import io
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from PIL import Image

from problems.figures import FigureError, layout_faults, render_png, render_svg

ROOT = Path(__file__).parents[3]
REFERENCE = (ROOT / "docs" / "figures.md").read_text(encoding="utf-8")
EXAMPLES = [yaml.safe_load(text) for text in re.findall(r"```yaml\n(.*?)```", REFERENCE, re.S)]


def plot(*layers, **fields):
    return {"kind": "plot", "layers": list(layers), **fields}


@pytest.mark.parametrize("spec", EXAMPLES, ids=lambda spec: spec["kind"])
def test_documented_example_is_a_clean_svg_of_phone_width_with_text_as_paths(spec):
    svg = ElementTree.fromstring(render_svg(spec))
    assert svg.get("width") == "331pt"
    assert not svg.findall(".//{*}text")
    assert layout_faults(spec) == []


def test_every_kind_has_a_documented_example():
    with pytest.raises(FigureError) as refusal:
        render_svg({"kind": "?"})
    assert set(re.findall(r"'(\w+)'", str(refusal.value))) == {spec["kind"] for spec in EXAMPLES}


def test_another_process_with_its_own_matplotlibrc_gives_the_same_bytes(tmp_path):
    (tmp_path / "matplotlibrc").write_text("font.family: serif\nsvg.fonttype: none\n")
    program = (
        "import hashlib, json, sys; from problems.figures import render_svg\n"
        "for spec in json.load(sys.stdin): print(hashlib.sha256(render_svg(spec)).hexdigest())"
    )
    theirs = subprocess.check_output(
        [sys.executable, "-c", program],
        input=json.dumps(EXAMPLES[::-1], sort_keys=True),
        env={**os.environ, "PYTHONHASHSEED": "1", "MATPLOTLIBRC": str(tmp_path)},
        cwd=ROOT,
        text=True,
    )
    assert theirs.split()[::-1] == [sha256(render_svg(spec)).hexdigest() for spec in EXAMPLES]


def test_threads_give_the_same_bytes():
    specs = [plot(x_label=rf"$\frac{{\sigma_{{{n}}}}}{{2}}$") for n in range(8)]
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(render_svg, specs))
    assert together == [render_svg(spec) for spec in specs]
    assert len(set(together)) == len(specs)


def test_png_is_at_200_dots_per_inch():
    image = Image.open(io.BytesIO(render_png(EXAMPLES[0])))
    assert (image.format, image.width) == ("PNG", int(331 / 72 * 200))


POINT = {"kind": "point", "x": 1, "y": 1}
CLAY = {"kind": "soil_profile", "layers": [{"thickness": 4}]}


@pytest.mark.parametrize(
    ("spec", "message"),
    [
        ("plot", "figure: should be a valid dict"),
        ({}, "kind: is required"),
        (plot(colour="red"), "colour: is not a field"),
        (plot(POINT, {"kind": "circle", "centre": 1}), "layers[1].radius: is required"),
        (plot({"kind": "blob"}), "layers[0].kind: 'blob' is not one of"),
        (plot({**POINT, "style": "red"}), "layers[0].style: should be 'primary'"),
        (plot({**POINT, "y": [float("nan")]}), "layers[0].y[0]: should be a finite number"),
        (plot({**POINT, "y": [True]}), "layers[0].y[0]: should be a valid number"),
        (plot({**POINT, "y": [1e300]}), "layers[0].y[0]: should be less than"),
        (plot({**POINT, "y": [1, 2]}), "layers[0]: x has 1 values but y has 2"),
        (plot(*[POINT] * 41), "layers: List should have at most 40"),
        (plot(*[{"kind": "curve", "x": [1] * 1500, "y": [1] * 1500}] * 3), "more than 4000"),
        (plot(x_range=[2, 1]), "x_range: the first number must be less"),
        (plot(x_label=r"$\sigmaa$"), "x_label: cannot typeset"),
        (plot(x_label=r"$\sigma"), "x_label: a $ is not closed"),
        (plot(x_label="x" * 201), "x_label: String should have at most 200"),
        (plot(x_label="$" + "{" * 90 + "x" + "}" * 90 + "$"), "x_label: the maths is nested"),
        (plot({**POINT, "x": 0}, log_x=True), "layers[0]: x must be positive"),
        (plot(x_label="a\x00"), "x_label: the font has no character"),
        (plot(title=r"$a\hspace{99999}b$"), "title: is too large"),
        ({**EXAMPLES[-1], "kappa": 0.5}, "kappa must be less than lam"),
        ({**EXAMPLES[-1], "slope": 0}, "slope: a path of slope 0"),
        ({"kind": "octahedral_plane", "phi": 0, "stresses": [1, 2, 3]}, "c, phi and stresses"),
        (plot(log_x=True, equal=True), "log_x cannot go with equal"),
        ({"kind": "panels", "panels": [{}, {"aspect": 9}]}, "panels[1].aspect: should be less"),
        ({"kind": "specimen", "shortening": 80}, "shortening must be less than length"),
        ({**CLAY, "element_depth": 5}, "element_depth is 5, but the layers end at 4"),
        ({**CLAY, "water_label": "W"}, "water_label needs water_depth"),
        ({"kind": "vane", "diameter": 0, "height": 1}, "diameter: should be greater than 0"),
        ({"kind": "stress_element", "theta": 91}, "theta: should be less"),
    ],
)
def test_a_bad_spec_is_refused_by_the_name_of_its_field(spec, message):
    with pytest.raises(FigureError, match=re.escape(message)):
        render_svg(spec)
