import array
import base64
import doctest
import hashlib
import hmac
import json
import pickle
import random
import re
import uuid
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import sayhash
from sayhash import Namer, humanize

HEX = "7528880a986c40e78c38115e640da2a1"
NAME = "three-georgia-xray-jig"
PATHS = ["examples/words/adjectives.txt", "examples/words/animals.txt"]


def words_of(path):
    return [line for line in Path(path).read_text().splitlines() if not line.startswith("#")]


def test_recorded_names(vectors):
    for row in vectors("words.tsv"):
        for scheme in ("classic", "humanhash3"):
            options = {"scheme": scheme, "words": int(row["words"])}
            if row[scheme] == "!short":
                with pytest.raises(ValueError, match="`short`"):
                    humanize(row["hex"], **options)
            else:
                assert humanize(row["hex"], **options) == row[scheme]
                assert Namer(**options).humanize_list(row["hex"]) == row[scheme].split("-")
    for row in vectors("regidi.tsv"):
        key = int(row.pop("int"))
        for column, name in row.items():
            scheme, length = column.split()
            assert humanize(key, scheme=scheme, length=int(length)) == name
    for row in vectors("twoten.tsv"):
        assert sayhash.twoten(bytes.fromhex(row["hex"])) == row["twoten"]


def test_every_holder_of_a_digest():
    data = bytes.fromhex(HEX)
    spread = bytes(byte for pair in zip(data, data, strict=True) for byte in pair)
    holders = [HEX.upper(), f"urn:uuid:{uuid.UUID(HEX)}", f"{HEX}  12.txt\n", uuid.UUID(HEX)]
    holders += [data, bytearray(data), memoryview(spread)[::2], array.array("B", data)]
    assert {humanize(holder) for holder in holders} == {NAME}
    for hashed in (hashlib.sha256(b"a"), hashlib.blake2b(b"a"), hmac.new(b"k", b"a", "md5")):
        assert humanize(hashed) == humanize(hashed.hexdigest())


def test_the_lines_of_real_tools():
    for line in Path("cli/tests/cases/lines.jsonl").read_text("utf-8").splitlines():
        case = json.loads(line)
        # Text of only digits, dashes and spaces is one digest, as it is to `Input::hex`.
        if len(case["digests"]) == 1 and not re.fullmatch("[-0-9a-fA-F ]+", case["line"]):
            assert humanize(case["line"]) == humanize(bytes.fromhex(case["digests"][0])), case


def test_options():
    assert humanize(HEX, words=6, separator=" ") == "high mango white oregon purple charlie"
    assert humanize("010203", words=4, short="pad") == "alabama-alanine-alaska-ack"
    assert humanize(HEX, mix=True) == humanize(hashlib.sha256(bytes.fromhex(HEX)))
    assert humanize("00" * 100, words=100) == "-".join(["ack"] * 100)
    name, id_ = sayhash.uuid(words=3)
    assert id_.version == 4 and name == humanize(id_.hex, words=3)
    name, id_ = Namer(scheme="clear").uuid()
    assert sayhash.reverse(name, scheme="clear") == id_.hex[:10]


def test_pet_names():
    assert humanize("15af88", scheme="pet") == "brave-otter-236"
    assert humanize("15af880", scheme="pet", words=2) == "brave-otter"
    assert humanize("15af88", scheme="pet", substitutions={"otter": "kelpie"}) == "brave-kelpie-236"
    assert Namer(scheme="pet").humanize_list("15af88") == ["brave", "otter", "236"]
    assert sayhash.reverse("Brave Otter 236", scheme="pet") == "15af88"
    name, id_ = sayhash.uuid(scheme="pet")
    assert sayhash.reverse(name, scheme="pet") == id_.hex[:6]


@pytest.mark.parametrize("scheme", ["classic", "humanhash3", "clear", "pet"])
@pytest.mark.parametrize("case", ["lower", "upper", "title"])
def test_letter_case(scheme, case):
    words = [getattr(word, case)() for word in Namer(scheme=scheme).humanize_list(HEX)]
    for separator in ("x", ""):
        options = {"scheme": scheme, "case": case, "separator": separator}
        copy = pickle.loads(pickle.dumps(Namer(**options)))
        assert humanize(HEX, **options) == copy.humanize(HEX) == separator.join(words)
    assert f"case={case!r}" in repr(copy)


def test_letter_case_with_the_other_options():
    assert humanize("15af", wordlist=PATHS, case="title", separator="") == "BraveOtter"
    assert (
        humanize("35e6", words=2, case="upper", substitutions={"undress": "süß"}) == "DOUBLE-SÜSS"
    )
    options = {"scheme": "pet", "case": "title", "separator": ""}
    name, id_ = sayhash.uuid(**options)
    assert name[0].isupper() and sayhash.reverse(name, **options) == id_.hex[:6]


def test_lists_in_every_form():
    adjectives, animals = PATHS
    forms = [PATHS, (Path(adjectives), words_of(animals)), [Path(adjectives).read_bytes(), animals]]
    assert {humanize("15af", wordlist=form) for form in forms} == {"brave-otter"}
    for form in (animals, [animals], Path(animals), words_of(animals), tuple(words_of(animals))):
        assert humanize("000102ff", wordlist=form) == "aardvark-albatross-alligator-zebra"
    for pairs in ("examples/words/swap.txt", {"undress": "unwind"}, b"old,new\r\nundress,unwind"):
        assert humanize("35e6", words=2, substitutions=pairs) == "double-unwind"
    for never in ("examples/words/never.txt", ["potato"], {"potato"}):
        namer = Namer(scheme="regidi", blocklist=never)
        assert namer.humanize(122775) != "potato"
        assert namer.reverse(namer.humanize(122775)) == "1df97"


def test_a_faulty_list_is_located(tmp_path):
    words = [*words_of(PATHS[1])[:255], "aardvark"]
    path = tmp_path / "list.txt"
    path.write_text("\n".join(words))
    with pytest.raises(ValueError, match='list.txt:256: "aardvark" is already on line 1'):
        Namer(wordlist=path)
    with pytest.raises(ValueError, match='"aardvark" is already on entry 1'):
        Namer(wordlist=words)
    with pytest.raises(ValueError, match="`max_length` is 10"):
        Namer(wordlist=PATHS, max_length=10)
    with pytest.warns(UserWarning, match="the list is empty"):
        Namer(blocklist=[])


def test_the_way_back():
    assert sayhash.reverse("Brave Otter", wordlist=PATHS, scheme="clear") == "15af"
    reading = Namer().read("three gerogia XRAY jig")
    assert (reading.name, reading.words) == (NAME, NAME.split("-"))
    assert reading.corrections == [("gerogia", "georgia")]
    assert sayhash.regidi.reverse("Potato") == 122775
    phrase = sayhash.encode(uuid.UUID(HEX), separator=" ")
    assert sayhash.decode(phrase.upper()) == HEX
    first, second, rest = phrase.split(" ", 2)
    with pytest.raises(ValueError, match="fails its check"):
        sayhash.decode(f"{second} {first} {rest}")
    for options in ({"mix": True}, {"scheme": "twoten"}):
        with pytest.raises(ValueError, match="cannot be reversed"):
            sayhash.reverse(NAME, **options)


@pytest.mark.parametrize(
    ("digest", "options", "kind", "cause"),
    [
        ("75288O0a", {}, ValueError, "6"),
        ("", {}, ValueError, "digits"),
        ("\ud800", {}, ValueError, "surrogate"),
        (None, {}, TypeError, "NoneType"),
        (7528880, {}, TypeError, "regidi"),
        (HEX, {"words": 0}, ValueError, "`words` is 0"),
        (HEX, {"words": -1}, ValueError, "`words` is negative"),
        (HEX, {"words": 10**30}, ValueError, "too large"),
        (HEX, {"words": "4"}, TypeError, "`words`"),
        (HEX, {"scheme": "claer"}, ValueError, '"clear"'),
        (HEX, {"scheme": "regidi", "words": 2}, ValueError, "does not take `words`"),
        (HEX, {"length": 24}, ValueError, "does not take `length`"),
        (HEX, {"case": "camel"}, ValueError, '"title"'),
        (HEX, {"case": str.title}, TypeError, "`case`"),
        (HEX, {"scheme": "regidi", "case": "upper"}, ValueError, "does not take `case`"),
        (HEX, {"mix": "no"}, TypeError, "`mix`"),
        (HEX, {"word": 3}, TypeError, "word"),
        (HEX, {"words": 65536, "short": "pad", "separator": "-" * 10**6}, ValueError, "MiB"),
        (HEX, {"wordlist": "missing.txt"}, ValueError, "missing.txt: there is no such file"),
        (HEX, {"wordlist": ["a", "b"]}, ValueError, "256"),
        (HEX, {"wordlist": []}, ValueError, "256"),
        (HEX, {"wordlist": {"a", "b"}}, TypeError, "set"),
        (HEX, {"wordlist": range(10**12)}, TypeError, "entry 1"),
        (HEX, {"substitutions": ["undress"]}, TypeError, "dict"),
    ],
)
def test_bad_input_says_why(digest, options, kind, cause):
    with pytest.raises(kind, match=cause):
        humanize(digest, **options)


@pytest.mark.filterwarnings("ignore")
def test_no_call_panics():
    rng = random.Random(1)
    values = [None, True, 0, 1, 9, 24, 65536, -1, 2**70, 1.5, "", " ", "é", "\0", "pad", "clear"]
    values += ["regidi", "twoten", b"", b"\xff" * 300, [], [[]], [""], ["a"] * 256, {}, {"": ""}]
    values += [HEX, NAME, "f" * 999, PATHS, "pet", "title"]
    options = (
        "scheme words separator short length mix case wordlist substitutions blocklist".split()
    )
    named = 0
    for _ in range(20_000):
        chosen = {option: rng.choice(values) for option in rng.sample(options, rng.randrange(3))}
        call = rng.choice([humanize] * 9 + [sayhash.reverse])
        try:
            named += isinstance(call(rng.choice(values), **chosen), str)
        except (ValueError, TypeError):
            pass
    assert named > 500


def test_a_namer_is_pickled_with_its_lists_and_shared(tmp_path):
    path = tmp_path / "animals.txt"
    path.write_bytes(Path(PATHS[1]).read_bytes())
    lists, pairs = [words_of(PATHS[0]), path], {"otter": "kelpie"}
    namer = Namer(scheme="clear", wordlist=lists, separator=" ", substitutions=pairs, short="keep")
    path.unlink()
    lists[0].clear()
    for protocol in range(2, pickle.HIGHEST_PROTOCOL + 1):
        copy = pickle.loads(pickle.dumps(namer, protocol))
        assert (copy.humanize("15af"), copy.humanize("15")) == ("brave kelpie", "brave")
    digests = [f"{at:04x}" for at in range(0, 65536, 7)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda it: namer.reverse(namer.humanize(it)), digests)) == digests


def test_pickles_of_earlier_releases_keep_their_names():
    # Release 0.1.0 made these pickles and their names, so they must not be made again.
    cases = Path("python/tests/pickles.jsonl").read_text().splitlines()
    assert len(cases) == 11
    for case in map(json.loads, cases):
        namer = pickle.loads(base64.b64decode(case["pickle"]))
        assert namer.humanize(case["digest"]) == case["name"], case["case"]


def test_the_examples_of_the_manual():
    for path in ("docs/python.md", "docs/database.md", "README.md", "python/README.md"):
        # A fence would be taken for expected output.
        text = Path(path).read_text("utf-8").replace("\n```\n", "\n\n")
        test = doctest.DocTestParser().get_doctest(text, {}, path, path, 0)
        outcome = doctest.DocTestRunner().run(test)
        assert outcome.attempted and not outcome.failed, path
    assert doctest.testmod(sayhash) == (0, 1)
