"""Measures the error of the normal's quantile against mpmath, in every binade of u and of 1 - u.

Usage: measure_ulps.py PRINT_QUANTILES
"""

import math
import random
import struct
import subprocess
import sys

import mpmath

mpmath.mp.dps = 45
LIMITS = {"double": 4, "float": 0.501}


def uniforms():
    source = random.Random(1)
    edge = 0.5 - math.sqrt(0.25 - 2**-11)  # where the tail starts
    found = [0.5, 2**-1074, 2**-149]
    for power in range(2, 1075):
        for u in (2.0**-power, math.ldexp(1 + source.random(), -power)):
            found += [u, 1 - u, 0.5 - u, 0.5 + u] if power < 55 else [u]
    found += [edge + k * math.ulp(edge) for k in range(-40, 40)]
    found += [source.random() for _ in range(6000)] + [2 ** (-16 * source.random()) for _ in range(3000)]
    return [u for u in found if 0 < u < 1]


def ulps(u, z, digits):
    """Return the distance of z from the quantile of u, by one step of Newton's method."""
    if u == 0.5:
        return 0 if z == 0 else math.inf
    error = (mpmath.ncdf(z) - u) / mpmath.npdf(z)
    return float(abs(error)) / math.ldexp(1, math.frexp(float(z - error))[1] - digits)


def main():
    given = uniforms()
    text = "".join(f"{u.hex()}\n" for u in given)
    lines = subprocess.run(sys.argv[1:], input=text, capture_output=True, text=True, check=True).stdout
    errors = {"double": [], "float": []}
    for u, line in zip(given, lines.splitlines(), strict=True):
        wide, narrow = map(float.fromhex, line.split())
        errors["double"].append((ulps(u, wide, 53), u))
        (rounded,) = struct.unpack("f", struct.pack("f", u))
        if 0 < rounded < 1:
            errors["float"].append((ulps(rounded, narrow, 24), rounded))
    for name, found in errors.items():
        print(f"{name}: at most {max(found)[0]:.3f} ulps, at u = {max(found)[1]!r}, of {len(found)}")
    sys.exit(0 if all(error <= LIMITS[name] for name, found in errors.items() for error, _ in found) else 1)


if __name__ == "__main__":
    main()
