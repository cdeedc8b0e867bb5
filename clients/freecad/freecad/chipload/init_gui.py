"""FreeCAD runs this when its window starts. The dock is in View > Panels, in every workbench."""

from PySide import QtCore

from .session import Session

QtCore.QTimer.singleShot(0, Session.start)
