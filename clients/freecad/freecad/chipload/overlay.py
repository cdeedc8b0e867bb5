"""Marks on the model. They are drawn over the 3-D view, so the document and its undo history stay as they are."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from chipload_client.words import Colour
from pivy import coin

_CHORD = 0.05
#: In steps of the depth buffer, so that a mark is in front of its face.
_NEARER = -1


class Overlay:
    """One layer of marks, in every 3-D view of one document."""

    def __init__(self, name: str, *, lift: int = 1) -> None:
        self._root = coin.SoSeparator()
        self._root.ref()
        self._root.setName(name)
        self._lift = lift
        self._scenes: list[Any] = []

    def clear(self) -> None:
        self._root.removeAllChildren()
        for scene in self._scenes:
            if scene.findChild(self._root) >= 0:
                scene.removeChild(self._root)
            scene.unref()
        self._scenes = []

    def show_in(self, window: Any) -> None:
        self.clear()
        pick, offset = coin.SoPickStyle(), coin.SoPolygonOffset()
        pick.style = coin.SoPickStyle.UNPICKABLE
        offset.factor = offset.units = _NEARER * self._lift
        self._root.addChild(pick)
        self._root.addChild(offset)
        self._scenes = [view.getSceneGraph() for view in window.mdiViewsOfType("Gui::View3DInventor")]
        for scene in self._scenes:
            # A view may be closed before we let go of it.
            scene.ref()
            scene.addChild(self._root)

    def add_face(self, face: Any, colour: Colour) -> None:
        # A copy, since tessellating leaves its triangles in the shape.
        points, triangles = face.copy().tessellate(_CHORD)
        hints, shape = coin.SoShapeHints(), coin.SoIndexedFaceSet()
        hints.creaseAngle, hints.vertexOrdering = 1.0, coin.SoShapeHints.COUNTERCLOCKWISE
        corners = [corner for triangle in triangles for corner in (*triangle, -1)]
        shape.coordIndex.setValues(0, len(corners), corners)
        self._add([tuple(point) for point in points], colour, hints, shape)

    def add_lines(self, runs: Iterable[Sequence[Sequence[float]]], colour: Colour) -> None:
        every = list(runs)
        light, shape, style = coin.SoLightModel(), coin.SoLineSet(), coin.SoDrawStyle()
        style.lineWidth = 1.5
        light.model = coin.SoLightModel.BASE_COLOR
        shape.numVertices.setValues(0, len(every), [len(run) for run in every])
        if every:
            self._add([point for run in every for point in run], colour, light, style, shape)

    def _add(self, points: Sequence[Sequence[float]], colour: Colour, *nodes: Any) -> None:
        group, material, places = coin.SoSeparator(), coin.SoMaterial(), coin.SoCoordinate3()
        material.diffuseColor = colour
        material.emissiveColor = tuple(share / 6 for share in colour)
        places.point.setValues(0, len(points), points)
        for node in (material, places, *nodes):
            group.addChild(node)
        self._root.addChild(group)
