"""Runs stir beside other solvers on scalable models: python3 -m benchmarks --help."""
