"""The part of the holder rules that runs inside the Python under test."""
