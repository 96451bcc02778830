#!/usr/bin/env bash
# demo.sh COCOA SRC plays the owner and the analyser, each in a folder of its own.
set -euo pipefail

program=$(realpath "$1")
source=$(realpath "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/owner" "$work/analyser"

bold='' faint='' plain=''
if [[ -t 1 && -z ${NO_COLOR:-} ]]; then bold=$'\e[1m' faint=$'\e[2m' plain=$'\e[0m'; fi

step() { printf '\n%s%s%s\n' "$bold" "$1" "$plain"; }

cocoa() { "$program" "$@"; }

# as PARTY COMMAND...: status 1 only means that there are findings.
as() {
  printf '%s%s$%s %s\n' "$faint" "$1" "$plain" "${*:2}"
  (cd "$work/$1" && "${@:2}" 2>&1) || (($? == 1))
}

step "1. The owner makes a key, and encrypts the code into an index."
as owner cocoa keygen -o owner.key
as owner cocoa encrypt "$source" --key owner.key -o app.index

step "2. The analyser gets the index. Past a short header, it looks like noise."
as owner cp app.index ../analyser
as analyser od -A d -t x1z -N 128 app.index

step "3. The owner grants the tasks, and sees how much that opens."
as owner cocoa authorise app.index --key owner.key -o app.grant
as owner cp app.grant ../analyser

step "4. The analyser has no code and no key. It finds the flows, but not where they are."
as analyser ls
as analyser cocoa analyse app.index --grant app.grant -o app.result
as analyser cp app.result ../owner

step "5. The owner checks the result, and turns it into files and lines."
as owner cocoa reveal app.index app.result --key owner.key

step "To do all of this in one step: $1 scan $2"
