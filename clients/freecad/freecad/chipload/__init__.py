"""chipload in FreeCAD: a dock, and marks on the model, that follow each recompute."""
