"""The published programs that the drop-ins replace. originals.txt has their versions."""

import importlib
import importlib.metadata
import importlib.resources
import importlib.util
import sys
from unittest import mock


def _regidi():
    # All that it needs of Python 3.12 is `files()` with no argument.
    files = importlib.resources.files
    if sys.version_info >= (3, 12):
        return importlib.import_module("regidi")
    with mock.patch("importlib.resources.files", lambda: files("regidi.substitution")):
        return importlib.import_module("regidi")


def django_q2():
    """Its copy of humanhash, without importing Django."""
    path = importlib.metadata.distribution("django-q2").locate_file("django_q/humanhash.py")
    spec = importlib.util.spec_from_file_location("django_q.humanhash", path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


humanhash3 = importlib.import_module("humanhash")
regidi = _regidi()
