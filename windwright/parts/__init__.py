"""One part family a file: dimensions in, a Part out."""
