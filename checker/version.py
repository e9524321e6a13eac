__version__ = "0.1.0"

# Of manifests, rule files, dispositions and results.
FORMAT = 1
