"""The command line. Exit status: 0 fine, 1 a check fails, 2 bad input."""

import argparse
import io
import json
import sys
from collections.abc import Sequence
from typing import Any

from windwright import api
from windwright.design.keys import parse_setting
from windwright.errors import InputError
from windwright.outputs.kit import OUTPUTS

DESIGN_HELP = "a built-in design's name, or the path of a design file"
INTERRUPTED = 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="windwright", description="From one design file for a small wind turbine to a workshop kit."
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, summary: str, run: Any) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary)
        sub.set_defaults(run=run)
        return sub

    command("list", "List the built-in designs.", _list)
    new = command("new", "Write a commented design file to edit.", _new)
    new.add_argument("file", metavar="FILE", help="the file to write; it must not exist")
    new.add_argument("--from", dest="design", metavar="DESIGN", required=True, help=DESIGN_HELP)
    check = command("check", "Calculate and check a design, without CAD.", _check)
    check.add_argument("design", metavar="DESIGN", help=DESIGN_HELP)
    check.add_argument("--json", action="store_true", help="print all results as JSON")
    build = command("build", "Write a design's kit.", _build)
    build.add_argument("design", metavar="DESIGN", help=DESIGN_HELP)
    build.add_argument("-o", "--output", metavar="DIR", required=True, help="the kit's folder")
    build.add_argument("--quantity", type=int, default=1, metavar="N", help="number of turbines (default 1)")
    build.add_argument("--only", metavar="LIST", help=f"write only these, with commas between: {','.join(OUTPUTS)}")
    build.add_argument("--force", action="store_true", help="build a design that fails a check, and stamp every page")
    for sub in (new, check, build):
        sub.add_argument(
            "--set", action="append", default=[], metavar="KEY=VALUE", help="change a key; may be repeated"
        )
    return parser


def _settings(arguments: argparse.Namespace) -> dict[str, Any]:
    return dict(map(parse_setting, arguments.set))


def _list(_: argparse.Namespace) -> int:
    designs = api.list_designs()
    for name, description in designs.items():
        print(f"{name:<{max(map(len, designs))}}  {description}")
    return 0


def _new(arguments: argparse.Namespace) -> int:
    print(f"Wrote {api.new(arguments.file, arguments.design, _settings(arguments))}.")
    return 0


def _check(arguments: argparse.Namespace) -> int:
    results = api.check(arguments.design, _settings(arguments))
    if arguments.json:
        print(json.dumps(results.to_json(), indent=1, allow_nan=False))
    else:
        from windwright.console import show_results

        show_results(results)
    return 1 if results.failed else 0


def _build(arguments: argparse.Namespace) -> int:
    from windwright.console import show_kit, show_verdict

    try:
        kit = api.build(
            arguments.design,
            arguments.output,
            _settings(arguments),
            quantity=arguments.quantity,
            only=None if arguments.only is None else [name.strip() for name in arguments.only.split(",")],
            force=arguments.force,
            progress=lambda stage: print(f"{stage}...", file=sys.stderr, flush=True),
        )
    except api.ChecksFailed as failure:
        show_verdict(failure.results.checks)
        print("No kit was written. Mend the design, or add --force for a stamped kit.", file=sys.stderr)
        return 1
    show_kit(kit)
    return 1 if kit.results.failed else 0


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):  # an old code page must not turn a degree sign into a crash
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    arguments = _parser().parse_args(argv)
    try:
        return int(arguments.run(arguments))
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return INTERRUPTED
