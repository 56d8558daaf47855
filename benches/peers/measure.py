"""Outcomes, the cap on CPU time, and a program that answers on a pipe."""

import ctypes
import os
import select
import shutil
import subprocess
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from types import TracebackType
from typing import Self, TextIO, TypeVar

from plain import Node

Options = TypeVar("Options")
LATE = "out of time"


class Missing(Exception):
    """A prover is not installed."""


@dataclass(frozen=True)
class Goal:
    name: str
    text: str
    formula: Node


@dataclass(frozen=True)
class Outcome:
    """`seconds` is None if the goal was not proved. `note` has the options that proved it, or why none did."""

    seconds: float | None
    note: str = ""


@dataclass(frozen=True)
class Run:
    """A prover's outcomes by the name of the goal. A goal that it cannot state has none."""

    version: str
    outcomes: dict[str, Outcome]


@dataclass(frozen=True)
class Settings:
    cap: float
    work: Path
    log: TextIO

    def logged(self, goal: Goal, outcome: Outcome) -> Outcome:
        print(goal.name, outcome.seconds or "", outcome.note, sep="\t", file=self.log, flush=True)
        return outcome


def find(variable: str, name: str) -> str:
    program = shutil.which(os.environ.get(variable, name))
    if program is None:
        raise Missing(f"put `{name}` on PATH or set {variable}")
    return os.path.abspath(program)


def first_line(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()[0]


def escalate(ladder: Sequence[Options], cap: float, attempt: Callable[[Options, float], tuple[float, str]]) -> Outcome:
    """`attempt` returns its seconds and its failure, if any. Each but the last may use half of the time left."""
    failures = []
    for rung, options in enumerate(ladder, 1):
        seconds, failure = attempt(options, cap if rung == len(ladder) else cap / 2)
        if not failure:
            return Outcome(seconds, str(options))
        failures.append(failure)
        cap -= seconds
        if cap <= 0:
            break
    return Outcome(None, LATE if LATE in failures else failures[-1])


class Server:
    """A process whose every answer ends with `end`."""

    def __init__(self, command: list[str], end: str = "\n") -> None:
        self.command, self.end = command, end.encode()
        self.start()

    def start(self) -> None:
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(self.command, stdin=pipe, stdout=pipe, stderr=subprocess.STDOUT)
        self.clock = ctypes.c_int()
        if error := ctypes.CDLL(None).clock_getcpuclockid(self.process.pid, ctypes.byref(self.clock)):
            raise OSError(error, f"no CPU clock for {self.command[0]}")

    def stop(self) -> None:
        self.process.kill()
        self.process.communicate()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None) -> None:
        self.stop()

    def cpu(self) -> float:
        return time.clock_gettime(self.clock.value)

    def ask(self, request: str, cap: float) -> tuple[float, str | None]:
        """The CPU seconds and the answer. After `cap` seconds there is none, and the process is still at work."""
        assert self.process.stdin
        start = self.cpu()
        self.process.stdin.write(request.encode() + b"\n")
        self.process.stdin.flush()
        answer = self.listen(start + cap)
        return self.cpu() - start, answer

    def listen(self, until: float = float("inf")) -> str | None:
        assert self.process.stdout
        answer = b""
        while not answer.endswith(self.end):
            if select.select([self.process.stdout], [], [], 0.05)[0]:
                chunk = os.read(self.process.stdout.fileno(), 1 << 16)
                if not chunk:
                    raise RuntimeError(f"{self.command[0]} ended: {answer.decode()}")
                answer += chunk
            elif self.cpu() > until:
                return None
        return answer.decode()

    def restart(self) -> None:
        self.stop()
        self.start()
