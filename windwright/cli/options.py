"""What the commands' parsers share."""

import argparse
from collections.abc import Callable
from typing import Any

from windwright.design.keys import parse_setting

Commands = Any  # argparse has no public name for what add_subparsers returns
DESIGN_HELP = "a built-in design's name, or the path of a design file"


def command(
    commands: Commands, name: str, summary: str, run: Callable[[argparse.Namespace], int]
) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = commands.add_parser(name, help=summary, description=summary)
    parser.set_defaults(run=run)
    return parser


def add_settings(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--set", action="append", default=[], metavar="KEY=VALUE", help="change a key; may be repeated")


def add_design(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("design", metavar="DESIGN", help=DESIGN_HELP)
    add_settings(parser)


def settings(arguments: argparse.Namespace) -> dict[str, Any]:
    return dict(map(parse_setting, arguments.set))


def add_overwrite(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--overwrite", action="store_true", help="replace the file if it exists")
