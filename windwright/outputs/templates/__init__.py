"""templates.pdf: the flat parts at full size, on paper."""
