"""Follows the document: exports after each recompute, and shows what comes back. It works while the dock is shown."""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

import FreeCAD
import FreeCADGui
import Part
from chipload_client import Feedback, HostFace, Live, RequestError, find_face, wire
from chipload_client.words import COLOURS, marks
from PySide import QtCore, QtWidgets

from .design import active_body, design_of, placed_shape
from .dock import Dock
from .overlay import Overlay

_PICKED = (0.18, 0.55, 1.0)
_PATH = (0.0, 0.6, 0.7)
_PREFERENCES = "User parameter:BaseApp/Preferences/Mod/chipload"


class Session(QtCore.QObject):
    current: ClassVar[Session | None] = None
    #: Carries feedback from the client's thread to the window's.
    _arrived = QtCore.Signal(object)

    @classmethod
    def start(cls) -> None:
        cls.current = cls.current or cls()

    def __init__(self) -> None:
        super().__init__()
        self.dock = Dock()
        self._marks, self._picked, self._paths = Overlay("marks"), Overlay("picked", lift=2), Overlay("paths")
        self._live = Live(self._arrived.emit, lambda: FreeCAD.ParamGet(_PREFERENCES).GetString("Program"))
        self._body: Any = None
        self._shape: Any = None
        self._faces: list[HostFace[Any]] = []
        self._feedback = Feedback(0)
        self._export = 0
        # Several recomputes in one go make one export.
        self._due = QtCore.QTimer(self, singleShot=True, interval=0)
        self._due.timeout.connect(self._update)
        self._arrived.connect(self._show, QtCore.Qt.ConnectionType.QueuedConnection)
        self.dock.picked.connect(self._pick)
        self.dock.paths.currentIndexChanged.connect(self._show_paths)
        self.dock.answered.connect(self._answer)
        self.dock.again.clicked.connect(self._changed)
        self.dock.save.clicked.connect(self._save)
        self.dock.toggleViewAction().toggled.connect(self._changed)
        FreeCADGui.getMainWindow().addDockWidget(QtCore.Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self._observer = _Observer(self._changed)
        FreeCAD.addDocumentObserver(self._observer)
        QtWidgets.QApplication.instance().aboutToQuit.connect(self._end)
        self._changed()

    def _changed(self, *_: object) -> None:
        self._due.start()

    def _end(self) -> None:
        FreeCAD.removeDocumentObserver(self._observer)
        self._live.close()

    def _update(self) -> None:
        for overlay in (self._marks, self._picked, self._paths):
            overlay.clear()
        self._feedback, self._export = Feedback(0), 0
        self._body = None if self.dock.isHidden() else active_body(self._body)
        if self._body is None:
            self.dock.rows.clear()
            self.dock.say("No solid to plan")
            return
        self.dock.say(f"{self._body.Label}: planning…")
        self._shape, self._faces = placed_shape(self._body), []
        try:
            self._export = self._live.update(lambda path: self._shape.exportStep(str(path)), design_of(self._body))
        except (Part.OCCError, OSError) as error:
            self.dock.show_feedback(
                self._body.Label, Feedback(0, is_final=True, faults=(f"The export failed: {error}",))
            )

    def _show(self, feedback: Feedback) -> None:
        if feedback.export != self._export or self._due.isActive():
            return
        self._feedback = feedback
        self.dock.show_feedback(self._body.Label, feedback)
        self._marks.show_in(self._window())
        for severity, faces in marks(feedback).items():
            for face in self._own(faces):
                self._marks.add_face(face, COLOURS[severity])
        self._show_paths()

    def _pick(self, numbers: list[int]) -> None:
        if self._feedback.plan:
            self._picked.show_in(self._window())
            for face in self._own(numbers):
                self._picked.add_face(face, _PICKED)

    def _show_paths(self, *_: object) -> None:
        self._paths.clear()
        if 0 <= (setup := self.dock.paths.currentIndex() - 1) < len(self._feedback.toolpaths):
            self._paths.show_in(self._window())
            self._paths.add_lines(self._feedback.cuts(setup), _PATH)

    def _answer(self, answer: wire.Answer) -> None:
        if self._feedback.plan is None:
            return
        if (job := design_of(self._body).job) is None:
            self.dock.figures.setText("Save the document first: answers are kept in a file beside it.")
            return
        try:
            self._live.answer(answer, self._feedback, job)
        except (RequestError, OSError) as error:
            QtWidgets.QMessageBox.warning(self.dock, "chipload", str(error))
        self._changed()

    def _save(self) -> None:
        shown, beside = self._feedback, str(Path(self._body.Document.FileName).parent)
        if folder := QtWidgets.QFileDialog.getExistingDirectory(self.dock, "A folder for the programs", beside):
            try:
                saved = self._live.save(Path(folder), shown)
            except RequestError as error:
                QtWidgets.QMessageBox.warning(self.dock, "chipload", str(error))
                return
            kept = "".join(f" An edited program is kept as {name}." for name in saved["set_aside"])
            self.dock.figures.setText(f"Saved {', '.join(saved['programs'])} and report.html in {folder}.{kept}")

    def _window(self) -> Any:
        return FreeCADGui.getDocument(self._body.Document.Name)

    def _own(self, numbers: list[int]) -> list[Any]:
        """FreeCAD's faces, for those of the export."""
        if not numbers or self._feedback.plan is None:
            return []
        self._faces = self._faces or [_described(face) for face in self._shape.Faces]
        wanted = (face for face in self._feedback.plan["faces"] if face["id"] in numbers)
        found = (find_face(face, self._faces, lambda own, at: own.distToShape(Part.Vertex(*at))[0]) for face in wanted)
        return [face for face in found if face is not None]


def _described(face: Any) -> HostFace[Any]:
    # Without the flag it is the box of the triangles, which lies inside a curved face.
    box = face.optimalBoundingBox(False)
    return HostFace(face, face.Area, (box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax))


class _Observer:
    """FreeCAD calls whichever of its slots an observer has."""

    def __init__(self, changed: Any) -> None:
        self.slotRecomputedDocument = self.slotActivateDocument = self.slotDeletedDocument = changed
        self.slotUndoDocument = self.slotRedoDocument = self.slotFinishSaveDocument = changed
        self.slotChangedObject = lambda _, name: name in ("ShapeMaterial", "Placement") and changed()
