#!/usr/bin/env python3
"""Runs the commands that the manual shows, and checks that they print what it says.

It reads the fenced `console` blocks of README.md and docs/*.md:

    $ taktline-cli solve kettle.csv --minimize stations \\
        --takt 30
    ...
    Infeasible: no design exists. Task J takes 38 s, more than the takt of 30 s.
    ...
    $ echo $?
    3

The lines under a command are all of its output, warnings included. A line `...` stands for any number of lines,
and the seconds that a run took do not count. A command with no lines under it may print anything. It must exit
with 0, unless `$ echo $?` shows another status, and must write the file that it is to export.

The commands of a page run in order, in one temporary copy of docs/sheets and resources/examples.
"""

from __future__ import annotations

import argparse
import difflib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA_FOLDERS = (ROOT / "docs" / "sheets", ROOT / "resources" / "examples")
MEASURED_SECONDS = re.compile(r"\bafter [\d.]+ s\b")
GAP = "..."
TIMEOUT_SECONDS = 120


class PageError(Exception):
    """A console block that does not follow the convention."""


@dataclass
class Command:
    place: str
    text: str
    shown: list[str] = field(default_factory=list)
    status: int = 0

    @property
    def arguments(self) -> list[str]:
        return shlex.split(self.text)[1:]

    @property
    def export(self) -> str:
        """The name of the file that it exports, or an empty one."""
        words = self.arguments
        return next((name for option, name in zip(words, words[1:]) if option == "--export"), "")


def commands_in(page: Path) -> list[Command]:
    commands: list[Command] = []
    current: Command | None = None
    in_block = False
    lines = enumerate(page.read_text(encoding="utf-8").splitlines(), 1)
    for number, line in lines:
        place = f"{page.relative_to(ROOT)}:{number}"
        if not in_block:
            in_block, current = line == "```console", None
            if line.lstrip().startswith("$ taktline-cli"):
                raise PageError(f"{place}: This command is not checked. Put it in an unindented console block.")
        elif line == "```":
            in_block = False
        elif line.startswith("$ taktline-cli "):
            while line.endswith("\\"):
                line = line[:-1] + next(lines, (0, ""))[1].lstrip()
            current = Command(place, line[2:])
            commands.append(current)
        elif current and line == "$ echo $?":
            status = next(lines, (0, ""))[1]
            if not status.isdecimal():
                raise PageError(f"{place}: The next line must be the exit status.")
            current.status, current = int(status), None
        elif current and not line.startswith("$ "):
            current.shown.append(line)
        else:
            raise PageError(f"{place}: Expected a line that starts with `$ taktline-cli`.")
    if in_block:
        raise PageError(f"{page.relative_to(ROOT)}: A console block is not closed.")
    return commands


def comparable(lines: list[str]) -> list[str]:
    return [MEASURED_SECONDS.sub("after some s", line.rstrip()) for line in lines]


def matches(shown: list[str], printed: list[str]) -> bool:
    pattern = "".join(r"(?:.*\n)*" if line == GAP else re.escape(line) + r"\n" for line in shown)
    return re.fullmatch(pattern, "".join(f"{line}\n" for line in printed)) is not None


def fault_of(command: Command, program: Path, folder: Path) -> str | None:
    try:
        done = subprocess.run(
            [str(program), *command.arguments],
            cwd=folder,
            env={**os.environ, "LC_ALL": "C.UTF-8"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            timeout=TIMEOUT_SECONDS,
        )
    except subprocess.TimeoutExpired:
        return f"It did not end within {TIMEOUT_SECONDS} s."
    if done.returncode != command.status:
        return f"It exited with {done.returncode} instead of {command.status}:\n{done.stdout}"
    shown, printed = comparable(command.shown), comparable(done.stdout.splitlines())
    if shown and not matches(shown, printed):
        return "\n".join(difflib.unified_diff(shown, printed, "the page", "the program", lineterm=""))
    if command.export and command.status == 0 and not (folder / command.export).is_file():
        return f"It did not write {command.export}."
    return None


def count_faults(commands: list[Command], program: Path) -> int:
    """Runs the commands of one page and prints their faults."""
    faults = 0
    with tempfile.TemporaryDirectory() as folder:
        for data in DATA_FOLDERS:
            for file in data.iterdir():
                shutil.copyfile(file, Path(folder) / file.name)
        for command in commands:
            if fault := fault_of(command, program, Path(folder)):
                print(f"{command.place}: {command.text}\n{fault}\n")
                faults += 1
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program", type=Path, help="the path of taktline-cli")
    parser.add_argument("--no-pdf", action="store_true", help="skip PDF exports, which need the window program")
    options = parser.parse_args()
    if not options.program.is_file():
        parser.error(f"no such file: {options.program}")

    ran = skipped = faults = 0
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]:
        try:
            found = commands_in(page)
        except PageError as error:
            print(error)
            faults += 1
            continue
        commands = [command for command in found if not (options.no_pdf and command.export.endswith(".pdf"))]
        if commands:
            faults += count_faults(commands, options.program.resolve())
        ran += len(commands)
        skipped += len(found) - len(commands)
    print(f"Commands run: {ran}. Skipped: {skipped}. Faults: {faults}.")
    if ran == 0:
        print("The manual shows no command to run.")
    return 0 if ran > 0 and faults == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
