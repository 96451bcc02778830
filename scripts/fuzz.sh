#!/usr/bin/env bash
# fuzz.sh TREE SECONDS NAME runs one fuzzer, from the project's root. Its corpus is kept in TREE.
set -euo pipefail

tree=$1 seconds=$2 name=$3
work=$tree/fuzzing/$name
mkdir -p "$work/corpus"

read -ra seeds < <(sed -n 's|^// fuzz-seeds:||p' "fuzz/$name.cpp") || true
for seed in "${seeds[@]}"; do
  find "$seed" -type f | while IFS= read -r file; do cp "$file" "$work/corpus/${file//\//_}"; done
done

if "$tree/fuzz_$name" -max_total_time="$seconds" -timeout=20 -artifact_prefix="$work/" \
  "$work/corpus" >"$work/log" 2>&1; then
  echo "$name: $(tail -n 1 "$work/log")"
else
  tail -n 60 "$work/log"
  echo "$name: FAILED; the input and the log are in $work"
  exit 1
fi
