"""Reads from a component what its export would lose. Fusion's lengths are centimetres."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import adsk.core
from chipload_client import Cylinder, Design, Thread
from chipload_client.faces import NEAR

MM_PER_CM = 10


def largest_body(component: Any) -> Any:
    """The one that chipload plans. Hidden ones are not exported."""
    bodies = [body for body in component.bRepBodies if body.isSolid and body.isVisible]
    return max(bodies, key=lambda body: body.volume, default=None)


def design_of(component: Any, body: Any) -> Design:
    # A design lives in the cloud, so the shop's settings are looked for in the user's home.
    material = body.material.name if body.material else None
    return Design(document=Path.home() / "design", material=material, threads=tuple(_threads(component, body)))


def _threads(component: Any, body: Any) -> Iterator[Thread]:
    features = component.features
    tapped = [(hole.thread, hole.sideFaces) for hole in features.holeFeatures if hole.thread]
    others = [(thread, thread.faces) for thread in features.threadFeatures if not thread.hole]
    for thread, faces in tapped + others:
        own = [face for face in faces if face.body == body]
        if thread.isSuppressed or thread.isModeled or (len(faces) > 0 and not own):
            continue
        info = thread.threadInfo
        widest = info.majorDiameter * MM_PER_CM + NEAR
        # Not the counterbore, which is among a hole's sides.
        bores = tuple(bore for face in own for bore in _cylinder(face) if 2 * bore.radius <= widest)
        length = None if thread.isFullLength or not thread.threadLength else thread.threadLength.value * MM_PER_CM
        yield Thread(info.threadDesignation + ("" if thread.isRightHanded else " LH"), bores, length)


def _cylinder(face: Any) -> Iterator[Cylinder]:
    if surface := adsk.core.Cylinder.cast(face.geometry):
        origin, axis, box = surface.origin.asArray(), surface.axis.asArray(), face.boundingBox
        corners = itertools.product(*zip(box.minPoint.asArray(), box.maxPoint.asArray(), strict=True))
        along = [sum((at - zero) * unit for at, zero, unit in zip(own, origin, axis, strict=True)) for own in corners]
        start, end = (
            [(zero + reach * unit) * MM_PER_CM for zero, unit in zip(origin, axis, strict=True)]
            for reach in (min(along), max(along))
        )
        yield Cylinder(start, end, surface.radius * MM_PER_CM)
