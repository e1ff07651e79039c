"""manual.pdf: what to buy, how to make each jig and part, the mounting sequence, and the tests."""

from windwright.outputs.manual.book import write_manual
from windwright.outputs.manual.pictures import PictureRequest, Rendered, picture_requests, render_picture

__all__ = ["PictureRequest", "Rendered", "picture_requests", "render_picture", "write_manual"]
