"""The residual tables against the rule that made them, and the functions that their G is made of."""

from __future__ import annotations

import math
from random import Random

import mpmath
from reference_2 import CURVES
from reference_elementary import exp, log
from reference_rule import PRECISION, Rule

from comparisons.library import require


def check_exp_and_log() -> None:
    """They only decide whether to accept, so comparing samples would miss a slip in their last terms."""
    rng = Random(0)
    for mine, exact, arguments in (
        (exp, mpmath.exp, [rng.uniform(-10, 0) for _ in range(1000)]),
        (log, mpmath.log, [2 ** rng.uniform(-40, 4) for _ in range(1000)]),
    ):
        with mpmath.workprec(100):
            worst = max(abs(mine(x) - exact(x)) / math.ulp(mine(x)) for x in arguments)
        require(worst < 1, f"{mine.__name__} is out by {worst} units in the last place")


def check(every_slot: bool) -> None:
    check_exp_and_log()
    rng = Random(0)
    for curve in CURVES:
        with mpmath.workprec(PRECISION):
            rule = Rule(curve)
            tail_starts = int(rule.starts[-2] * 2048)
            slots = (
                range(2048) if every_slot else sorted({0, tail_starts, 2047, *rng.sample(range(2048), 40)})
            )
            for s in slots:
                made = rule.slot(s)
                require(
                    made == curve.slots[s], f"slot {s} of the {curve.name} is {curve.slots[s]}, not {made}"
                )
        print(f"{curve.name}: {len(slots)} slots follow the rule")
