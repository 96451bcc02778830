#!/usr/bin/env bash
# install_test.sh CMAKE TREE installs the build, moves it, and uses it from an unrelated folder.
set -euo pipefail

here=$(dirname "$(realpath "$0")")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$1" --install "$2" --prefix "$work/first" >/dev/null
mv "$work/first" "$work/prefix"
cd "$work"

# expect TEXT PART
expect() { [[ $1 == *"$2"* ]] || { printf 'FAILED: no "%s" in:\n%s\n' "$2" "$1"; exit 1; }; }

cat >page.php <<<"<?php echo \$_GET['name'];"
expect "$(prefix/bin/cocoa scan page.php || echo "status $?")" $'1 finding (1 high) in 1 file'
expect "$(prefix/bin/cocoa serve --help)" --listen
expect "$(cat prefix/share/doc/cocoa/licences/tree-sitter-php.txt)" Copyright
python3 -B "$here/check_links.py" prefix/share/doc/cocoa

manual=$(gzip -dc prefix/share/man/man1/cocoa.1.gz | sed 's/\\[&]//g; s/\\f[BIR]//g; s/\\-/-/g')
expect "$manual" 'cocoa reveal INDEX RESULT --key FILE [OPTION]...'
expect "$manual" '--scheme flow|ore'
expect "$manual" 'cocoa remote upload'
expect "$manual" 'cocoa lsp'
expect "$manual" $'xss\nCross-site scripting'

# shellcheck source=/dev/null
source prefix/share/bash-completion/completions/cocoa
completions() {
  COMP_WORDS=(cocoa "$@") COMP_CWORD=$# COMPREPLY=()
  _cocoa
  echo "[${COMPREPLY[*]}]"
}
expect "$(completions re)" '[reveal restore remote]'
expect "$(completions authorize index --ta)" '[--task]'
expect "$(completions scan . --format s)" '[sarif]'
expect "$(completions scan . --task sq)" '[sqli]'
expect "$(completions scan . --task a)" '[all]'
expect "$(completions scan . --min-confidence h)" '[high]'
expect "$(completions remote upl)" '[upload]'
expect "$(completions scan '')" '[]'
