"""The Django site: courses, answers, marks and the workers behind them."""

__version__ = "0.1.0"
