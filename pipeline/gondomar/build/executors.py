"""Where tasks run: in this process, in a pool of processes, or on a Dask cluster."""

import os
import threading
import time
from collections.abc import Callable
from concurrent.futures import Executor, Future
from typing import Any, cast

from gondomar.model import UsageError


class Workers:
    """Starts its pool only when asked, since a small edit is done sooner without one."""

    def __init__(self, jobs: int | None = None, scheduler: str | None = None) -> None:
        if jobs is not None and jobs < 1:
            raise UsageError(f"--jobs is {jobs}. Give 1 or more.")
        self.jobs = jobs or _cores()
        self._client = _connect(scheduler) if scheduler else None
        self._pool: Executor | None = None

    def wanted(self, seconds: float) -> bool:
        """Whether work of about this length should leave the present process."""
        if self._client:
            return True
        return self.jobs > 1 and seconds > (0.05 if self._pool else 1.0)

    def submit(self, function: Callable[..., bytes], *arguments: object) -> Future[bytes]:
        if self._pool is None:
            self._pool = self._start()
        try:
            return self._pool.submit(function, *arguments)
        except RuntimeError:
            # A worker has died and taken the pool with it.
            self._pool.shutdown(wait=False)
            self._pool = self._start()
            return self._pool.submit(function, *arguments)

    def _start(self) -> Executor:
        if self._client:
            return cast(Executor, self._client.get_executor(pure=False))
        # Unlike the standard pool, loky neither forks, which Saxon does not survive, nor runs the
        # caller's script again in each worker.
        from loky import ProcessPoolExecutor

        pool = ProcessPoolExecutor(self.jobs, initializer=_follow, initargs=(os.getpid(),))
        return cast(Executor, pool)

    def stop(self) -> None:
        """Abandon whatever is under way."""
        if self._pool and self._client:
            self._pool.shutdown(wait=False)
        elif self._pool:
            cast(Any, self._pool).shutdown(wait=True, kill_workers=True)
        self._pool = None

    def close(self) -> None:
        self.stop()
        if self._client:
            self._client.close()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _follow(parent: int) -> None:
    """End this worker when its build ends, however that happens."""
    import signal

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.2)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise UsageError(
            "--scheduler needs Dask. Install gondomar with its `cluster` extra."
        ) from None
    try:
        client = cast(Any, Client)(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise UsageError(f"No Dask scheduler answers at {address}: {error}") from None
    try:
        client.wait_for_workers(1, timeout=60)
    except TimeoutError:
        client.close()
        raise UsageError(f"The scheduler at {address} has no workers. Start some.") from None
    return client
