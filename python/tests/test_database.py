"""The examples of docs/database.md, with many rows and through changes."""

import doctest
import os
import random
import re
import sqlite3
import uuid
from contextlib import closing
from pathlib import Path

import pytest
from sayhash import Namer, digest_of


@pytest.fixture
def guide():
    """What the guide defines, with its first namer and an empty table."""
    text = Path("docs/database.md").read_text("utf-8").replace("\n```\n", "\n\n")
    test = doctest.DocTestParser().get_doctest(text, {}, "guide", "guide", 0)
    assert not doctest.DocTestRunner().run(test, clear_globs=False).failed
    with closing(sqlite3.connect(":memory:")) as db:
        db.execute(re.search('"(create table .*)"', text)[1])
        test.globs.update(db=db, namers=[Namer(scheme="clear")], text=text)
        yield test.globs


def uuid7(rng, second):
    random_bits = rng.getrandbits(12) << 64 | 2 << 62 | rng.getrandbits(62)
    return uuid.UUID(int=(1_790_000_000 + second) * 1000 << 80 | 7 << 76 | random_bits)


@pytest.mark.parametrize(("scheme", "words"), [("clear", 4), ("clear", 2), ("pet", 2)])
def test_each_name_that_was_shown_finds_its_row_and_only_rows_that_share_it(guide, scheme, words):
    rng, namers, shown, rows = random.Random(44), guide["namers"], [], set()
    namers[0] = Namer(scheme=scheme, words=words)
    # Every namer that ever named a row, as it was then.
    history = []

    def store_delete_and_look_up():
        history.extend(namer for namer in namers if namer not in history)
        for _ in range(300):
            id = str(uuid7(rng, len(shown)))
            shown.append((guide["store"](id), id))
            rows.add(id)
        for id in rng.sample(sorted(rows), 30):
            guide["db"].execute("delete from orders where id = ?", [id])
            rows.remove(id)
        having = {}
        for namer in history:
            for id in rows:
                having.setdefault(namer.humanize(digest_of(id)), set()).add(id)
        for name, id in shown:
            hits = guide["look_up"](rng.choice([name, f"Where is {name.upper()}?"]))
            exact = {hit.record for hit in hits if hit.how == "exact"}
            assert exact == having.get(name, set()) and (id in exact) == (id in rows), name

    store_delete_and_look_up()
    first_words = sorted({name.split("-")[0] for name, _ in shown})
    retired = {word: f"new{at}x" for at, word in enumerate(first_words[::10])}
    namers[0] = Namer(scheme=scheme, words=words, substitutions=retired)
    store_delete_and_look_up()
    namers.append(Namer(scheme=scheme, words=words + 1, substitutions=retired))
    store_delete_and_look_up()
    longer = Path("data/clear.txt").read_text("utf-8").split() + [f"m{at}x" for at in range(300)]
    namers.append(Namer(scheme="clear", wordlist=sorted(longer), words=6))
    store_delete_and_look_up()


def test_a_longer_name_gives_no_row_that_only_begins_alike(guide):
    guide["namers"].append(Namer(scheme="clear", words=5))
    own, stranger = (bytes.fromhex(start.ljust(64, "0")) for start in ("7528880a98", "7528880a98f"))
    guide["digest_of"] = {"own": own, "stranger": stranger}.get
    name = guide["store"]("own")
    guide["store"]("stranger")
    assert [(hit.record, hit.how) for hit in guide["look_up"](name)] == [("own", "exact")]
    guide["db"].execute("delete from orders where id = 'own'")
    assert guide["look_up"](name) == []


@pytest.mark.skipif("SAYHASH_POSTGRES" not in os.environ, reason="SAYHASH_POSTGRES names no server")
@pytest.mark.parametrize("kind", ["uuid", "bigint", "text"])
def test_postgresql_finds_each_name_by_an_index(guide, kind):
    import psycopg

    rng = random.Random(50)
    make_id = {
        "uuid": lambda at: uuid7(rng, at),
        "bigint": lambda at: at - 10_000,
        "text": lambda at: f"cus_Zürich\\{at}",
    }[kind]
    ids = [make_id(at) for at in range(20_000)]
    digest = re.search(rf"^\| `{kind}` \| `(.*?)`", guide["text"], re.MULTILINE)[1]
    statements = re.search("```sql\n(.*\n.*)", guide["text"])[1]
    index, query = statements.replace("sha256(uuid_send(id))", digest).splitlines()
    with psycopg.connect(os.environ["SAYHASH_POSTGRES"]) as db:
        db.execute(f"create temporary table orders (id {kind} primary key)")
        db.execute(f"insert into orders select unnest(%s::{kind}[])", [ids])
        db.execute(index)
        db.execute("analyze orders")
        guide.update(db=db, query=query)
        for id in rng.sample(ids, 500):
            name = guide["namers"][0].humanize(digest_of(id))
            hits = guide["look_up"](f"Is {name} late?")
            assert [(hit.record, hit.how) for hit in hits] == [(id, "exact")]
        ends = guide["namers"][0].ranges(name, bytes=32)[0]
        assert "orders_sha256_idx" in str(db.execute(f"explain {query}", ends).fetchall())
