"""Find the kernel of a tuple: shipped, in a folder, in the cache, or built now."""
