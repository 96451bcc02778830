"""manuals.py PROGRAM FOLDER writes the man page and the shell completions of PROGRAM to FOLDER."""

import gzip
import json
import subprocess
import sys
from pathlib import Path
from string import Template
from typing import Any

import commands
import completions
from commands import Command, Option


def roff(text: str) -> str:
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-").replace("`", "\\(ga")


def syntax_of(option: Option, names: list[str]) -> str:
    value = "|".join(option.choices) or option.value
    return ", ".join(f"\\fB{roff(name)}\\fR" for name in names) + (value and f" \\fI{roff(value)}\\fR")


def section_of(command: Command) -> str:
    options = [option for option in command.options if "--help" not in option.names]
    usage = [f"\\fB{roff(command.key())}\\fR"]
    usage += [("{}" if a.required else "[{}]").format(f"\\fI{roff(a.names[0])}\\fR")
              for a in command.arguments]
    usage += [syntax_of(option, option.names[-1:]) for option in options if option.required]
    usage += ["[\\fIOPTION\\fR]..."] * any(not option.required for option in options)
    usage += ["\\fICOMMAND\\fR"] * bool(command.commands)

    lines = [f'.SS "{roff(command.key())}"', roff(command.summary.rstrip(".") + ".")]
    lines += [f"Also spelled \\fB{roff(alias)}\\fR." for alias in command.names[1:]]
    lines += [".PP", " ".join(usage)]
    for argument in command.arguments:
        lines += [".TP", f"\\fI{roff(argument.names[0])}\\fR", roff(argument.help)]
    for option in options:
        lines += [".TP", syntax_of(option, option.names), roff(option.help)]
    return "\n".join(lines)


def entry_of(task: dict[str, Any]) -> str:
    remark = "" if task["default"] else " Runs only when named."
    return f".TP\n\\fB{roff(task['id'])}\\fR\n" + roff(f"{task['title']} (CWE-{task['cwe']}).{remark}")


def man_page(root: Command, version: str, tasks: list[dict[str, Any]]) -> str:
    template = Template(Path(__file__).with_name("cocoa.1.in").read_text())
    sections = (section_of(command) for command in root.walk() if command is not root)
    return template.substitute(version=version, commands="\n".join(sections),
                               tasks="\n".join(map(entry_of, tasks)))


def main() -> None:
    program, folder = sys.argv[1], Path(sys.argv[2])
    root = commands.read(program)
    version = subprocess.check_output([program, "--version"], text=True).strip()
    tasks = json.loads(subprocess.check_output([program, "tasks", "--format", "json"]))["tasks"]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "cocoa.1.gz").write_bytes(gzip.compress(man_page(root, version, tasks).encode(), mtime=0))

    # The help cannot list these as choices, because a user's rules may add to them.
    for option in (option for command in root.walk() for option in command.options):
        if "--task" in option.names:
            option.choices = [task["id"] for task in tasks] + ["all"]
    (folder / "cocoa.bash").write_text(completions.bash(root))
    (folder / "_cocoa").write_text(completions.zsh(root))
    (folder / "cocoa.fish").write_text(completions.fish(root))


if __name__ == "__main__":
    main()
