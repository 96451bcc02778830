#!/usr/bin/env bash
# action.sh install|report|gate runs one step of action.yml. Its inputs come as INPUT_ variables, so
# that none of them is ever read as shell code.
set -euo pipefail

install_cocoa() {
  local package=${INPUT_PACKAGE:-} as_root=()
  if [[ -z $package ]]; then
    command -v cocoa >/dev/null && return
    "$GITHUB_ACTION_PATH/dev" build
    echo "$GITHUB_ACTION_PATH/build" >>"$GITHUB_PATH"
    return
  fi
  if [[ $package == *://* ]]; then
    curl --fail --silent --show-error --location --retry 3 --output "$RUNNER_TEMP/cocoa.deb" -- "$package"
    package=$RUNNER_TEMP/cocoa.deb
  fi
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get -qq update
  "${as_root[@]}" apt-get -qq install --yes "$(realpath -- "$package")"
}

scan() {
  local arguments
  read -r -d '' -a arguments <<<"${INPUT_ARGUMENTS:-}" || true
  cocoa scan "$INPUT_SOURCE" "${arguments[@]}" "$@"
}

# Code scanning gets every open finding: it would take a missing one for fixed.
report() {
  local sarif
  sarif=$(mktemp --tmpdir="$RUNNER_TEMP" cocoa-XXXXXX.sarif)
  scan --format github --fail-on never --output "$sarif"
  echo "sarif=$sarif" >>"$GITHUB_OUTPUT"
}

# A pull request is checked out merged into its base, which is that commit's first parent. In a
# shallow clone only the commit's own text says so. If the workflow checked out something else, the
# base is the one that the event names.
base_of_pull_request() {
  [[ ${GITHUB_EVENT_NAME:-} == pull_request ]] || return 0
  if [[ $(git -C "$1" rev-parse HEAD) == "$GITHUB_SHA" ]]; then
    git -C "$1" cat-file commit HEAD | awk '$1 == "parent" && !found++ { print $2 }'
  else
    jq --raw-output .pull_request.base.sha "$GITHUB_EVENT_PATH"
  fi
}

gate() {
  local flags=() since=${INPUT_SINCE:-} folder=$INPUT_SOURCE status=0 token
  [[ -d $folder ]] || folder=$(dirname -- "$folder")
  [[ -n $since ]] || since=$(base_of_pull_request "$folder")
  if [[ -n $since ]]; then
    if ! git -C "$folder" cat-file -e -- "$since^{commit}" 2>/dev/null; then
      git -C "$folder" fetch --quiet --no-tags --depth=1 -- origin "$since"
      since=FETCH_HEAD
    fi
    flags+=(--since "$since")
  fi
  [[ -z ${INPUT_FAIL_ON:-} ]] || flags+=(--fail-on "$INPUT_FAIL_ON")
  # The report quotes the pull request's code, which must not pass for commands to the runner.
  token=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
  echo "::stop-commands::$token"
  scan "${flags[@]}" || status=$?
  echo "::$token::"
  return "$status"
}

case ${1:-} in
  install) install_cocoa ;;
  report) report ;;
  gate) gate ;;
  *) echo "usage: action.sh install|report|gate" >&2; exit 2 ;;
esac
