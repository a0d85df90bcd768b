"""The drop-ins beside their originals: the same value of the same type, or the same exception."""

import copy
import importlib
import inspect
import itertools
import pickle
import random
import uuid

import numpy as np
import originals
import pytest
from sayhash.compat import humanhash, humanhash3, regidi, regidi_0_1

HEX = "7528880a986c40e78c38115e640da2a1"
PAIRS = [(humanhash, originals.django_q2()), (humanhash3, originals.humanhash3)]
both = pytest.mark.parametrize(("ours", "theirs"), PAIRS, ids=["django-q2", "humanhash3"])


def outcome(call, *arguments, **keywords):
    try:
        result = call(*arguments, **keywords)
    except Exception as error:
        return type(error)
    return type(result), result


def random_digest(rng):
    alphabet = rng.choice(["0123456789abcdef"] * 4 + ["0123456789ABCDEF" * 4 + "-+ _xg\n٣"])
    text = "".join(rng.choices(alphabet, k=rng.choice([32, 40, 64, rng.randrange(300)])))
    odd = [text[: rng.randrange(9)], f"0x{text}", str(uuid.UUID(int=rng.getrandbits(128)))]
    odd += [text.encode(), list(text), None, uuid.UUID(HEX), f"{HEX}  file"]
    return text if rng.random() < 0.8 else rng.choice(odd)


def random_count(rng):
    odd = [0, -1, -3, True, 4.0, 0.0, 2.5, "4", None, 10**30]
    return rng.choice(odd) if rng.random() < 0.15 else rng.randint(1, rng.choice([8, 70]))


@both
def test_random_calls(ours, theirs):
    rng = random.Random(1)
    lists = [[f"w {at % 7}" for at in range(256)], list(range(256)), dict.fromkeys(range(256), "x")]
    hashers = [(ours, theirs)] * 4 + [
        (ours.HumanHasher(it), theirs.HumanHasher(it)) for it in lists
    ]
    named = 0
    for _ in range(30_000):
        method = rng.choice(["humanize", "humanize_list" if ours is humanhash3 else "humanize"])
        keywords = {"hexdigest": random_digest(rng)}
        if rng.random() < 0.8:
            keywords["words"] = random_count(rng)
        if method == "humanize" and rng.random() < 0.5:
            keywords["separator"] = rng.choice(["", " ", "→", "-" * 99, "\ud800", None, b"-"])
        arguments = [keywords.pop("hexdigest")] if rng.random() < 0.5 else []
        mine, real = (
            outcome(getattr(it, method), *arguments, **keywords) for it in rng.choice(hashers)
        )
        assert mine == real, (method, arguments, keywords)
        named += isinstance(real, tuple)
    assert 10_000 < named < 25_000


@both
def test_compress(ours, theirs):
    rng = random.Random(2)
    for _ in range(10_000):
        low, high = rng.choice([(0, 255), (0, 255), (-300, 300), (-(2**90), 2**90)])
        values = [rng.randint(low, high) for _ in range(rng.randrange(40))]
        kinds = [list, list, tuple, lambda it: [*it, "a"]] + [bytes, bytearray] * (low == 0)
        values, target = rng.choice(kinds)(values), random_count(rng)
        mine, real = (
            outcome(it.HumanHasher.compress, values, target=target) for it in (ours, theirs)
        )
        assert mine == real, (values, target)


@both
def test_the_same_names_and_keywords(ours, theirs):
    assert ours.DEFAULT_WORDLIST == theirs.DEFAULT_WORDLIST
    assert ours.DEFAULT_HASHER.wordlist is ours.DEFAULT_WORDLIST
    for name in ("humanize", "humanize_list", "uuid", "compress", "__init__"):
        assert hasattr(ours, name) == hasattr(theirs, name)
        assert hasattr(ours.HumanHasher, name) == hasattr(theirs.HumanHasher, name)
        if hasattr(theirs.HumanHasher, name):
            mine, real = (
                inspect.signature(getattr(it.DEFAULT_HASHER, name)) for it in (ours, theirs)
            )
            assert [(it.name, it.kind, it.default) for it in mine.parameters.values()] == [
                (it.name, it.kind, it.default) for it in real.parameters.values()
            ]
    for wrong in ([], ["a"] * 257, None):
        assert outcome(ours.HumanHasher, wrong) == outcome(theirs.HumanHasher, wrong)
    made = ours.uuid(words=6, separator=" ")
    assert type(made) is tuple and uuid.UUID(made[1]).hex == made[1]
    assert made[0] == theirs.humanize(made[1], 6, " ")


@both
def test_a_hasher_can_be_customised_and_pickled(ours, theirs):
    def names(module):
        class First(module.HumanHasher):
            @staticmethod
            def compress(values, target):
                return list(values)[:target]

        changed, patched = module.HumanHasher(), module.HumanHasher()
        changed.wordlist = [word.upper() for word in changed.wordlist]
        patched.compress = First.compress
        hashers = [
            First(),
            changed,
            patched,
            copy.copy(changed),
            copy.deepcopy(module.DEFAULT_HASHER),
        ]
        return [hasher.humanize(HEX) for hasher in hashers]

    assert names(ours) == names(theirs)
    assert pickle.loads(pickle.dumps(ours.humanize))(HEX) == theirs.humanize(HEX)
    hasher = pickle.loads(pickle.dumps(ours.HumanHasher(["a"] * 256)))
    assert hasher.humanize(HEX) == "a-a-a-a"


@both
def test_values_from_numpy(ours, theirs):
    words = np.array([f"w{at}" for at in range(256)])
    digests = [np.str_(HEX), np.bytes_(HEX), np.array(list(HEX)), np.int64(7), np.arange(32)]
    for wordlist in (ours.DEFAULT_WORDLIST, words, words.astype(object)):
        for digest, count in itertools.product([HEX, *digests], [4, np.int64(3)]):
            mine, real = (
                outcome(it.HumanHasher(wordlist).humanize, digest, count) for it in (ours, theirs)
            )
            assert mine == real, (digest, count)


@pytest.mark.filterwarnings("error")
def test_regidi_takes_only_what_its_original_takes():
    for key in (np.int64(122775), np.bytes_(b"abc"), np.zeros(3, np.uint8), HEX.encode()):
        real = outcome(originals.regidi.digest18, key)
        assert outcome(regidi_0_1.digest18, key) == real
        assert (outcome(regidi.digest18, key) is TypeError) == (real is TypeError)


def test_recorded_names(vectors):
    for row in vectors("words.tsv"):
        expected = ValueError if row["classic"] == "!short" else (str, row["classic"])
        assert outcome(humanhash.humanize, row["hex"], int(row["words"])) == expected
    for row in vectors("regidi.tsv"):
        key = int(row["int"])
        assert (regidi.digest18(key), regidi.digest24(hash=key)) == (
            row["regidi 18"],
            row["regidi 24"],
        )
        assert regidi.reverse.reverse_digest18(row["regidi 18"]) == key % 2**18


def test_the_current_reverse():
    reverse = regidi.reverse_digest18
    for key in range(0, 2**18, 5):
        assert reverse(regidi.digest18(key)) == key
    assert len(regidi.lut) == 96 and regidi.lut[64 + 19] == "ru"
    # The last spare name is never dealt out, and no name mixes the two kinds of syllable.
    assert reverse("spyspyspy") is None and reverse("babaru") is None
    for wrong in ("baba", "babababa", "POTATO", "potato01", b"potato"):
        assert outcome(reverse, wrong) is ValueError
    assert outcome(reverse, 122775) is TypeError


def test_the_published_regidi():
    theirs, rng = originals.regidi, random.Random(3)
    assert (regidi_0_1.base6, regidi_0_1.aux5) == (theirs.base6, theirs.aux5)
    keys = [rng.choice([-1, 1]) * rng.getrandbits(rng.randrange(300)) for _ in range(20_000)]
    keys += [rng.randbytes(rng.randrange(40)) for _ in range(5000)]
    for key in [*keys, True, "1", 1.0, None, bytearray(b"a"), uuid.UUID(HEX)]:
        for name in ("digest18", "digest24"):
            assert outcome(getattr(regidi_0_1, name), hash=key) == outcome(
                getattr(theirs, name), key
            )

    reverse = importlib.import_module("regidi.reverse").reverse_digest18
    syllables = [*theirs.base6, *theirs.aux5, "", "x", "BA"]
    names = [theirs.digest18(key) for key in keys[:5000]]
    names += ["".join(rng.choices(syllables, k=rng.choice([2, 3, 3, 3, 4]))) for _ in range(20_000)]
    names += ["".join(it) for it in itertools.product(["su", "spy", "mac", "al", "ba"], repeat=3)]
    for name in [*names, b"potato", 122775, None]:
        assert outcome(regidi_0_1.reverse.reverse_digest18, name) == outcome(reverse, name), name
