"""What the work runs on: files written whole, scratch, memory, progress and workers."""
