"""The Python side of the benchmarks."""

import random
import sys
import time


def time_regidi() -> None:
    """Print the nanoseconds that regidi takes for one random key."""
    from regidi import digest18

    keys: list[int] = [random.getrandbits(32) for _ in range(1 << 18)]
    start = time.perf_counter_ns()
    for key in keys:
        digest18(key)
    print((time.perf_counter_ns() - start) / len(keys))


def name_lines() -> None:
    """Name each line of standard input with humanhash3."""
    from humanhash import humanize

    sys.stdout.writelines(humanize(line.strip()) + "\n" for line in sys.stdin)


if __name__ == "__main__":
    {"regidi": time_regidi, "lines": name_lines}[sys.argv[1]]()
