"""Run Python functions in other processes, which can be ended at once.

A *worker* is such a process. A *job* is one call in a worker of its own, which reports its progress
and can be stopped. A *pool* is an executor with a worker for each core. In the app, plug-ins are
*isolated*: they run only in workers.
"""

from wecolor.workers.isolation import isolate
from wecolor.workers.job import Job
from wecolor.workers.pool import process_pool
from wecolor.workers.worker import kill_all

__all__ = ["Job", "isolate", "kill_all", "process_pool"]
