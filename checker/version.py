__version__ = "0.2.0"

# Of manifests, rule files, dispositions and results.
FORMAT = 1
