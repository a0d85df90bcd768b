"""Measure how often `sayhash find --nearest` gets a digest back from a transcript of its name.

It takes the tables that `listen.py transcripts` prints. docs/clear.md has the method and figures.
"""

import argparse
import csv
import random
import subprocess
from pathlib import Path

DIGITS: int = 40


def run(program: str, *arguments: str, text: str = "") -> str:
    """Return what the command prints, which is nothing when it finds nothing."""
    done = subprocess.run([program, *arguments], input=text, capture_output=True, text=True)
    if done.returncode not in (0, 1):
        raise SystemExit(done.stderr)
    return done.stdout


def measure(program: str, table: Path, among: int) -> None:
    """Print the shares for one table of transcripts."""
    rng = random.Random(table.name)
    with table.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    counts = dict.fromkeys(["plain find", "--nearest", "another digest", "when absent"], 0)
    for row in rows:
        prefix = run(program, "reverse", "-s", "clear", row["said"]).strip()
        wanted = (prefix + rng.randbytes(DIGITS).hex())[:DIGITS] + "\n"
        others = [rng.randbytes(DIGITS // 2).hex() + "\n" for _ in range(among - 1)]
        absent = "".join(others)
        others.insert(rng.randrange(among), wanted)
        present = "".join(others)
        nearest = run(program, "find", "--nearest", "--", row["heard"], text=present)
        counts["plain find"] += run(program, "find", "--", row["heard"], text=present) == wanted
        counts["--nearest"] += nearest == wanted
        counts["another digest"] += nearest not in ("", wanted)
        counts["when absent"] += bool(
            run(program, "find", "--nearest", "--", row["heard"], text=absent)
        )
    shares = (f"{what} {count / len(rows):.1%}" for what, count in counts.items())
    print(f"{table.name}, {len(rows)} names:", ", ".join(shares))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", type=Path, nargs="+")
    parser.add_argument("--sayhash", default="sayhash", help="the command to run")
    parser.add_argument("--among", type=int, default=10_000, help="digests to search")
    args = parser.parse_args()
    for table in args.tables:
        measure(args.sayhash, table, args.among)


if __name__ == "__main__":
    main()
