"""Values that are not quite a str, bytes or an int, and processes with more than one thread."""

import array
import ctypes
import hashlib
import multiprocessing
import pickle
import subprocess
import sys
import threading
import uuid
import weakref
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest
import sayhash
import uuid_utils
from sayhash import Namer, humanize

HEX = "7528880a986c40e78c38115e640da2a1"
DATA = bytes.fromhex(HEX)
NAME = "three-georgia-xray-jig"
ANIMALS = [f"animal{at}" for at in range(256)]

pytestmark = pytest.mark.filterwarnings("error")


class Index:
    def __index__(self):
        return 122775 + 2**100


def test_whatever_has_index_is_an_integer(vectors):
    for number in (np.int64(122775), np.uint32(122775), np.array(122775), Index()):
        assert humanize(number, scheme="regidi") == sayhash.regidi.digest18(number) == "potato"
        for call in (humanize, Namer().humanize_list, sayhash.encode, sayhash.twoten):
            with pytest.raises(TypeError):
                call(number)
    rows = [row for row in vectors("regidi.tsv") if abs(int(row["int"])) < 2**63]
    keys = np.array([int(row["int"]) for row in rows])
    assert [sayhash.regidi.digest24(key) for key in keys] == [row["regidi 24"] for row in rows]
    # The memory of these is one byte, and so passes for bytes.
    assert humanize(np.int8(-1), scheme="regidi") == humanize(2**18 - 1, scheme="regidi")
    with pytest.raises(TypeError):
        sayhash.twoten(np.uint8(1))


def test_a_uuid_of_any_library_is_a_digest():
    class OrderId(uuid.UUID):
        pass

    order = OrderId(HEX)
    for id_ in (uuid_utils.UUID(HEX), order, weakref.proxy(order)):
        assert humanize(id_) == NAME
        assert sayhash.decode(sayhash.encode(id_)) == HEX
    others = [("ULID", {"bytes": DATA}), ("UUID", {"bytes": DATA[1:]}), ("UUID", {})]
    for name, attributes in others:
        with pytest.raises(TypeError, match=rf"of type {name}; give .* a uuid\.UUID"):
            humanize(type(name, (), attributes)())


def test_options_from_numpy():
    assert humanize(np.str_(HEX), words=np.int64(4), mix=np.False_) == NAME
    with pytest.raises(ValueError, match="`words` is negative"):
        humanize(HEX, words=np.int64(-1))


@pytest.mark.parametrize(
    "value",
    [
        np.arange(4.0),
        np.float64(122775),
        np.True_,
        np.ones(16, bool),
        np.array([HEX]),
        np.array([HEX], object),
        np.array([HEX], np.dtypes.StringDType()),
        np.array([DATA, DATA]),
        np.zeros(1, [("id", "i8")])[0],
        np.datetime64("2020-01-01"),
        np.array(["2020-01-01"], "datetime64"),
        array.array("d", DATA),
        memoryview(DATA).cast("P"),
        ctypes.c_int(122775),
    ],
    ids=lambda value: type(value).__name__,
)
def test_a_buffer_of_anything_but_bytes_or_integers_is_refused(value):
    for call in (Namer(scheme="regidi").humanize, sayhash.regidi.digest18, sayhash.twoten):
        with pytest.raises(TypeError, match=f"is of type {type(value).__name__}; give"):
            call(value)


def test_a_buffer_of_bytes_is_a_digest():
    octets = np.frombuffer(DATA, np.uint8)
    holders = [octets, octets.view(np.int8), octets.view("S1"), np.repeat(octets, 2)[::2]]
    holders += [np.bytes_(DATA), np.void(DATA), np.array(DATA), array.array("B", DATA)]
    holders += [ctypes.create_string_buffer(DATA, 16), (ctypes.c_uint8 * 16)(*DATA)]
    assert [humanize(holder) for holder in holders] == [NAME] * len(holders)
    with pytest.raises(TypeError, match=r"items are not bytes.*\.tobytes\(\)"):
        humanize(octets.view(np.float32))


def test_the_advice_for_an_array_of_digests_keeps_their_last_bytes():
    digests = [DATA, DATA[:15] + b"\0"]
    with pytest.raises(TypeError, match=r'\.view\("V16"\)') as caught:
        humanize(np.array(digests, "S16"))
    assert "one at a time" not in str(caught.value)
    items = np.array(digests, "S16").view("V16")
    assert list(map(humanize, items)) == list(map(humanize, digests))
    with pytest.raises(TypeError, match=r'\.view\("V20"\)'):
        sayhash.twoten(np.array(digests, "S20"))


def test_an_array_of_integers_is_refused_by_the_word_schemes():
    holders = [array.array(code, DATA) for code in "hHiIlLqQ"]
    holders += [memoryview(DATA).cast("H"), memoryview(DATA).cast("N")]
    holders += [np.frombuffer(DATA, kind) for kind in ("<u2", ">u4", "i8")]
    holders += [np.frombuffer(DATA, "u4").reshape(2, 2), np.frombuffer(DATA, "u4").repeat(2)[::2]]
    holders += [(ctypes.c_uint32 * 4).from_buffer_copy(DATA)]
    for holder in holders:
        with pytest.raises(ValueError, match=r"wide integers.*\.tobytes\(\)"):
            humanize(holder)
        for call in (sayhash.encode, sayhash.twoten, sayhash.regidi.digest24):
            assert call(holder) == call(DATA)


def test_a_json_file_is_a_list(tmp_path):
    path = tmp_path / "animals.json"
    path.write_text(str(ANIMALS).replace("'", '"'))
    for wordlist in (path, path.read_bytes()):
        assert humanize("00ff", words=2, wordlist=wordlist) == "animal0-animal255"


def test_hex_in_bytes_is_refused_by_the_word_schemes():
    program = f"print({HEX!r})"
    printed = [subprocess.check_output([sys.executable, "-c", program]), b"ed6bec9\n"]
    printed += [hashlib.new(it).hexdigest().encode() for it in ("md5", "sha1", "sha256", "sha512")]
    printed += [f"{HEX}  notes.txt\n".encode(), bytearray(HEX.upper(), "ascii"), np.bytes_(HEX)]
    for value in printed:
        for call in (humanize, Namer(scheme="pet", mix=True).humanize_list):
            with pytest.raises(ValueError, match=r"\.decode\(\)"):
                call(value)
    assert humanize(b"\xff" + HEX.encode()) == humanize("ff" + HEX.encode().hex())
    assert sayhash.twoten(HEX.encode()) == sayhash.twoten(HEX)


def test_readings_compare_by_value():
    first, second, corrected = map(Namer().read, [NAME, NAME.upper(), "three gerogia xray jig"])
    assert first == second and first != corrected and first != NAME
    assert len({first, second, corrected}) == 2


def test_a_reading_is_pickled():
    reading = Namer().read("three gerogia xray jig")
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        assert pickle.loads(pickle.dumps(reading, protocol)) == reading
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert list(pool.map(Namer().read, ["three gerogia xray jig"])) == [reading]
    # What users have stored must load in every later release.
    stored = (
        b"c__builtin__\ngetattr\n(csayhash\nReading\nV_restore\ntR"
        b"(Vthree-jig\n(Vthree\nVjig\nl((Vthere\nVthree\ntltR."
    )
    assert pickle.loads(stored) == Namer(words=2).read("there jig")


def test_every_subinterpreter_has_its_own_classes():
    pytest.importorskip("_testcapi")
    inner = f"""if True:
        import collections, types, uuid, sayhash
        assert sayhash.humanize(uuid.UUID({HEX!r})) == {NAME!r}
        words, pairs = collections.deque({ANIMALS}), types.MappingProxyType({{"animal1": "yak"}})
        assert sayhash.humanize("01", words=1, wordlist=words, substitutions=pairs) == "yak"
    """
    # As under mod_wsgi, the first interpreter to import the package is not the main one.
    outer = (
        f"import _testcapi\nfor _ in range(3): assert _testcapi.run_in_subinterp({inner!r}) == 0"
    )
    subprocess.run([sys.executable, "-c", f"{outer}\n{inner}"], check=True, timeout=60)


def test_a_large_buffer_is_named_whole():
    data = np.random.default_rng(1).integers(256, size=18_000_006, dtype=np.uint8)
    for value in (data, data[::2], data.tobytes(), bytearray(data)):
        assert humanize(value, mix=True) == humanize(hashlib.sha256(bytes(value)))


@pytest.mark.parametrize(
    "call", [Namer(mix=True).humanize, Namer(mix=True).humanize_list, sayhash.twoten]
)
@pytest.mark.parametrize("value", [bytes(1 << 20), "0" * (1 << 20)], ids=["bytes", "str"])
def test_other_threads_run_while_a_large_input_is_named(call, value):
    gate, passed = threading.Lock(), []
    gate.acquire()
    other = threading.Thread(target=lambda: passed.append(gate.acquire()))
    interval = sys.getswitchinterval()
    # With so long an interval, the other thread runs only when this one releases the GIL.
    sys.setswitchinterval(1000)
    try:
        other.start()
        gate.release()
        has_run = any(call(value) and passed for _ in range(200))
    finally:
        sys.setswitchinterval(interval)
        other.join()
    assert has_run


def test_text_stands_wherever_a_digest_does():
    for value, data in (
        ("é 12", b"\xc3\xa9 12"),
        (bytearray(b"cafe1234"), b"cafe1234"),
        (-100, b"-100"),
    ):
        given, digest = (
            pickle.loads(pickle.dumps(sayhash.text(value))),
            hashlib.sha256(data).digest(),
        )
        assert given == sayhash.text(data)
        for options in ({}, {"scheme": "pet", "mix": True}, {"scheme": "regidi"}):
            assert sayhash.humanize(given, **options) == sayhash.humanize(digest, **options)
        assert sayhash.humanize(given, scheme="twoten") == sayhash.twoten(data)
        assert sayhash.twoten(given) == sayhash.twoten(data)
        assert sayhash.regidi.digest24(given) == sayhash.regidi.digest24(digest)
        assert sayhash.encode(given) == sayhash.encode(digest)
    pets = sayhash.Namer(scheme="pet")
    assert (
        pets.search(pets.humanize(sayhash.text("100")), range(200), key=sayhash.text)[0].record
        == 100
    )
    for value in (None, 1.5, True, ["a"]):
        with pytest.raises(TypeError, match="give a str, bytes or an int"):
            sayhash.text(value)
