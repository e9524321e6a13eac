"""Pure numerics. Nothing here knows a file, a limit or another part of seischeck."""
