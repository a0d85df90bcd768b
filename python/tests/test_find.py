"""From a typed name to its records."""

import itertools
import operator
import pickle
import random
import sqlite3
import threading
import uuid

import pytest
from sayhash import Hit, Namer

OTTER = "15af880a986c40e78c38115e640da2a1"
PETS = Namer(scheme="pet")

pytestmark = pytest.mark.filterwarnings("error")


def found(namer, text, records, **options):
    return [hit.record for hit in namer.search(text, records, **options)]


def test_the_records_come_back_as_they_were_given_and_in_order():
    records = [bytes.fromhex(OTTER), "7528880a", uuid.UUID(OTTER), OTTER]
    hits = found(PETS, "Brave Otetr 236", iter(records))
    assert list(map(id, hits)) == [id(records[at]) for at in (0, 2, 3)]
    assert found(Namer(scheme="regidi"), "potato", range(200_000)) == [122775]


def test_a_cursor_can_feed_it():
    database = sqlite3.connect(":memory:")
    rows = database.execute("values (1, '7528880a'), (2, ?)", [OTTER])
    assert found(PETS, "brave otter 236", rows, key=lambda row: row[1]) == [(2, OTTER)]
    database.close()


def test_two_slips_in_every_word_need_a_guess():
    namer, rng = Namer(scheme="clear"), random.Random(1)
    digests = [rng.randbytes(32) for _ in range(10_000)] + ["7528880a986c40e7"]
    heard = "lendmerk pynnakle nojestic porshon"
    assert found(namer, heard, digests, guess=True) == digests[-1:]
    assert found(namer, heard, digests[:-1], guess=True) == []
    assert found(namer, heard, digests) == []


def test_a_bad_digest_is_an_error_that_says_which():
    for guess in (False, True):
        with pytest.raises(ValueError, match="^record 3: 'g' at position 4"):
            PETS.search("no name", [OTTER, None, "15ag88"], guess=guess)
    with pytest.raises(TypeError, match="^record 3: .* float"):
        PETS.search("brave otter", [OTTER, OTTER, 1.5])
    with pytest.raises(TypeError, match="`records` is of type str"):
        PETS.search("brave otter", OTTER)
    with pytest.raises(KeyError):
        PETS.search("brave otter", [{}], key=lambda row: row["sha256"])


def test_reverse_gives_the_digits_of_the_digest_or_an_error():
    three = "landmark pinnacle majestic"
    for options in ({}, {"words": 2}, {"words": 4, "short": "keep"}):
        namer = Namer(scheme="clear", **options)
        for call in (namer.read, namer.reverse):
            with pytest.raises(ValueError, match="`words`"):
                call(three)
    assert Namer(scheme="clear", words=3).reverse(three) == "7528880"
    seventeen = Namer(scheme="clear", wordlist=list("abcdefghijklmnopq"), words=1)
    for namer in (Namer(), Namer(scheme="humanhash3"), Namer(scheme="pet", mix=True), seventeen):
        with pytest.raises(ValueError, match="search"):
            namer.reverse(namer.humanize(OTTER))


def test_search_gives_each_record_with_its_name_and_how_it_matched():
    rows = [(1, "7528880a"), (2, None), (3, OTTER), (4, "4876db6b")]
    message = "Are epic-kingfisher-319 and (Brave Otetr 236) late? \ud83d"
    hits = PETS.search(message, iter(rows), key=lambda row: row[1], guess=True)
    assert [(hit.record, hit.name, hit.how) for hit in hits] == [
        (rows[2], "brave-otter-236", "corrected"),
        (rows[3], "epic-kingfisher-319", "exact"),
    ]
    assert pickle.loads(pickle.dumps(hits)) == hits


def test_search_guesses_only_if_it_is_asked_to():
    assert PETS.search("brave-otter-238", [None, OTTER]) == []
    assert PETS.search("brave-otter-238", [OTTER], guess=True) == [
        Hit(OTTER, "brave-otter-236", "guess")
    ]
    for text in ("", "hello there", "brave otter"):
        assert PETS.search(text, [OTTER]) == []


def test_search_refuses_long_text_and_bytes_for_records():
    with pytest.raises(ValueError, match="limit of 100000 characters"):
        PETS.search("x" * 100_001, [])
    with pytest.raises(TypeError, match="`records` is of type bytearray"):
        Namer(scheme="regidi").search("potato", bytearray(b"\x01\xdf\x97"))


def test_another_thread_runs_during_a_search():
    # No Python code runs to give these records, so only the search itself can give up its turn.
    # The other thread ends the search by emptying the list, which it would do too late otherwise.
    last = "7528880a"
    blocks = [[OTTER]] + [["00000000"] * 1000] * 100_000 + [[last]]
    waiting = iter(blocks)

    def end_the_search():
        while operator.length_hint(waiting) > 100_000:
            pass
        blocks.clear()

    thread = threading.Thread(target=end_the_search)
    thread.start()
    text = f"{PETS.humanize(OTTER)} and {PETS.humanize(last)}"
    hits = PETS.search(text, itertools.chain.from_iterable(waiting))
    thread.join()
    assert len(hits) == 1


@pytest.mark.parametrize("size", [16, 17, 63, 100, 1000])
def test_a_digest_lies_in_the_range_of_a_name_exactly_if_it_has_that_name(size):
    words = [f"w{at}x" for at in range(size)]
    namer = Namer(scheme="clear", wordlist=words, words=2 if size < 64 else 1)
    for name, group in itertools.groupby((f"{n:03x}" for n in range(4096)), namer.humanize):
        digests = list(group)
        assert namer.ranges(name, digits=3) == [(digests[0], digests[-1])]


def test_ranges_are_only_for_names_that_tell_the_start_of_a_digest():
    assert PETS.ranges("Is Brave Otetr 236 late?", digits=8) == [("15af8800", "15af88ff")]
    assert PETS.ranges("brave-otter-236", bytes=4) == [(b"\x15\xaf\x88\x00", b"\x15\xaf\x88\xff")]
    with pytest.raises(ValueError, match="digest_of"):
        Namer(scheme="pet", mix=True).ranges("brave-otter-236", 64)
    for digits in (-1, 0, 5, 257):
        with pytest.raises(ValueError, match="digits"):
            PETS.ranges("brave-otter-236", digits)
