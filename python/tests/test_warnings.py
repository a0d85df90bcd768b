"""Text and ids that keep their name, but are probably a mistake."""

import hashlib
import json
import uuid
import warnings
from pathlib import Path

import numpy as np
import pytest
import sayhash
import uuid_utils
from sayhash import Namer, humanize

# The examples of RFC 9562.
V6 = "1ec9414c-232a-6b00-b3c8-9f6bdeced846"
V7 = "017f22e2-79b0-7cc3-98c4-dc0c0c07398f"
ETAG = "7528880a986c40e78c38115e640da2a1-12"
# tests/projects/whole_crates/spellings.rs describes this table.
TABLE = Path(__file__).parents[2] / "tests/vectors/spellings.jsonl"
SPELLINGS = [json.loads(line) for line in TABLE.read_text().splitlines()]

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("row", SPELLINGS, ids=lambda row: row["kind"])
def test_each_spelling_of_the_shared_table(row):
    # With the digits as its words, a `clear` name is the digest itself.
    digits = list("0123456789abcdef")
    namer = Namer(scheme="clear", wordlist=digits, words=64, short="keep", separator="")
    if row["digest"] == "refused":
        with pytest.raises(ValueError):
            namer.humanize(row["text"])
    elif row.get("uneven"):
        with pytest.warns(UserWarning, match="uneven groups"):
            assert namer.humanize(row["text"]) == row["digest"]
    else:
        assert namer.humanize(row["text"]) == row["digest"]


def test_every_call_warns_of_uneven_groups():
    for call in (humanize, Namer().humanize_list, Namer(scheme="regidi").humanize, sayhash.encode):
        with pytest.warns(UserWarning, match="uneven groups") as caught:
            assert call(ETAG) == call(ETAG.replace("-", ""))
        assert [Path(it.filename) for it in caught] == [Path(__file__)]


@pytest.mark.parametrize("scheme", ["clear", "pet"])
def test_a_time_ordered_uuid_keeps_its_name_and_gets_a_warning(scheme):
    spellings = [V7, f"{V7}\n", f"urn:uuid:{V7}", f"{{{V7.upper()}}}", f'"{V7}"']
    ids = [(it, V7) for it in (*spellings, uuid.UUID(V7), uuid_utils.UUID(V7))] + [(V6, V6)]
    namer, words = Namer(scheme=scheme), [f"w{at}" for at in range(16)]
    calls = [namer.humanize, namer.humanize_list, lambda it: humanize(it, scheme=scheme)]
    calls += [lambda it: humanize(it, scheme=scheme, wordlist=words)]
    for id_, text in ids:
        for call in calls:
            with pytest.warns(UserWarning, match="`mix=True`") as caught:
                assert call(id_) == call(text.replace("-", ""))
            assert [Path(it.filename) for it in caught] == [Path(__file__)]


def test_a_thousand_fresh_ids_get_one_warning():
    ids = [uuid_utils.uuid7() for _ in range(1000)]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("default")
        names = {humanize(id_, scheme="pet") for id_ in ids}
    assert len(caught) == 1 and len(names) <= 2
    # Three bytes give 16 million names, so hardly any of a thousand are the same.
    assert len({humanize(id_, scheme="pet", mix=True) for id_ in ids}) > 990


def test_there_is_no_warning_where_ids_do_not_begin_alike():
    others = [V7.replace("-", ""), uuid.UUID(V7).bytes, V7.replace("-7cc3", "-4cc3")]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        for id_ in (*others, V7.replace("-98c4", "-c8c4")):
            humanize(id_, scheme="pet")
        for options in ({}, {"scheme": "regidi"}, {"scheme": "clear", "mix": True}):
            assert humanize(V7, **options) == Namer(**options).humanize(uuid.UUID(V7))
        sayhash.encode(V7)
    assert not caught


def test_a_name_that_fixes_no_digit_reverses_to_nothing_with_a_warning():
    # The second of 17 words stands for the digests from 0x0f0f… to 0x1e1e….
    namer = sayhash.Namer(scheme="clear", wordlist=list("abcdefghijklmnopq"), words=1)
    with pytest.warns(UserWarning, match="share no leading digit"):
        assert namer.reverse("b") == ""
    with warnings.catch_warnings(action="error"):
        assert namer.reverse("a") == "0"


@pytest.mark.parametrize("row", SPELLINGS, ids=lambda row: row["kind"])
def test_bytes_that_spell_a_digest_keep_their_name_and_get_a_warning(row):
    data = row["text"].encode()
    if row["digest"] != "refused" and len(row["digest"]) >= 7 and data[:7].isascii():
        with pytest.warns(UserWarning, match="decode") as caught:
            assert humanize(data, scheme="pet") == humanize(data.hex(), scheme="pet")
        assert len(caught) == 1


def test_a_short_id_in_bytes_gets_a_warning():
    for data in (b"15af88a", b"15af88a0c1", bytearray(b"9518846"), b"15af88a\trefs/heads/main"):
        with pytest.warns(UserWarning, match="decode"):
            humanize(data)
    humanize(b"15af88")


def test_text_in_bytes_gets_a_warning_where_only_its_start_is_named():
    data = b'{"lr": 0.1, "depth": 4}'
    for scheme in ("clear", "pet"):
        with pytest.warns(UserWarning, match="plain text"):
            assert humanize(data, scheme=scheme) == humanize(data.hex(), scheme=scheme)
        with pytest.warns(UserWarning, match="plain text"):
            Namer(scheme=scheme).humanize_list(memoryview(data))
        humanize(data, scheme=scheme, mix=True)
        humanize(data[:15], scheme=scheme)
    for scheme in ("classic", "humanhash3", "regidi", "twoten"):
        humanize(data, scheme=scheme)
    sayhash.encode(data)


def test_an_array_with_a_digest_in_each_row():
    rows = np.arange(128, 192, dtype=np.uint8).reshape(4, 16)
    with pytest.warns(UserWarning, match="name the rows one at a time"):
        assert humanize(rows) == humanize(rows.tobytes())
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
        call = str(refusal.value).rsplit("`", 2)[1]
        expected = hashlib.sha256(str(value).encode()).hexdigest()
        assert humanize(eval(call, {"sayhash": sayhash, "value": value})) == humanize(expected)
