"""MASTER, CMIF, tables, print and snapshots."""
