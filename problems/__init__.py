"""Problem templates: drawing variants, reading answers and marking them. No Django."""
