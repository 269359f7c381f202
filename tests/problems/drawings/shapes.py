"""A problem with every shape, and round numbers that can be worked by hand.

With c′ = 0, φ′ = 30° and σ′3 = 100: σ′1 = 300, so s′ = 200 and t = 100, on the line t = s′/2.
In extension at the same cell pressure the axial stress falls to 100/3, so s′ = 66.7 and t = −33.3.
"""

SHAPES = """
id: shapes
title: Every shape
givens:
  sigma3: {choose: [100], unit: kPa}
question: A sand with a friction angle of 30° fails under a cell pressure of {{ sigma3 }}.
steps:
  sigma1: {ask: Major principal stress, value: 3 * sigma3, unit: kPa}
  circle:
    ask: Draw the Mohr circle at failure.
    draw: circle
    value: circle((sigma1 + sigma3) / 2, (sigma1 - sigma3) / 2)
    axes:
      x_label: σ′ (kPa)
      y_label: τ (kPa)
      guides: [{draw: line, value: "line(0, tan(30))", label: Envelope}]
      failure_line: line(0, tan(30))
  line:
    ask: Draw the failure line.
    draw: line
    value: line(0, 0.5)
    axes:
      x_label: s′ (kPa)
      y_label: t (kPa)
      guides: [{draw: point, value: "point(3 * sigma3, 0)", label: <b>Far</b> point}]
  path:
    ask: Draw the path in compression.
    draw: path
    value: path([sigma3, 0], [(sigma1 + sigma3) / 2, (sigma1 - sigma3) / 2])
    axes: {x_label: s′ (kPa), y_label: t (kPa), failure_line: "line(0, 0.5)"}
  point:
    ask: Mark the state at failure in extension.
    draw: point
    value: point(2 * sigma3 / 3, -sigma3 / 3)
    axes:
      x_label: s′ (kPa)
      y_label: t (kPa)
      height: 1
      mirror: true
      failure_line: line(0, 0.5)
"""

MORE_PATHS = """
  extension:
    ask: Draw the path in extension.
    draw: path
    value: path([sigma3, 0], [2 * sigma3 / 3, -sigma3 / 3])
    axes: {x_label: s′, y_label: t, failure_line: "line(0, 0.5)"}
  stages:
    ask: Draw consolidation and compression.
    draw: path
    value: path([0, 0], [sigma3, 0], [200, 100])
    axes: {x_label: s′, y_label: t, failure_line: "line(0, 0.5)"}
  softening:
    ask: Draw a path that peaks and comes back.
    draw: path
    value: path([sigma3, 0], [250, 150], [200, 100])
    axes: {x_label: s′, y_label: t, failure_line: "line(0, 0.5)"}
"""
