"""Drawing parts: their axes, and the geometry behind their marks and feedback."""
