"""The example of docs/database.md, with many rows and through changes."""

import doctest
import hashlib
import random
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from sayhash import Namer


@pytest.fixture
def guide():
    """What the guide defines, with its first namer and an empty table."""
    text = Path("docs/database.md").read_text("utf-8").replace("\n```\n", "\n\n")
    test = doctest.DocTestParser().get_doctest(text, {}, "guide", "guide", 0)
    assert not doctest.DocTestRunner().run(test, clear_globs=False).failed
    with closing(sqlite3.connect(":memory:")) as db:
        db.execute("create table uploads (sha256 text primary key)")
        test.globs.update(db=db, namers=[Namer(scheme="clear")])
        yield test.globs


def test_each_name_that_was_shown_finds_its_row_and_no_other(guide):
    rng, namers, shown, deleted = random.Random(44), guide["namers"], {}, set()
    words = Path("data/clear.txt").read_text("utf-8").split()

    def store_delete_and_look_up():
        for content in (rng.randbytes(8) for _ in range(200)):
            shown[guide["store"](content)] = hashlib.sha256(content).hexdigest()
        for digest in rng.sample(list(shown.values()), 5):
            guide["db"].execute("delete from uploads where sha256 = ?", [digest])
            deleted.add(digest)
        for name, digest in shown.items():
            expected = [] if digest in deleted else [((digest,), "exact")]
            text = f"Where is {name.upper()}?" if rng.random() < 0.1 else name
            assert [(hit.record, hit.how) for hit in guide["look_up"](text)] == expected

    store_delete_and_look_up()
    retired = {word: f"new{at}x" for at, word in enumerate(words[::20])}
    namers[0] = Namer(scheme="clear", substitutions=retired)
    store_delete_and_look_up()
    longer = sorted(words + [f"more{at}x" for at in range(300)])
    namers.append(Namer(scheme="clear", wordlist=longer, substitutions=retired))
    store_delete_and_look_up()
    assert len(shown) == 600
