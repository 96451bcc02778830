#!/usr/bin/env bash
# browser_test.sh COCOA opens the HTML report of a hostile tree in Chromium.
set -euo pipefail

command -v chromium >/dev/null || { echo "skipped: there is no chromium"; exit 77; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The folder's name ends in "<", so that the path holds "</script>".
mkdir -p "$work/src/<"
cat >"$work/src/</script><img src=x>.php" <<'PHP'
<?php
echo '</script><img src=x onerror="document.body.remove()">' . $_GET['a'];

// cocoa-ignore: xss -- </details><img src=x>
echo $_GET['b'];
PHP
"$1" scan "$work/src" --format html -o "$work/report.html" || (($? == 1))

flags=(--headless --disable-gpu --no-first-run --disable-background-networking
  --disable-component-update --disable-sync --user-data-dir="$work/profile")
((EUID != 0)) || flags+=(--no-sandbox)
page=$(timeout 120 chromium "${flags[@]}" --dump-dom "file://$work/report.html" 2>"$work/log")

fail() { echo "FAILED: $1"; cat "$work/log"; exit 1; }
[[ $page == *'>1 of 2</span>'* ]] || fail "the page's script did not hide the suppressed finding"
[[ $page == *'&lt;/script&gt;&lt;img src=x&gt;.php:2'* ]] || fail "the file's name is not shown"
[[ $page == *'&lt;/script&gt;&lt;img src=x onerror='* ]] || fail "the code is not shown"
[[ $page != *'<img'* ]] || fail "markup from the source became an element"
