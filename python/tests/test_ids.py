"""`digest_of`, and what is refused without it."""

import hashlib
import json
import random
import uuid
from pathlib import Path

import numpy as np
import pytest
import sayhash
import uuid_utils
from sayhash import Namer, digest_of, humanize

PREFIX = ["clear", "pet"]
WORDS = [*PREFIX, "classic", "humanhash3"]
SCHEMES = {"none": [], "prefix": PREFIX, "words": WORDS, "all": [*WORDS, "regidi", "twoten"]}
FORMS = {
    "uuid": [uuid.UUID, uuid_utils.UUID],
    "int": [int],
    "bytes": [bytes.fromhex, bytearray.fromhex],
    "text bytes": [str.encode, lambda text: memoryview(text.encode())],
}

pytestmark = pytest.mark.filterwarnings("error")


def rows(table, having):
    """tests/library/ids.rs and tests/projects/whole_crates/spellings.rs describe the tables."""
    lines = (Path(__file__).parents[2] / "tests/vectors" / table).read_text().splitlines()
    chosen = [row for row in map(json.loads, lines) if having in row]
    return pytest.mark.parametrize("row", chosen, ids=lambda row: row["kind"])


def values(row):
    return [form(row["id"]) for form in FORMS.get(row["type"], [str])]


def is_refused(call, *arguments):
    try:
        call(*arguments)
    except ValueError:
        return True
    return False


@rows("spellings.jsonl", "text")
def test_each_spelling_of_the_shared_table(row):
    # With the digits as its words, a `clear` name is the digest itself.
    digits = list("0123456789abcdef")
    namer = Namer(scheme="clear", wordlist=digits, words=64, short="keep", separator="")
    if row["digest"] == "refused":
        assert is_refused(namer.humanize, row["text"])
        return
    assert namer.humanize(row["text"]) == row["digest"]
    if row["text"][:32].isascii():
        with pytest.raises(ValueError, match="decode"):
            humanize(row["text"].encode())


@rows("ids.jsonl", "digest_of")
def test_each_id_has_its_recorded_digest(row):
    for value in values(row):
        assert digest_of(value).hex() == row["digest_of"]


@rows("ids.jsonl", "refused_in")
def test_what_is_visibly_no_hash_is_refused_and_still_found(row):
    for value in values(row):
        refusing = [it for it in SCHEMES["all"] if is_refused(Namer(scheme=it).humanize, value)]
        assert refusing == SCHEMES[row["refused_in"]]
        assert is_refused(Namer(scheme="pet").humanize_list, value) == ("pet" in refusing)
        mixed = Namer(scheme="pet", mix=True)
        assert is_refused(mixed.humanize, value) == (row.get("with_mix") == "refused")
        assert len(Namer(scheme="clear").search(row["once_named"], [value])) == 1


def test_an_id_is_an_integer_of_any_type_and_no_float_or_bool():
    assert digest_of(np.uint8(42)) == digest_of(np.int64(42)) == hashlib.sha256(b"42").digest()
    for value in (42.0, True, np.float32(1), np.bool_(True), None, [42]):
        with pytest.raises(TypeError, match="the id is of type"):
            digest_of(value)


def test_random_bytes_are_not_taken_for_text():
    namer, source = Namer(scheme="pet"), random.Random(1)
    # One MD5 in five million is all printable, so that is not enough to refuse it.
    namer.humanize(b"#k]$Q~x!7^(b%T{w")
    for size in (8, 16, 20, 32):
        assert all(namer.humanize(source.randbytes(size)) for _ in range(20_000))


def test_a_name_that_fixes_no_digit_is_not_reversed():
    # The second of 17 words stands for the digests from 0x0f0f… to 0x1e1e….
    namer = sayhash.Namer(scheme="clear", wordlist=list("abcdefghijklmnopq"), words=1)
    with pytest.raises(ValueError, match="search"):
        namer.reverse("b")
    assert namer.reverse("a") == "0"


def test_an_array_with_a_digest_in_each_row():
    rows = np.arange(128, 192, dtype=np.uint8).reshape(4, 16)
    for array in (rows, rows[0].astype(np.uint32)):
        for call in (humanize, digest_of, sayhash.text):
            with pytest.raises(ValueError, match="one at a time"):
                call(array)
        assert len(Namer().search(humanize(array.tobytes()), [array])) == 1
    assert humanize(rows[:1]) == humanize(rows[:1].T) == humanize(rows[0])


def test_text_and_numbers_are_told_the_call_that_names_them():
    for value, error in (
        ("room 12", ValueError),
        ("100", ValueError),
        ("", ValueError),
        (12, TypeError),
    ):
        with pytest.raises(error) as refusal:
            humanize(value)
        assert "digest_of(" in str(refusal.value)
        expected = hashlib.sha256(str(value).encode()).hexdigest()
        assert humanize(digest_of(value)) == humanize(expected)
