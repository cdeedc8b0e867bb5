"""chipload in Fusion. It is written against Fusion's published API, and has NOT been run in Fusion."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

sys.path.append(str(Path(__file__).parent))

from .session import Session

_sessions: list[Session] = []


def run(_context: Any) -> None:
    _sessions.append(Session())


def stop(_context: Any) -> None:
    while _sessions:
        _sessions.pop().end()
