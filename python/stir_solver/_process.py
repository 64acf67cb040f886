"""Runs stir, in a process that stays warm between solves. Server.java has the protocol."""

import contextlib
import functools
import io
import os
import re
import subprocess
import threading
import uuid
from collections.abc import Iterable, Mapping, Sequence
from typing import IO, cast

import _stir_layout

from . import _files
from ._names import Names

# The variables that each call brings along. A process serves only calls that agree in all others.
_LIBRARIES = ("AMPLFUNC", "ampl_funclibs")
_OPTIONS = (f"{name}_options" for name in ("stir", *_stir_layout.STAND_INS))
_OF_A_CALL = (*_LIBRARIES, "PYOMO_AMPLFUNC", *_OPTIONS)
_MARK = uuid.uuid4().hex
_CHUNK = 1 << 16


class _Log:
    """Keeps a run's output, and passes it on as it arrives."""

    def __init__(self, streams: Iterable[IO[str]]) -> None:
        self.text = io.StringIO()
        self._streams = [self.text, *streams]

    def relay(self, process: "subprocess.Popen[bytes]") -> bytes | None:
        """Reads up to the mark and returns the rest of its line, or None if the output ends."""
        source = cast(IO[bytes], process.stdout)
        rest = b""
        while chunk := source.read(_CHUNK):
            lines, newline, rest = (rest + chunk).rpartition(b"\n")
            output, mark, ending = (lines + newline).partition(_MARK.encode())
            self._write(output)
            if mark:
                return ending
        self._write(rest)
        return None

    def _write(self, output: bytes) -> None:
        text = output.decode(errors="replace").replace("\r\n", "\n")
        for stream in self._streams:
            stream.write(text)
            stream.flush()


def _start(
    command: Sequence[str], environment: Mapping[str, str], folder: str | None = None
) -> "subprocess.Popen[bytes]":
    # In a group of its own, a waiting process outlives a Ctrl-C that was meant for other work.
    waits = _MARK in command
    return subprocess.Popen(
        command,
        bufsize=0,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        cwd=folder,
        env=environment,
        start_new_session=waits,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0) if waits else 0,
    )


def _close_pipes(process: "subprocess.Popen[bytes]") -> None:
    for pipe in (process.stdin, process.stdout):
        cast(IO[bytes], pipe).close()


def _end(process: "subprocess.Popen[bytes]") -> None:
    process.kill()
    process.wait()
    _close_pipes(process)


class _Server:
    """A warm process. It ends by itself once its input closes, as it does when Python ends."""

    def __init__(self, surroundings: Mapping[str, str], folder: str | None) -> None:
        self.surroundings = surroundings
        # Windows would not let the user delete a folder in which a process waits.
        self.folder = folder or os.path.dirname(_files.executable())
        self.process = _start([_files.executable(), "--serve", _MARK], surroundings, self.folder)
        self.fresh = True

    def _send(self, arguments: Sequence[str], variables: Mapping[str, str], named: bool) -> None:
        fields = [os.getcwd(), str(len(arguments)), *arguments, str(len(variables))]
        fields += [field for variable in variables.items() for field in variable]
        fields.append(str(int(named)))
        if any("\0" in field for field in fields):
            raise ValueError("embedded null byte")
        request = b"".join(os.fsencode(field) + b"\0" for field in fields)
        # A broken pipe is EINVAL on Windows.
        with contextlib.suppress(OSError):
            while request:
                request = request[cast(IO[bytes], self.process.stdin).write(request) :]

    def call(
        self, arguments: Sequence[str], variables: Mapping[str, str], log: _Log, names: Names | None
    ) -> int | None:
        """Returns the exit status of the run, or None if the process has died."""
        self._send(arguments, variables, names is not None)
        ending = log.relay(self.process)
        if names is not None and ending is not None and ending.split() == [b"names"]:
            try:
                # Without names, the answer is still worth having.
                with contextlib.suppress(OSError):
                    names.write()
                self._send([], {}, False)
                ending = log.relay(self.process)
            finally:
                names.remove()
        if ending is None:
            self.process.wait()
            return None
        status, more = map(int, ending.split())
        if not more:
            self.process.wait()
        return status


class _Pool:
    """The warm processes: one, or as many as there have been solves at once."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._all: list[_Server] = []
        self._idle: list[_Server] = []

    def run(
        self,
        arguments: Sequence[str],
        environment: Mapping[str, str],
        log: _Log,
        names: Names | None,
    ) -> int:
        surroundings = dict(environment)
        variables = {name: surroundings.pop(name) for name in _OF_A_CALL if name in environment}
        # A function library may open files by relative names.
        folder = os.getcwd() if any(variables.get(name) for name in _LIBRARIES) else None
        while True:
            server = self._take(surroundings, folder)
            fresh, server.fresh = server.fresh, False
            try:
                status = server.call(arguments, variables, log, names)
                if environment.get("STIR_WARM") == "0":
                    _end(server.process)
            except BaseException:
                _end(server.process)
                raise
            finally:
                self._put_back(server)
            if status is not None:
                return status
            # One that died without a word may have been killed while it waited.
            if fresh or log.text.tell():
                return server.process.returncode or 1

    def _take(self, surroundings: Mapping[str, str], folder: str | None) -> _Server:
        with self._lock:
            while self._idle:
                server = self._idle.pop()
                if server.surroundings == surroundings and folder in (None, server.folder):
                    return server
                self._discard(server)
            self._all.append(_Server(surroundings, folder))
            return self._all[-1]

    def _put_back(self, server: _Server) -> None:
        with self._lock:
            if server.process.poll() is None:
                self._idle.append(server)
            else:
                self._discard(server)

    def _discard(self, server: _Server) -> None:
        self._all.remove(server)
        _end(server.process)

    def disown(self) -> None:
        """After a fork the processes are the parent's, and our pipes must not keep them alive."""
        for server in self._all:
            _close_pipes(server.process)
            server.process.returncode = 0
        self._lock, self._all, self._idle = threading.Lock(), [], []


_pool = _Pool()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_pool.disown)


def run(
    command: Sequence[str],
    environment: Mapping[str, str],
    streams: Iterable[IO[str]] = (),
    names: Names | None = None,
) -> tuple[int, str]:
    """Runs a command of stir's, and returns its exit status and its output."""
    log = _Log(streams)
    flags = _files.flags_of(command[0])
    if flags is not None:
        return _pool.run([*flags, *command[1:]], environment, log, names), log.text.getvalue()
    process = _start(command, environment)
    try:
        log.relay(process)
        return process.wait(), log.text.getvalue()
    finally:
        _end(process)


@functools.cache
def version(executable: str) -> tuple[int, ...] | None:
    """Returns the version of a stir executable, or None if it is none."""
    found = re.search(r"stir (\d+)\.(\d+)\.(\d+)", run([executable, "-v"], os.environ)[1])
    return tuple(map(int, found.groups())) if found else None
