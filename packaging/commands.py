"""Reads the program's commands and options out of its --help, which CLI11 lays out."""

import re
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field

HEADING = re.compile(r"^(\w[\w ]*):$")
# The two columns of a row are at least two spaces apart. CLI11 pads "-h,   --help" too.
ROW = re.compile(r"^ {2,12}(\S.*?)(?:(?<!,) {2,}(.*))?$")
FLAG = re.compile(r"(?:^|,\s*)(--?[\w-]+)")
PATH_TYPES = ("FILE", "PATH", "DIR")


@dataclass
class Option:
    names: list[str]  # Flags, or the name of one positional argument.
    value: str  # What stands for its value: "FILE". Empty for a switch.
    choices: list[str]
    required: bool
    help: str

    def takes_path(self) -> bool:
        return self.value in PATH_TYPES


@dataclass
class Command:
    path: list[str]  # The words after the program's name.
    names: list[str]  # The last of those words, and its aliases.
    summary: str
    arguments: list[Option] = field(default_factory=list)
    options: list[Option] = field(default_factory=list)
    commands: list["Command"] = field(default_factory=list)

    def key(self) -> str:
        return " ".join(["cocoa", *self.path])

    def walk(self) -> Iterator["Command"]:
        yield self
        for command in self.commands:
            yield from command.walk()


def rows_of(text: str) -> Iterator[tuple[str, str, str]]:
    """The heading above each row, and the row's two columns."""
    heading = ""
    for line in re.sub(r"\n {13,}", "  ", text).splitlines():
        if title := HEADING.match(line):
            heading = title[1].lower()
        elif heading and (row := ROW.match(line)):
            yield heading, row[1], " ".join((row[2] or "").split())


def option_of(syntax: str, help_text: str) -> Option:
    syntax = re.split(r" (?:Excludes|Needs):| \(Env:", syntax)[0]
    names = FLAG.findall(syntax) or syntax.split()[:1]
    rest = syntax.split(names[-1], 1)[1]
    value = re.match(r" (?!REQUIRED)([A-Z][A-Z_]*(?::PORT)?)", rest)
    choices = re.search(r"\{([\w,-]+)\}", rest) if value else None
    return Option(names, value[1] if value else "", choices[1].split(",") if choices else [],
                  "REQUIRED" in rest, help_text)


def read(program: str, command: Command | None = None) -> Command:
    command = command or Command([], ["cocoa"], "")
    words = [program, *command.path, "--help"]
    text = subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True).stdout
    command.summary = command.summary or text.splitlines()[0]
    for heading, left, right in rows_of(text):
        if left.startswith("-"):
            command.options.append(option_of(left, right))
        elif heading == "positionals":
            command.arguments.append(option_of(left, right))
        else:
            names = left.split(", ")
            command.commands.append(read(program, Command([*command.path, names[0]], names, right)))
    if not command.options:
        sys.exit(f"found no options in the output of {' '.join(words)}")
    return command
