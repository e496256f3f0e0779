"""Serves the pymem-tck protocol on standard input and output."""

from pymem_agent import session

session.main()
