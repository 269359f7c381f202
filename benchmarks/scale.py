"""5,000 students against 500. Run it as `python -m benchmarks.scale [--services]`."""

import asyncio
import sys
from statistics import median
from time import perf_counter

from benchmarks.stack import Teacher, chosen_site, populate, verdict
from tests.support.server import Site

SIZES = (500, 5000)


async def seconds_for(teacher: Teacher, path: str) -> float:
    times = []
    for _ in range(5):
        start = perf_counter()
        await teacher.request(path)
        times.append(perf_counter() - start)
    return median(times)


async def timings(site: Site, size: int) -> dict[str, float]:
    teacher = Teacher(site, size)
    publish = await teacher.publish()
    populate(site, f"answer_everything({teacher.item})")
    teacher.close()
    course = f"/courses/{teacher.course}"
    return {
        "Publish, until every variant is stored": publish,
        "Gradebook page, sorted by total": await seconds_for(
            teacher, f"{course}/gradebook/?sort=-total"
        ),
        "Export the gradebook": await seconds_for(teacher, f"{course}/gradebook.csv"),
        "Regrade: preview, then apply": await teacher.regrade(3),
    }


async def measure(site: Site) -> bool:
    await timings(site, 20)  # so that neither size pays for the first use of anything
    small, large = [await timings(site, size) for size in SIZES]
    met = [
        verdict(
            label,
            f"{small[label]:.3f} s, {seconds:.3f} s: {seconds / small[label]:.1f} times",
            seconds / small[label] <= 12 and (seconds < 0.5 or "page" not in label),
        )
        for label, seconds in large.items()
    ]
    return all(met)


if __name__ == "__main__":
    with chosen_site(__doc__) as measured:
        sys.exit(not asyncio.run(measure(measured)))
