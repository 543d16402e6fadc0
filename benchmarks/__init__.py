"""Speed and quality, measured beside peers in one run: `python -m benchmarks.NAME`."""

from pathlib import Path

PUBLIC_DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
ABSENT = "skipped: the public data is not in ../shared/data"
