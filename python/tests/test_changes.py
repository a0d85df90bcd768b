"""Lists that change after names were stored."""

import json
import pickle
from pathlib import Path

import pytest
from sayhash import Namer, humanize


def test_a_retired_word_reads_after_a_pickle_too():
    namer = Namer(scheme="pet", substitutions={"kelpie": "quoll", "otter": "kelpie"})
    for copy in (namer, pickle.loads(pickle.dumps(namer))):
        assert copy.humanize("15af88") == "brave-quoll-236"
        assert copy.reverse("brave-otter-236") == copy.reverse("Brave Kelpi 236") == "15af88"
        assert copy.read("brave-otter-236").corrections == [("otter", "quoll")]
        assert copy.pin == "pet:b40b13d0"


def test_several_blocklists(tmp_path):
    (tmp_path / "first.txt").write_text("potato")
    namer = Namer(scheme="regidi", blocklist=[tmp_path / "first.txt", {"bite"}, ["spegruspe"]])
    for copy in (namer, pickle.loads(pickle.dumps(namer))):
        assert copy.reverse("potato") == copy.reverse("spegruspe") == "1df97"
        assert copy.pin == "regidi:0337d4d0"


def test_strings_stay_the_entries_of_one_blocklist():
    assert Namer(scheme="regidi", blocklist=["potato", "tomato"]).pin == "regidi:c02231b9"
    with pytest.raises(ValueError, match="pathlib.Path"):
        Namer(scheme="regidi", blocklist=["first.txt", "later.txt"])


@pytest.mark.filterwarnings("ignore:.*no later pair")
def test_recorded_pins():
    for line in Path("tests/vectors/pins.jsonl").read_text("utf-8").splitlines():
        keywords = json.loads(line)
        pin = f"{keywords['scheme']}:{keywords['pin']}"
        with pytest.raises(ValueError, match=f'the pin "{pin}"; its digits fit'):
            Namer(**keywords)
        assert Namer(**keywords | {"pin": pin}).pin == pin
    assert Namer(scheme="pet", mix=True, words=4).pin == "pet+mix/4:7d769307"
    assert Namer(scheme="regidi", length=24).pin == "regidi/24:63e9dc83"


def test_another_pin_is_refused():
    assert humanize("15af88", scheme="pet", pin="pet:7d769307") == "brave-otter-236"
    for call in (Namer, lambda **keywords: humanize("15af88", **keywords)):
        with pytest.raises(ValueError, match='have the pin "pet:7d769307"'):
            call(scheme="pet", pin="pet:4c2ffe45")
    with pytest.raises(TypeError, match="`pin`"):
        Namer(pin=12345678)
    assert Namer(scheme="twoten").pin is None


def test_a_pin_refuses_a_forgotten_scheme_or_mix():
    lists = {"wordlist": ["examples/words/adjectives.txt", "examples/words/animals.txt"]}
    pin = Namer(scheme="clear", **lists).pin
    assert Namer(scheme="clear", pin=pin, **lists).humanize("15af") == "brave-otter"
    with pytest.raises(ValueError, match="the scheme is classic"):
        Namer(pin=pin, **lists)
    with pytest.raises(ValueError, match="`mix` is on"):
        humanize("15af88", scheme="pet", mix=True, pin="pet:7d769307")


def test_a_first_pair_that_is_dropped_as_a_header_gets_a_warning():
    with pytest.warns(UserWarning, match='"find,target" is read as a header.*put it last'):
        namer = Namer(scheme="pet", substitutions={"find": "target", "otter": "find"})
    assert namer.humanize("15af88") == "brave-find-236"
    namer = Namer(scheme="pet", substitutions={"otter": "find", "find": "target"})
    assert namer.humanize("15af88") == "brave-target-236"


def test_the_text_of_a_list_is_not_taken_for_its_path():
    with pytest.raises(ValueError, match='^"ack.{,100}: this is the text of a list.*`bytes`$'):
        Namer(wordlist=Path("data/classic.txt").read_text())


def test_an_entry_that_would_block_nothing_is_refused():
    for entry in ("otter*", "ötter", "'otter'", "rude.txt"):
        with pytest.raises(ValueError, match="^inline list:1: "):
            Namer(scheme="pet", blocklist=[entry])
        with pytest.raises(ValueError, match="^inline list:1: "):
            humanize("15af88", scheme="pet", blocklist=[entry])
