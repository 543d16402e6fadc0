"""Instances from Python objects: rows and sizes (`rows`), DataFrames (`frames`) and networkx."""
