"""`corpus check` as a pytest plugin. Every pytest run loads this file, so it only declares options."""

from __future__ import annotations

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("litmusgen", "litmusgen: check the corpora given as paths, or else the one that ships")
    group.addoption("--litmusgen-model", metavar="NAME", help="A model of the corpus's manifest.")
    group.addoption("--litmusgen-oracle", metavar="NAME", help="The implementation to hold to that model.")
    group.addoption("--litmusgen-timeout", metavar="SECONDS", type=float, default=60.0, help="For one test.")
    group.addoption("--litmusgen-samples", metavar="N", type=int, help="Runs of each test on the host.")


def pytest_configure(config: pytest.Config) -> None:
    if config.getoption("litmusgen_model") is not None or config.getoption("litmusgen_oracle") is not None:
        from litmusgen.pytest_plugin.conformance import Conformance

        config.pluginmanager.register(Conformance(config), "litmusgen-conformance")
