"""Completions for bash, zsh and fish.

Each finds the command that the words so far name, such as "cocoa remote upload", and offers that
command's subcommands, its options, or the values of the option before the cursor.
"""

from collections.abc import Iterator
from shlex import quote

from commands import Command, Option


def descents(root: Command) -> Iterator[tuple[list[str], str]]:
    """The ways to spell each subcommand, and its key."""
    for parent in root.walk():
        for child in parent.commands:
            yield [quote(f"{parent.key()} {name}") for name in child.names], quote(child.key())


def descend_in_sh(root: Command) -> str:
    cases = (f"      {'|'.join(spelled)}) command={key} ;;\n" for spelled, key in descents(root))
    return f'    case "$command $word" in\n{"".join(cases)}    esac'


def valued(root: Command) -> Iterator[tuple[str, Option]]:
    """Each option whose value is not a path, with a pattern that matches "COMMAND OPTION"."""
    for command in root.walk():
        for option in command.options:
            if option.value and not option.takes_path():
                yield "|".join(quote(f"{command.key()} {name}") for name in option.names), option


def bash(root: Command) -> str:
    values = "".join(f"    {pattern}) words={quote(' '.join(option.choices))} ;;\n"
                     for pattern, option in valued(root))
    offers = ""
    for command in root.walk():
        flags = " ".join(name for option in command.options for name in option.names)
        offers += f"        {quote(command.key() + ' -')}) words={quote(flags)} ;;\n"
        if command.commands:
            names = " ".join(child.names[0] for child in command.commands)
            offers += f"        {quote(command.key() + ' ')}) words={quote(names)} ;;\n"
    return f"""_cocoa() {{
  local command=cocoa word words current=${{COMP_WORDS[COMP_CWORD]}}
  for word in "${{COMP_WORDS[@]:1:COMP_CWORD-1}}"; do
{descend_in_sh(root)}
  done
  case "$command ${{COMP_WORDS[COMP_CWORD-1]}}" in
{values}    *)
      case "$command $([[ $current == -* ]] && echo -)" in
{offers}        *) compopt -o default 2>/dev/null; return 0 ;;
      esac ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -F _cocoa cocoa
"""


def zsh(root: Command) -> str:
    values = "".join(f"    {pattern}) compadd -- {' '.join(option.choices)}; return ;;\n"
                     for pattern, option in valued(root))
    offers = ""
    for command in root.walk():
        flags = (quote(f"{name}:{o.help}") for o in command.options for name in o.names)
        children = (quote(f"{child.names[0]}:{child.summary}") for child in command.commands)
        offers += f"    {quote(command.key())})\n      flags=({' '.join(flags)})\n"
        offers += f"      children=({' '.join(children)}) ;;\n"
    return f"""#compdef cocoa
_cocoa() {{
  local command=cocoa word flags children
  for word in "${{(@)words[2,CURRENT-1]}}"; do
{descend_in_sh(root)}
  done
  case "$command $words[CURRENT-1]" in
{values}  esac
  case $command in
{offers}  esac
  if [[ $PREFIX == -* ]]; then
    _describe option flags
  elif (($#children)); then
    _describe command children
  else
    _files
  fi
}}
_cocoa "$@"
"""


def fish(root: Command) -> str:
    cases = "".join(f"            case {' '.join(spelled)}\n                set name {key}\n"
                    for spelled, key in descents(root))
    script = f"""function __cocoa_is
    set -l name cocoa
    for word in (commandline -opc)[2..-1]
        switch "$name $word"
{cases}        end
    end
    test "$name" = "$argv"
end
"""
    for command in root.walk():
        complete = f"complete -c cocoa -n {quote('__cocoa_is ' + command.key())}"
        for child in command.commands:
            script += f"{complete} -f -a {child.names[0]} -d {quote(child.summary)}\n"
        for option in command.options:
            words = [f"-l {n[2:]}" if n.startswith("--") else f"-s {n[1:]}" for n in option.names]
            if option.value:
                words.append("-r" if option.takes_path() else f"-x -a '{' '.join(option.choices)}'")
            script += f"{complete} {' '.join(words)} -d {quote(option.help)}\n"
    return script
