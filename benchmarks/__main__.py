"""Run the benchmarks named, or all. Each has a process of its own, so none inherits memory."""

import subprocess
import sys

NAMES = (
    "speed",
    "bin_packing",
    "optimum",
    "hunt",
    "reading",
    "startup",
    "browser",
    "frames",
    "compare",
    "classroom",
    "homework",
)

missed = []
for name in sys.argv[1:] or NAMES:
    print(f"\n== {name}", flush=True)
    if subprocess.run([sys.executable, "-m", f"benchmarks.{name}"]).returncode:
        missed.append(name)
sys.exit(f"\nMissed a target: {', '.join(missed)}" if missed else 0)
