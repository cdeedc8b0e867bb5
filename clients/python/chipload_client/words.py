"""Feedback as people read it, for any plugin's panel."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import cast

from . import wire
from .live import Feedback

#: Red, green and blue, from 0 to 1.
Colour = tuple[float, float, float]
COLOURS: dict[str, Colour] = {"error": (0.94, 0.22, 0.19), "warning": (0.96, 0.68, 0.1), "info": (0.42, 0.6, 0.85)}


@dataclass(frozen=True)
class Row:
    text: str
    faces: list[int] = field(default_factory=list)
    severity: str | None = None
    help: str = ""
    offers: list[wire.Offer] = field(default_factory=list)


def outline(feedback: Feedback) -> dict[str, list[Row]]:
    """Rows under their headings: problems, features, and each setup's operations."""
    groups = {"Problems": [Row(fault, severity="error") for fault in feedback.faults]}
    if plan := feedback.plan:
        groups["Problems"] += map(_problem, plan["diagnostics"])
        groups["Features"] = _features(plan)
        for number, setup in enumerate(plan.get("setups", []), 1):
            rows = [Row(f"T{cut['tool']}  {cut['name']}", cut["faces"]) for cut in setup["operations"]]
            groups[f"Setup {number}: {setup['machine']}, {clock(setup['seconds'])}"] = rows
    return {heading: rows for heading, rows in groups.items() if rows}


def _features(plan: wire.Document) -> list[Row]:
    """Those that are alike share a row."""
    alike: dict[str, list[wire.Feature]] = {}
    for own in plan["features"]:
        alike.setdefault(": ".join(filter(None, [_sentence(own["name"]), sizes(own)])), []).append(own)
    return [
        Row(text + f" ({len(own)})" * (len(own) > 1), [face for feature in own for face in feature["faces"]])
        for text, own in alike.items()
    ]


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def _problem(found: wire.Diagnostic) -> Row:
    # A line of the daemon's job file is not that line of the user's, and the material is the CAD program's to set.
    offers = [offer for offer in found.get("answers", []) if offer["answer"]["kind"] not in ("remove", "material")]
    return Row(
        _sentence(found["message"]), found["faces"], found["severity"], _sentence(found.get("help") or ""), offers
    )


def marks(feedback: Feedback) -> dict[str, list[int]]:
    """The faces to mark, under the severity of their worst problem."""
    diagnostics = feedback.plan["diagnostics"] if feedback.plan else []
    worst = {face: found["severity"] for found in reversed(diagnostics) for face in found["faces"]}
    return {severity: [face for face in worst if worst[face] == severity] for severity in ("warning", "error")}


def figures(feedback: Feedback) -> str:
    if not (plan := feedback.plan) or not plan.get("setups"):
        return ""
    cost, material = plan["cost"], plan["material"]
    made_of = material["name"] + " (assumed)" * material["assumed"]
    return f"{clock(plan['seconds'])} machine time, {cost['per_part']:.2f} {cost['currency']} a part, in {made_of}"


def clock(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes} min {rest} s" if minutes else f"{rest} s"


def sizes(feature: wire.Feature) -> str:
    params = cast("Mapping[str, float]", feature["params"])
    return ", ".join(f"{name} {round(size, 2):g}" for name, size in params.items())


def verdict(feedback: Feedback) -> str:
    if not feedback.is_final:
        return "planning…"
    if feedback.plan is None or not feedback.plan.get("setups"):
        return "no program"
    severities = [found["severity"] for found in feedback.plan["diagnostics"]]
    errors, warnings = severities.count("error") + len(feedback.faults), severities.count("warning")
    if errors:
        return f"{errors} error{'s' * (errors > 1)}"
    return f"verified, {warnings} warning{'s' * (warnings > 1)}" if warnings else "verified"
