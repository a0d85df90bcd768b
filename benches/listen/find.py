"""Measure how often `sayhash find --nearest` gets a digest back from a transcript of its name.

It takes a table that `listen.py transcripts` prints. docs/clear.md has the method and figures.
"""

import argparse
import csv
import random
import shlex
import subprocess
from collections import Counter
from pathlib import Path

SHA1_BYTES: int = 20


def find(command: list[str], name: str, digests: list[str], *flags: str) -> list[str]:
    """Return the digests that `find` prints. `command` is the program and then its options."""
    arguments = [command[0], "find", *command[1:], *flags, "--", name]
    done = subprocess.run(arguments, input="\n".join(digests), capture_output=True, text=True)
    if done.returncode not in (0, 1):
        raise SystemExit(done.stderr)
    return done.stdout.split()


def measure(command: list[str], table: Path, among: int, rounds: int) -> None:
    """Print the shares for one table of transcripts."""
    rng = random.Random(table.name)
    with table.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    counts: Counter[str] = Counter()
    for row in rows * rounds:
        wanted, said, heard = row["digest"], row["said"], row["heard"]
        others = [rng.randbytes(SHA1_BYTES).hex() for _ in range(among - 1)]
        # A digest that really has the name is no mistake of the search.
        namesakes = find(command, said, others)
        absent = [digest for digest in others if digest not in namesakes]
        present = [*absent, wanted]
        nearest = find(command, heard, present, "--nearest")
        counts["plain find"] += wanted in find(command, heard, present)
        counts["--nearest"] += wanted in nearest
        counts["another digest"] += bool(nearest) and wanted not in nearest
        counts["when absent"] += bool(find(command, heard, absent, "--nearest"))
        counts["when absent and spelled right"] += bool(find(command, said, absent, "--nearest"))
    shares = (f"{what} {count / len(rows) / rounds:.1%}" for what, count in counts.items())
    print(f"{table.name}, {len(rows)} names:", ", ".join(shares))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", help="the command with its options: 'sayhash -s pet'")
    parser.add_argument("table", type=Path)
    parser.add_argument("--among", type=int, default=10_000, help="digests to search")
    parser.add_argument("--rounds", type=int, default=1, help="searches for each name")
    args = parser.parse_args()
    measure(shlex.split(args.command), args.table, args.among, args.rounds)


if __name__ == "__main__":
    main()
