"""Speak words with a piper voice, transcribe them with Whisper, and count what comes back.

`words` scores every word of a list, to choose among candidates.
`names` gives the share of random four-word names that come back right.
`transcripts` says names that the `sayhash` command gave, and prints a table for `find.py`.
docs/clear.md has the method and the figures.
"""

import argparse
import random
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from ctranslate2.converters import TransformersConverter
from faster_whisper import WhisperModel
from huggingface_hub import hf_hub_download
from onnxruntime import InferenceSession, SessionOptions
from piper import PiperVoice
from scipy.signal import resample_poly

WHISPER_RATE: int = 16_000
SHA1_BYTES: int = 20
DIGITS: dict[str, str] = dict(
    zip(
        map(str, range(1, 21)),
        "one two three four five six seven eight nine ten eleven twelve thirteen "
        "fourteen fifteen sixteen seventeen eighteen nineteen twenty".split(),
        strict=True,
    )
)


class Line:
    """A speaker at one end and a listener who does not know the list at the other."""

    def __init__(self, voice: str, model: str, threads: int) -> None:
        locale, speaker, quality = voice.split("-")
        stem = f"en/{locale}/{speaker}/{quality}/{voice}.onnx"
        hf_hub_download("rhasspy/piper-voices", f"{stem}.json")
        path = hf_hub_download("rhasspy/piper-voices", stem)
        options = SessionOptions()
        options.intra_op_num_threads = threads
        self.name = voice
        self.voice = PiperVoice.load(path)
        self.voice.session = InferenceSession(path, options)
        with tempfile.TemporaryDirectory() as folder:
            files = ["tokenizer.json", "preprocessor_config.json"]
            TransformersConverter(model, copy_files=files).convert(folder, force=True)
            self.whisper = WhisperModel(folder, compute_type="int8", cpu_threads=threads)

    def transcribe(self, words: list[str]) -> str:
        """Return what is written down when `words` are said with a short pause between them."""
        chunks = list(self.voice.synthesize(", ".join(words) + "."))
        audio = np.concatenate([chunk.audio_float_array for chunk in chunks])
        audio = resample_poly(audio, WHISPER_RATE, chunks[0].sample_rate)
        segments, _ = self.whisper.transcribe(
            np.pad(audio, WHISPER_RATE // 4).astype(np.float32),
            language="en",
            beam_size=1,
            temperature=0,
            without_timestamps=True,
            max_new_tokens=12 * len(words),
        )
        return " ".join(segment.text for segment in segments).strip()

    def relay(self, words: list[str]) -> list[str]:
        """Return the words heard, in lower case and without numerals."""
        text = self.transcribe(words).lower()
        return [DIGITS.get(token, token) for token in re.findall(r"[a-z]+|\d+", text)]


def groups(words: list[str], rounds: int, seed: str) -> Iterator[list[str]]:
    """Yield every word once a round, each time among other neighbours."""
    rng = random.Random(seed)
    for _ in range(rounds):
        shuffled = rng.sample(words, len(words))
        for start in range(0, len(shuffled), 8):
            yield shuffled[start : start + 8]


def score_words(line: Line, words: list[str], rounds: int, seed: str) -> None:
    """Print a row for each time a word is said: the word, 1 if heard, and the transcript."""
    for group in groups(words, rounds, seed):
        heard = line.relay(group)
        # "sail boat" is sailboat, and "x-ray" is xray.
        found = {*heard, *map(str.__add__, heard, heard[1:])}
        for word in group:
            print(word, int(word in found), " ".join(heard), sep="\t", flush=True)


def score_names(line: Line, words: list[str], count: int, seed: str) -> None:
    """Print each name that came back wrong, then the share that came back right."""
    rng = random.Random(seed)
    right = 0
    for _ in range(count):
        name = rng.choices(words, k=4)
        heard = line.relay(name)
        if "".join(heard) == "".join(name):
            right += 1
        else:
            print(" ".join(name), " ".join(heard), sep="\t", flush=True)
    print(f"{right} of {count} right ({right / count:.1%})", file=sys.stderr)


def print_transcripts(line: Line, command: list[str], count: int, seed: str) -> None:
    """Print a row for each of some random digests: its name, the voice, and the transcript."""
    rng = random.Random(seed)
    digests = [rng.randbytes(SHA1_BYTES).hex() for _ in range(count)]
    names = subprocess.check_output(command, input="\n".join(digests), text=True).split()
    print("digest", "said", "voice", "heard", sep="\t")
    for digest, name in zip(digests, names, strict=True):
        heard = line.transcribe(name.lower().split("-"))
        print(digest, name, line.name, heard, sep="\t", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mode", choices=["words", "names", "transcripts"])
    parser.add_argument("source", help="a list; for transcripts, a command: 'sayhash -s pet'")
    parser.add_argument("--voice", default="en_GB-cori-high")
    parser.add_argument("--model", default="openai/whisper-base")
    parser.add_argument("--count", type=int, required=True, help="rounds, or names")
    parser.add_argument("--seed", default="0")
    parser.add_argument("--threads", type=int, default=2)
    args = parser.parse_args()
    line, seed = Line(args.voice, args.model, args.threads), args.voice + args.seed
    if args.mode == "transcripts":
        print_transcripts(line, shlex.split(args.source), args.count, seed)
    else:
        score = score_words if args.mode == "words" else score_names
        score(line, Path(args.source).read_text("utf-8").split(), args.count, seed)


if __name__ == "__main__":
    main()
