"""Benchmarks. Each prints ratios measured in one run."""
