# shellcheck shell=bash disable=SC2034
# What ./dev installs, and how. Where an entry is PACKAGE:PROGRAM, that program on the PATH will do.

BUILD_PACKAGES=(
  g++ cmake:cmake ninja-build:ninja pkg-config:pkg-config npm:npm ca-certificates
  libabsl-dev libcli11-dev libfmt-dev libjemalloc-dev libssl-dev libyaml-dev libzstd-dev
  nlohmann-json3-dev libcurl4-openssl-dev libmicrohttpd-dev libpq-dev libsqlite3-dev
)
TEST_LIBRARIES=(libgtest-dev libgmock-dev)
TEST_PACKAGES=("${TEST_LIBRARIES[@]}" python3:python3 openssl postgresql git:git pre-commit:pre-commit neovim:nvim)
LINT_PACKAGES=(clang-format-14 clang-tidy-14 shellcheck:shellcheck mypy:mypy python3:python3)
PACKAGING_PACKAGES=(dpkg-dev file python3:python3)

is_installed() {
  [[ $1 == *:* ]] && command -v "${1#*:}" >/dev/null && return
  [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "${1%:*}" 2>/dev/null) == installed* ]]
}

apt_as_root() {
  local command=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 "$@")
  if ((EUID != 0)); then
    command -v sudo >/dev/null || die "there is no sudo here; as root, run: apt-get $*"
    command=(sudo "${command[@]}")
  fi
  "${command[@]}" >/dev/null
}

update_lists_once() {
  [[ -z ${lists_updated:-} ]] || return 0
  lists_updated=yes
  # One broken third-party source must not stop an install that does not need it.
  apt_as_root update || say "apt-get update failed; trying with the lists at hand"
}

need() {
  local entry missing=()
  for entry; do is_installed "$entry" || missing+=("${entry%:*}"); done
  ((${#missing[@]})) || return 0
  if ! command -v apt-get >/dev/null; then
    say "there is no apt-get here; going on as if the equivalents of these were installed: ${missing[*]}"
    return
  fi
  say "installing ${missing[*]}"
  update_lists_once
  apt_as_root install --yes --no-install-recommends "${missing[@]}" || die "could not install ${missing[*]}"
}

# For a package that only some releases have under that name.
need_if_offered() {
  if is_installed "$1" || ! command -v apt-get >/dev/null; then return; fi
  update_lists_once
  if [[ $(LC_ALL=C apt-cache policy "${1%:*}") == *Candidate:\ [0-9]* ]]; then
    need "$1"
  else
    say "this release has no package ${1%:*}"
  fi
}

# Ubuntu has Chromium only as a snap. The tests that need a browser are skipped without one.
need_browser() {
  need fonts-dejavu-core
  need_if_offered chromium:chromium
  need_if_offered chromium-driver:chromedriver
}
