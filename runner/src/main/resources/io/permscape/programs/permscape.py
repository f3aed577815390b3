"""Makes functions into Permscape extensions. It needs Python 3.9, and nothing to be installed.

    import permscape

    @permscape.landscape(size=30)
    def seating(p):
        return sum(abs(guest - seat) for seat, guest in enumerate(p))

Then run ``permscape diagnose seating --plugins THIS_FILE``. A permutation is a list of the numbers
0 to n - 1. An extension has the function's name with hyphens, and its docstring's first line
describes it. The decorators return the function as it was.
"""

from __future__ import annotations

import operator as _operator
import os
import random as _random
import sys
import traceback
import types
from collections.abc import Iterable
from typing import Callable, TypeVar

__all__ = ["crossover", "landscape", "metric", "operator"]

_F = TypeVar("_F", bound=Callable[..., object])

# Turns the text of a request's arguments into the text of its answer.
_Handler = Callable[[bytes], str]

_greeting: list[str] = []
_handlers: dict[bytes, _Handler] = {}


class _MisuseError(Exception):
    """A mistake that a traceback would not help to explain."""


def landscape(
    size: int | None = None,
    *,
    maximised: bool = False,
    names: Iterable[object] | None = None,
) -> Callable[[_F], _F]:
    """Declares ``f(p)``, the cost of a permutation of that size. It is the same for the same p.

    ``names`` has a name for each element, and then gives the size too.
    """
    if callable(size) or (size is None and names is None):
        raise TypeError("a landscape needs its size, as in @permscape.landscape(size=30)")
    labels = [] if names is None else [_one_line(str(name)) for name in names]
    count = len(labels) if size is None else _operator.index(size)

    def declare(function: _F) -> _F:
        details = f"{count} {'max' if maximised else 'min'} "
        _declare("landscape", function, details, lambda p: _number(function(_elements(p))))
        _greeting.extend("element " + label for label in labels)
        return function

    return declare


def metric(function: _F) -> _F:
    """Declares ``f(a, b)``, a distance: never negative, zero if a == b, and the same both ways."""

    def handle(arguments: bytes) -> str:
        a, b = arguments.split(b";")
        return _number(function(_elements(a), _elements(b)))

    _declare("metric", function, "", handle)
    return function


def operator(function: _F) -> _F:
    """Declares ``f(p, random)``, which makes one move: it changes p, or returns a new list.

    ``random`` is a seeded ``random.Random``, and must be its only source of chance.
    """
    _declare("operator", function, "", _seeded(function))
    return function


def crossover(function: _F) -> _F:
    """Declares ``f(a, b, random)``, which makes one child: it returns a new list, or changes a.

    It is called again, with the parents exchanged, for the second child. ``random`` is a seeded
    ``random.Random``, and must be its only source of chance.
    """
    _declare("crossover", function, "", _seeded(function))
    return function


def _seeded(function: Callable[..., object]) -> _Handler:
    """Handles a seed and some parents, of which the first becomes the child if none is returned."""
    random = _random.Random()

    def handle(arguments: bytes) -> str:
        seed, *texts = arguments.split(b";")
        random.seed(int(seed))
        parents = [_elements(text) for text in texts]
        returned = function(*parents, random)
        return _permutation(parents[0] if returned is None else returned)

    return handle


def _declare(kind: str, function: Callable[..., object], details: str, handler: _Handler) -> None:
    name = "-".join(word for word in function.__name__.lower().split("_") if word)
    summary = (function.__doc__ or "").strip().split("\n")[0]
    _greeting.append(f"{kind} {name} {details}{_one_line(summary)}")
    _handlers[name.encode()] = handler


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _elements(text: bytes) -> list[int]:
    return list(map(int, text.split()))


def _number(value: object) -> str:
    if hasattr(value, "__float__") and not isinstance(value, (str, bytes)):
        return repr(float(value))
    hint = "; is a return missing?" if value is None else ""
    raise _MisuseError(f"it returned {value!r:.200}, which is not a number{hint}")


def _permutation(value: object) -> str:
    if not isinstance(value, Iterable):
        raise _MisuseError(f"it returned {value!r:.200}; change the list, or return a new one")
    if isinstance(value, (tuple, list)) and len(value) == 2 and isinstance(value[0], Iterable):
        raise _MisuseError("it returned two lists; return one child, as a single list")
    return " ".join(map(str, value)).replace("\n", " ")


def _failure(error: BaseException) -> str:
    """Returns the protocol's line for an exception, with the user's own frames."""
    if isinstance(error, _MisuseError):
        text = str(error)
    else:
        frames = error.__traceback__
        while frames is not None and frames.tb_frame.f_globals is globals():
            frames = frames.tb_next
        text = "".join(traceback.format_exception(type(error), error, frames))
    return "error " + "\\n".join(text[-20_000:].replace("\\", "\\\\").strip().splitlines())


def _load(path: str) -> None:
    """Runs the user's file as a module, so that its block for ``__main__`` is left out."""
    module = sys.modules["permscape_plugin"] = types.ModuleType("permscape_plugin")
    module.__file__ = path
    sys.argv = [path]
    sys.path.insert(0, os.path.dirname(os.path.realpath(path)))
    # Every process must build the same problem, even from data that it draws at random.
    _random.seed(0)
    with open(path, "rb") as file:
        exec(compile(file.read(), path, "exec", dont_inherit=True), module.__dict__)


def _serve(path: str) -> None:
    """Speaks the protocol on private copies of the streams, out of the reach of print and input."""
    with open(os.dup(0), "rb") as requests, open(os.dup(1), "wb") as answers:
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        sys.stdout = sys.stderr

        def say(text: str) -> None:
            answers.write(text.encode(errors="replace") + b"\n")
            answers.flush()

        say("permscape 1")
        try:
            _load(path)
        except (Exception, SystemExit) as error:
            say(_failure(error))
            return
        say("\n".join([*_greeting, "ready"]))
        for request in requests:
            _, name, arguments = request.split(b" ", 2)
            try:
                answer = "ok " + _handlers[name](arguments)
            except (Exception, SystemExit) as error:
                answer = _failure(error)
            say(answer)
