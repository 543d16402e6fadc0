"""Run Python functions in other processes, which can be ended at once.

A *worker* is such a process. A *job* is one call in a worker of its own, which reports its progress
and can be stopped. A *pool* is an executor with a worker for each core.
"""

from wecolor.workers.job import Job
from wecolor.workers.pool import process_pool

__all__ = ["Job", "process_pool"]
