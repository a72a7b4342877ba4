# shellcheck shell=bash
# Sourced by the package tests, which work in a scratch directory outside the checkout. CMakeLists.txt sets
# the environment: CC, CXX, CXXFLAGS and FC as in the build under test, and the TEST_ variables.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# copy_project NAME: copies a consumer project here.
copy_project() {
  cp -r "$TEST_SOURCE/tests/packages/$1" .
  cp "$TEST_SOURCE/tests/builds/hashes.cpp" "$1"
}

# copy_grand DIRECTORY: copies the sources, without any build directory.
copy_grand() {
  mkdir "$1"
  cp -r "$TEST_SOURCE"/{CMakeLists.txt,LICENSE,cmake,include,lib,tests,bench,docs} "$1"
}

prints_hashes() { "$@" | diff "$TEST_BUILD/hashes.txt" - || fail "$* gives other bits"; }
prints_sample() { "$@" | diff <(tail -n 1 "$TEST_BUILD/hashes.txt") - || fail "$* gives other bits"; }

# build_consumer PREFIX LANGUAGE: builds LANGUAGE/consumer against the grand installed in PREFIX.
build_consumer() {
  "$TEST_CMAKE" -S installed -B "$2" -DCONSUMER_LANGUAGE="$2" -DCMAKE_PREFIX_PATH="$1" \
    -DCMAKE_DISABLE_FIND_PACKAGE_xsimd=ON --no-warn-unused-cli
  grep -qF "grand_DIR:PATH=$1/" "$2/CMakeCache.txt" || fail "find_package found another grand"
  "$TEST_CMAKE" --build "$2"
}

# Installs the build under test, then moves it to ./moved and sets libdir.
install_and_move() {
  "$TEST_CMAKE" --install "$TEST_BUILD" --config "$TEST_CONFIG" --prefix "$scratch/first"
  mv first moved
  # shellcheck disable=SC2034 # for the caller
  libdir=$scratch/moved/$TEST_LIBDIR
}
