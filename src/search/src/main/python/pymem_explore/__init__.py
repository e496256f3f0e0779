"""Proposes holders that nobody listed, and picks out those that the kit should judge."""
