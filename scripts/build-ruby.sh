#!/usr/bin/env bash
# Builds Ruby 3.3 into .cache/ruby, for a Debian whose own Ruby is too old for Rails 8. It needs no root.
# Debian 13's binaries need a newer libc, and so a chroot. Its source builds against the libraries that are here.
set -euo pipefail

prefix=$(cd "$(dirname "$0")/.." && pwd)/.cache/ruby
if "$prefix/bin/ruby" -ropenssl -ryaml -rzlib -e '' 2>/dev/null; then exit; fi

fail() {
  echo "$1 Install Ruby 3.2 or 3.3 another way, and put it on PATH." >&2
  exit 1
}

source /etc/os-release
[[ $ID == debian ]] || fail 'This script needs Debian.'
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' "Release: $VERSION_CODENAME" | sed -n 1p)
[[ $mirror ]] || fail "apt has no mirror for $VERSION_CODENAME."

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

build() {
  # Lists of its own leave the system's apt as it is.
  mkdir -p lists/partial cache
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >sources.list
  local apt=(apt-get -o "Dir::Etc::SourceList=$work/sources.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache")
  "${apt[@]}" update --error-on=any
  "${apt[@]}" source --download-only ruby3.3

  # Debian's patches are left out, since they take RubyGems and Bundler from other packages.
  mkdir source
  tar --extract --file ruby3.3_*.orig.tar.* --directory source --strip-components 1
  cd source
  # make would download these. The lock files name the ones that are needed.
  : >gems/bundled_gems
  rm -rf .bundle/gems .bundle/specifications
  ./configure --prefix="$prefix" --enable-load-relative --disable-install-doc --disable-yjit --disable-rjit \
    optflags=-O1 debugflags=-g0
  make --jobs "$(nproc)"
  make install DESTDIR="$work/staged"

  # Moved last, so that a build that is cut short does not pass for a finished one.
  rm -rf "$prefix"
  mkdir -p "$(dirname "$prefix")"
  mv "$work/staged$prefix" "$prefix"
  "$prefix/bin/ruby" -ropenssl -ryaml -rzlib -e ''
}

echo 'Building Ruby 3.3 for Rails 8. It takes a few minutes, once.' >&2
# Not `build || ...`, which would turn off `set -e` inside it.
build >"$work/log" 2>&1 &
if ! wait $!; then
  tail -n 40 "$work/log" >&2
  fail 'The build failed. It needs build-essential, libssl-dev, libyaml-dev, libffi-dev and zlib1g-dev.'
fi
