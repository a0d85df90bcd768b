import csv
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def vectors():
    """The rows of a table that was recorded from the original programs."""

    def read(name):
        with open(ROOT / "tests/vectors" / name, encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))

    return read


@pytest.fixture(autouse=True)
def in_the_checkout(monkeypatch):
    monkeypatch.chdir(ROOT)
