#!/usr/bin/env bash
# Installs from conda-forge, into .cache, the programs that Debian 12 lacks. It needs no root.
# `scripts/install-programs.sh` installs them all, and `scripts/install-programs.sh ruby-3.4 mysql` only those.
set -euo pipefail

cache=$(cd "$(dirname "$0")/.." && pwd)/.cache
all=(ruby-3.4 ruby-4.0 mysql mongodb)

fail() {
  echo "$1" >&2
  exit 1
}

package_of() {
  case $1 in
    ruby-3.4) echo 'ruby=3.4' ;;
    ruby-4.0) echo 'ruby=4.0' ;;
    mysql) echo 'mysql-server=9' ;;
    mongodb) echo 'mongodb=8' ;;
    *) fail "There is no program $1. Choose from ${all[*]}." ;;
  esac
}

# This Ruby builds native gems with conda's compilers, such as x86_64-conda-linux-gnu-cc. The system's do as well.
link_compilers() {
  local compiler tool
  compiler=$("$1/bin/ruby" -e 'puts RbConfig::CONFIG["CC"].split.first')
  for tool in "${compiler##*-}" c++ cpp ar ld ranlib strip pkg-config; do
    printf '#!/bin/sh\nexec %s "$@"\n' "$tool" >"$1/bin/${compiler%-*}-$tool"
    chmod +x "$1/bin/${compiler%-*}-$tool"
  done
}

(($#)) || set -- "${all[@]}"
for name; do
  package=$(package_of "$name")
  prefix=$cache/$name
  [[ -f $prefix/.installed && $(<"$prefix/.installed") == "$package" ]] && continue

  command -v micromamba >/dev/null || fail "Installing $name needs micromamba on PATH: https://mamba.readthedocs.io"
  echo "Installing $package into .cache/$name." >&2
  rm -rf "$prefix"
  micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$package"
  if [[ $name == ruby-* ]]; then
    link_compilers "$prefix"
    # It makes the gem command ignore GEM_HOME and GEM_PATH.
    rm -f "$prefix/etc/gemrc"
  fi
  # Written last, so that an install that is cut short does not pass for a finished one.
  echo "$package" >"$prefix/.installed"
done
