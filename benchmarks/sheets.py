"""Times `drillsheet sheet` as a whole command: ten of the course's questions, with solutions and the merged PDF."""

import sys
import tempfile

from benchmarks.timing import DRILLSHEET, Aims, costs, peak_megabytes
from drillsheet.resources import BUNDLED_COURSE

PROBLEMS = ["exponential-life", "series-mission", "parallel-count", "block-diagram", "device-rate"]
CONCEPTS = [
    "what-counts-as-failure",
    "electrical-failure-site",
    "electromigration-marks",
    "dendrite-conditions",
    "dendrite-effects",
]
SECONDS_BY_STUDENTS = {30: 2.2, 300: 15.0}
MEGABYTES = 600


def main() -> int:
    aims = Aims()
    with tempfile.TemporaryDirectory() as folder:
        command = [*DRILLSHEET, "sheet", "--course", BUNDLED_COURSE, "--seed=1"]
        command += ["--site-url=https://example.org/course/", *(f"--question={one}" for one in PROBLEMS + CONCEPTS)]
        runs = {count: [*command, f"--students={count}", f"--out={folder}/{count}"] for count in SECONDS_BY_STUDENTS}
        for students, spent in zip(runs, costs([(run, None) for run in runs.values()]), strict=True):
            what = f"Sheets: {students} students, 10 questions, with solutions"
            aims.note(what, spent.seconds, "s", SECONDS_BY_STUDENTS[students])
            aims.note(f"{what}, processor", spent.processor_seconds, "s")
            aims.note(f"{what}, memory", peak_megabytes(runs[students]), "MB", MEGABYTES)
    return aims.missed


if __name__ == "__main__":
    sys.exit(main())
