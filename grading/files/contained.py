"""Runs one function in a process of its own, with bounded memory and time.

`subprocess`, because a Celery worker's child may not use `multiprocessing` and a threaded server may not fork.
"""

import os
import pickle
import subprocess
import sys
from contextlib import suppress
from importlib import import_module
from typing import Any

from grading.files import limits
from translations import UserError

_WAIT = 20  # seconds by the clock; the only bound on Windows, which has no resource limits
_OUR_FAULT = 70


def run(module: str, function: str, *arguments: object, seconds: int = 0) -> Any:
    """The function's result or its `UserError`. If the process dies, the file is refused."""
    # One thread for numpy, whose buffers would otherwise fill the address space on a large server.
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
    job = pickle.dumps(arguments)
    seconds = seconds or limits.MAX_SECONDS + len(job) // limits.MEGABYTE
    command = [sys.executable, "-m", __name__, module, function, str(seconds)]
    wait = _WAIT * max(1, seconds // 4)
    try:
        child = subprocess.run(command, input=job, capture_output=True, timeout=wait, env=environment)
    except subprocess.TimeoutExpired as error:
        raise UserError(limits.TOO_COMPLEX) from error
    if child.returncode == _OUR_FAULT:
        raise RuntimeError(child.stderr.decode(errors="replace"))
    if child.returncode:
        raise UserError(limits.TOO_COMPLEX)
    result = pickle.loads(child.stdout)
    if isinstance(result, UserError):
        raise result
    return result


def _limit_resources(seconds: int) -> None:
    if sys.platform == "win32":
        return
    import resource

    bounds = {resource.RLIMIT_AS: limits.MAX_MEMORY, resource.RLIMIT_CPU: seconds, resource.RLIMIT_CORE: 0}
    for kind, bound in bounds.items():
        with suppress(ValueError, OSError):  # macOS does not limit the address space
            resource.setrlimit(kind, (bound, bound))


def _serve(module: str, function: str, seconds: str) -> None:
    answer, sys.stdout = sys.stdout.buffer, sys.stderr  # a library's stray print must not spoil the answer
    try:
        work = getattr(import_module(module), function)
    except ImportError as error:  # a broken installation is not the file's fault
        print(error)
        sys.exit(_OUR_FAULT)
    _limit_resources(int(seconds))
    try:
        result = work(*pickle.load(sys.stdin.buffer))
    except UserError as refusal:
        result = refusal
    pickle.dump(result, answer)
    answer.flush()


if __name__ == "__main__":
    _serve(*sys.argv[1:])
