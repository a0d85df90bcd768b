"""The Python side of the benchmarks."""

import random
import sqlite3
import sys
import timeit
from types import ModuleType

import originals
from originals import humanhash3, regidi

INPUTS: int = 2000
ROUNDS: int = 20
FIND_INPUTS: int = 1_000_000
FIND_ROUNDS: int = 5
FEW_ROWS: int = 10_000
LOOKUPS: int = 500
PROSE: str = (
    "Hello, I ordered a parcel from your shop early last month, and although the courier promised "
    "delivery before the weekend, nothing has arrived at our house yet. Please check it."
)
WORDS: list[str] = [f"word{at}" for at in range(256)]


def best_seconds(statements: list[str], names: dict[str, object], rounds: int) -> list[float]:
    """Run the statements in turn, and return the time of each in its best round."""
    timers = [timeit.Timer(statement, globals=names) for statement in statements]
    times = [[timer.timeit(1) for timer in timers] for _ in range(rounds)]
    return [min(own) for own in zip(*times, strict=True)]


def compare(work: str, ours: str, theirs: str, peer: ModuleType, inputs: list[object]) -> None:
    """Print the nanoseconds of each call in its best round. `it` stands for an input."""
    import sayhash
    from sayhash.compat import humanhash3, regidi_0_1

    names = {
        **vars(peer),
        "inputs": inputs,
        "ours": sayhash.humanize,
        "namer": sayhash.Namer(scheme="humanhash3", words=3, separator=" "),
        "drop_in": humanhash3.humanize,
        "drop_in_list": humanhash3.humanize_list,
        "own_list": humanhash3.HumanHasher(WORDS).humanize,
        "their_list": originals.humanhash3.HumanHasher(WORDS).humanize,
        "drop_in18": regidi_0_1.digest18,
        "drop_in24": regidi_0_1.digest24,
    }
    best = best_seconds([f"for it in inputs: {call}" for call in (ours, theirs)], names, ROUNDS)
    label = "regidi" if peer is regidi else "humanhash3"
    print(work, label, *(it * 1e9 / len(inputs) for it in best), sep="\t")


def time_calls() -> None:
    """Time the package against humanhash3 and regidi, a call at a time."""
    rng = random.Random(1)
    for size in (16, 32):
        digests: list[object] = [rng.randbytes(size).hex() for _ in range(INPUTS)]
        for words in (2, 4, 8):
            options = f"it, words={words}, separator=' '"
            shape = f"{words} words of {size} bytes"
            ours, theirs = f"ours({options}, scheme='humanhash3')", f"humanize({options})"
            compare(f"`sayhash.humanize`, {shape}", ours, theirs, humanhash3, digests)
            compare(f"Drop-in, {shape}", f"drop_in({options})", theirs, humanhash3, digests)
        theirs = "humanize(it, words=3, separator=' ')"
        work = f"`Namer.humanize`, 3 words of {size} bytes"
        compare(work, "namer.humanize(it)", theirs, humanhash3, digests)
        ours, theirs = "drop_in_list(it, words=4)", "humanize_list(it, words=4)"
        compare(f"Drop-in `humanize_list`, {size} bytes", ours, theirs, humanhash3, digests)
        ours, theirs = "own_list(it, words=4)", "their_list(it, words=4)"
        compare(f"Drop-in with its own list, {size} bytes", ours, theirs, humanhash3, digests)
    kinds: dict[str, list[object]] = {
        "a 32-bit int": [rng.getrandbits(32) for _ in range(INPUTS)],
        "a 256-bit int": [rng.getrandbits(256) for _ in range(INPUTS)],
        "32 bytes": [rng.randbytes(32) for _ in range(INPUTS)],
    }
    for kind, keys in kinds.items():
        for length in (18, 24):
            ours, theirs = f"drop_in{length}(hash=it)", f"digest{length}(hash=it)"
            compare(f"`digest{length}` of {kind}", ours, theirs, regidi, keys)
        ours, theirs = "ours(it, scheme='regidi-0.1', length=24)", "digest24(hash=it)"
        compare(f"`sayhash.humanize` of {kind}", ours, theirs, regidi, keys)


def time_find() -> None:
    """Print the nanoseconds for each of a million digests, in `search` and in a comprehension."""
    import sayhash

    rng = random.Random(1)
    raw = [rng.randbytes(32) for _ in range(FIND_INPUTS)]
    kinds: dict[str, object] = {"hex": [digest.hex() for digest in raw], "bytes": raw}
    for scheme in ("classic", "clear", "pet", "regidi", "twoten"):
        namer = sayhash.Namer(scheme=scheme)
        for kind, digests in kinds.items():
            names = {"namer": namer, "name": namer.humanize(raw[-1]), "digests": digests}
            ours = "namer.search(name, digests)"
            theirs = "[it for it in digests if namer.humanize(it) == name]"
            best = best_seconds([ours, theirs], names, FIND_ROUNDS)
            work = f"`Namer.search`, {scheme} of {kind}"
            print(work, "a comprehension", *(it * 1e9 / FIND_INPUTS for it in best), sep="\t")


def time_lookup() -> None:
    """Print the nanoseconds of the lookup of docs/database.md, against an easier one."""
    import sayhash

    namer = sayhash.Namer(scheme="clear")
    query = "select id from orders where digest between ? and ?"

    def look_up(db: sqlite3.Connection, text: str) -> None:
        ids = [id for ends in namer.ranges(text, bytes=32) for (id,) in db.execute(query, ends)]
        if not namer.search(text, ids, key=sayhash.digest_of):
            raise SystemExit(f"{text} was not found")

    digests = [sayhash.digest_of(id) for id in range(FIND_INPUTS)]
    many, few = sqlite3.connect(":memory:"), sqlite3.connect(":memory:")
    for db, count in ((many, FIND_INPUTS), (few, FEW_ROWS)):
        db.execute("create table orders (id integer primary key, digest blob unique)")
        db.executemany("insert into orders values (?, ?)", enumerate(digests[:count]))
    spelled = [namer.humanize(digest) for digest in digests[:LOOKUPS]]
    names = {
        "look_up": look_up,
        "many": many,
        "few": few,
        "spelled": spelled,
        "mistyped": [name[0] + name[2:] for name in spelled],
        "messages": [f"{PROSE} {name} {PROSE}" for name in spelled],
    }
    lookups = "for text in {}: look_up({}, text)"
    for work, texts, peer, table in (
        ("a name", "spelled", f"Among {FEW_ROWS:,} rows", "few"),
        ("a name with a typo", "mistyped", "Without the typo", "many"),
        ("a name in 60 words", "messages", "The name alone", "many"),
    ):
        statements = [lookups.format(texts, "many"), lookups.format("spelled", table)]
        best = best_seconds(statements, names, FIND_ROUNDS)
        title = f"A lookup of {work} among {FIND_INPUTS:,} rows"
        print(title, peer, *(it * 1e9 / LOOKUPS for it in best), sep="\t")


def time_regidi() -> None:
    """Print the nanoseconds that regidi takes for one random key."""
    keys = [random.getrandbits(32) for _ in range(1 << 18)]
    names = {"keys": keys, "digest18": regidi.digest18}
    print(
        timeit.timeit("for key in keys: digest18(key)", number=1, globals=names) * 1e9 / len(keys)
    )


def name_lines() -> None:
    """Name each line of standard input with humanhash3."""
    humanize = humanhash3.humanize
    sys.stdout.writelines(humanize(line.strip()) + "\n" for line in sys.stdin)


if __name__ == "__main__":
    tasks = {
        "calls": time_calls,
        "find": time_find,
        "lookup": time_lookup,
        "regidi": time_regidi,
        "lines": name_lines,
    }
    tasks[sys.argv[1]]()
