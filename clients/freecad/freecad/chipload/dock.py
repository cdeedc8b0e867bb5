"""The panel: verdict, time and cost, then problems, features and operations."""

from __future__ import annotations

import json

from chipload_client import Feedback
from chipload_client.words import COLOURS, Row, figures, outline, verdict
from PySide import QtCore, QtGui, QtWidgets

_FACES = QtCore.Qt.ItemDataRole.UserRole
_ANSWER = _FACES + 1


class Dock(QtWidgets.QDockWidget):
    #: The numbers of the faces of the row that was picked.
    picked = QtCore.Signal(list)
    answered = QtCore.Signal(object)

    def __init__(self) -> None:
        super().__init__("chipload")
        self.setObjectName("chipload")
        self.heading, self.figures = _label("heading"), _label("figures")
        font = self.heading.font()
        font.setBold(True)
        self.heading.setFont(font)
        self.rows = QtWidgets.QTreeWidget()
        self.rows.setObjectName("rows")
        self.rows.setHeaderHidden(True)
        self.rows.setWordWrap(True)
        self.rows.setIndentation(12)
        self.rows.header().sectionResized.connect(lambda *_: self.rows.doItemsLayout())
        self.rows.setItemDelegate(_Wrapping(self.rows))
        self.rows.currentItemChanged.connect(lambda row, _: self.picked.emit((row and row.data(0, _FACES)) or []))
        self.rows.itemDoubleClicked.connect(self._activate)
        self.paths = QtWidgets.QComboBox()
        self.paths.setObjectName("paths")
        self.save = QtWidgets.QPushButton("Save G-code…")
        self.save.setObjectName("save")
        self.again = QtWidgets.QPushButton("Plan again")
        self.again.setToolTip("After a change to the shop's settings or the job file")
        body, buttons = QtWidgets.QWidget(), QtWidgets.QHBoxLayout()
        column = QtWidgets.QVBoxLayout(body)
        for widget in (self.heading, self.figures, self.rows, self.paths):
            column.addWidget(widget)
        buttons.addWidget(self.again)
        buttons.addWidget(self.save)
        column.addLayout(buttons)
        self.setWidget(body)
        self.say("No solid to plan")

    def say(self, heading: str) -> None:
        """Until there is feedback, there is nothing to save."""
        self.heading.setText(heading)
        self.figures.clear()
        self.save.setEnabled(False)

    def show_feedback(self, name: str, feedback: Feedback) -> None:
        self.say(f"{name}: {verdict(feedback)}")
        self.rows.clear()
        for heading, rows in outline(feedback).items():
            group = QtWidgets.QTreeWidgetItem(self.rows, [heading])
            group.setFont(0, self.heading.font())
            group.setExpanded(not heading.startswith("Setup"))
            for row in rows:
                self._add(group, row)
        if feedback.is_final:
            self.figures.setText(figures(feedback))
            self.save.setEnabled(bool(feedback.toolpaths))
            self._list_paths(len(feedback.toolpaths))

    def _add(self, group: QtWidgets.QTreeWidgetItem, row: Row) -> None:
        item = QtWidgets.QTreeWidgetItem(group, [row.text])
        item.setData(0, _FACES, row.faces)
        if row.severity:
            swatch = QtGui.QPixmap(10, 10)
            swatch.fill(QtGui.QColor.fromRgbF(*COLOURS[row.severity]))
            item.setIcon(0, QtGui.QIcon(swatch))
        if row.help:
            hint = QtWidgets.QTreeWidgetItem(item, [row.help])
            hint.setForeground(0, self.palette().placeholderText())
            hint.setData(0, _FACES, row.faces)
        for offer in row.offers:
            link = QtWidgets.QTreeWidgetItem(item, [offer["title"]])
            link.setForeground(0, self.palette().link())
            link.setToolTip(0, "Double-click to write this in the body's job file")
            link.setData(0, _FACES, row.faces)
            link.setData(0, _ANSWER, json.dumps(offer["answer"]))
        item.setExpanded(row.severity != "info")

    def _activate(self, item: QtWidgets.QTreeWidgetItem) -> None:
        if answer := item.data(0, _ANSWER):
            self.answered.emit(json.loads(answer))

    def _list_paths(self, count: int) -> None:
        chosen = max(self.paths.currentIndex(), 0)
        with QtCore.QSignalBlocker(self.paths):
            self.paths.clear()
            self.paths.addItems(["No toolpaths", *(f"Toolpaths of setup {number + 1}" for number in range(count))])
            self.paths.setCurrentIndex(min(chosen, count))


class _Wrapping(QtWidgets.QStyledItemDelegate):
    """A tree gives a row the height of one line, however its text wraps."""

    def sizeHint(self, option: QtWidgets.QStyleOptionViewItem, index: QtCore.QModelIndex) -> QtCore.QSize:  # noqa: N802
        margins, padding = (72 if index.data(QtCore.Qt.ItemDataRole.DecorationRole) else 52), 6
        room = QtCore.QRect(0, 0, max(self.parent().viewport().width() - margins, margins), 0)
        text = option.fontMetrics.boundingRect(room, QtCore.Qt.TextFlag.TextWordWrap, index.data())
        return QtCore.QSize(room.width(), text.height() + padding)


def _label(name: str) -> QtWidgets.QLabel:
    label = QtWidgets.QLabel()
    label.setObjectName(name)
    label.setTextFormat(QtCore.Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label
