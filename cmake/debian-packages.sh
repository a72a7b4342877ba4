# shellcheck shell=bash
# Sourced by the scripts that install what they need.

run_packages=(g++ cmake ninja-build libxsimd-dev libbenchmark-dev libboost-dev)
# shellcheck disable=SC2034 # for the caller
test_packages=("${run_packages[@]}" doctest-dev gfortran libopenmpi-dev openmpi-bin python3 python3-mpmath
  git pkg-config dpkg-dev file)

has_apt() { command -v apt-get > /dev/null && command -v dpkg-query > /dev/null; }

# Says which of the given Debian packages are missing and installs them, with sudo when not root.
install_packages() {
  local package missing=() as_root=()
  for package in "$@"; do
    dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2> /dev/null | grep -qx installed ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0

  echo "Missing packages: ${missing[*]}"
  if (($(id -u) != 0)); then
    if ! command -v sudo > /dev/null; then
      echo "There is no sudo here. Install them as root, then try again:" >&2
      echo "  apt-get update && apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  echo "Installing them with ${as_root[*]:+sudo }apt-get."
  # One unreachable source should not stop an install from the others.
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq --yes --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}"
}
