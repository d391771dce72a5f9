"""ILR Lab as a Python package: the Java program, and a command that starts it."""
