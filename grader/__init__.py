"""The Django site: courses, answers, marks and the workers behind them."""
