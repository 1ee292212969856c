"""The Python peers of `make bench`. Times the games in a folder and prints milliseconds as JSON."""

import json
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy
import pygambit


def median_ms(work: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times) * 1000


def time_rounding(folder: Path, name: str) -> dict[str, float]:
    payoffs = numpy.fromfile(folder / f"{name}.payoffs")
    levels = numpy.sort(numpy.fromfile(folder / f"{name}.omega"))
    midpoints = (levels[1:] + levels[:-1]) / 2
    return {"one": median_ms(lambda: numpy.abs(levels[numpy.searchsorted(midpoints, payoffs)] - payoffs).sum(), 9)}


def time_equilibria(problems: list[dict]) -> dict[str, float]:
    games = [pygambit.Game.from_arrays(*problem["payoffs"]) for problem in problems]
    start = time.perf_counter()
    count = sum(len(pygambit.nash.enummixed_solve(game, rational=True).equilibria) for game in games)
    return {"one": (time.perf_counter() - start) * 1000 / len(games), "count": count}


def main() -> None:
    folder = Path(sys.argv[1])
    results: dict[str, object] = {"versions": f"NumPy {numpy.__version__}, pygambit {pygambit.__version__}"}
    for name, job in json.loads((folder / "jobs.json").read_text()).items():
        results[name] = time_equilibria(job["problems"]) if "problems" in job else time_rounding(folder, name)
    print(json.dumps(results))


if __name__ == "__main__":
    main()
