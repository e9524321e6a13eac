"""Rule files, expressions, findings and the verdict. Nothing here knows seismology."""
