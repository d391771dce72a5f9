"""ILR and the xia2025 problems in Numba, fused: each pass makes a point, its F and the inner products in one loop."""

from collections.abc import Callable
from math import cos, exp, isfinite, log, sin, sqrt
from typing import Any

import numba
import numpy as np
from harness import TOLERANCE
from numpy_ilr import GAMMA, MU, NU, RHO, SIGMA, Vector

# F_i from x_{i-1}, x_i, the index i from 0, and n.
Component = Callable[[float, float, int, int], float]
Solve = Callable[[float, Vector], tuple[int, float]]

# All of fast maths but the promise that nothing is infinite, which a line search breaks.
OPTIONS: dict[str, Any] = {"fastmath": {"reassoc", "contract", "arcp", "afn", "nsz"}, "error_model": "numpy"}

COMPONENTS: dict[str, Component] = {
    "xia2025/p1": lambda left, x, i, n: exp(x) - 1,
    "xia2025/p2": lambda left, x, i, n: (i + 1) / n * exp(x) - 1,
    "xia2025/p3": lambda left, x, i, n: log(x + 1) - x / n,
    "xia2025/p4": lambda left, x, i, n: exp(x) ** 2 + 3 * sin(x) * cos(x) - 1,
    "xia2025/p5": lambda left, x, i, n: (2 * left if i < n - 1 else 0.0) + 2 * x + sin(x) - 1,
    "xia2025/p6": lambda left, x, i, n: exp(x) / n - 1,
    "xia2025/p7": lambda left, x, i, n: x - 2 * sin(abs(x - 1)),
}


def compile_for(component: Component) -> Solve:
    at: Component = numba.njit(inline="always", **OPTIONS)(component)

    def solve(low: float, start: Vector) -> tuple[int, float]:
        n = len(start)
        x, f, fz, d = np.maximum(start, low), np.empty(n), np.empty(n), np.empty(n)
        ff = left = 0.0
        for i in range(n):
            f[i] = at(left, x[i], i, n)
            d[i], left = -f[i], x[i]
            ff += f[i] * f[i]
        evaluations, dd, gd = 1, ff, -ff
        while sqrt(ff) > TOLERANCE and evaluations < 100_000:
            t = 1.0
            while True:
                zz = zd = left = 0.0
                for i in range(n):
                    z = x[i] + t * d[i]
                    fz[i], left = at(left, z, i, n), z
                    zz += fz[i] * fz[i]
                    zd += fz[i] * d[i]
                evaluations += 1
                if isfinite(zz) and -zd >= SIGMA * t * sqrt(zz) * dd:
                    break
                t *= RHO
            if sqrt(zz) <= TOLERANCE and (x + t * d).min() >= low:
                return evaluations, sqrt(zz)
            along, scale = (fz, GAMMA * t * zd / zz) if zz > 0 else (d, t)
            ff = fy = fd = yy = fs = left = 0.0
            for i in range(n):
                z = max(x[i] + scale * along[i], low)
                value = at(left, z, i, n)
                y = value - f[i]
                ff += value * value
                fy += value * y
                fd += value * d[i]
                yy += y * y
                fs += value * (z - x[i])
                x[i], f[i], fz[i], left = z, value, y, z
            evaluations += 1
            if sqrt(ff) > TOLERANCE:
                c = max(MU * sqrt(dd * yy), -gd, dd)
                beta, weight = fy / c - yy * fd / c**2, min(NU, max((fy - fs) / ff, 0)) * fd / c
                dd = gd = 0.0
                for i in range(n):
                    d[i] = beta * d[i] - f[i] + weight * fz[i]
                    dd += d[i] * d[i]
                    gd += d[i] * f[i]
        return evaluations, sqrt(ff)

    compiled: Solve = numba.njit(**OPTIONS)(solve)
    return compiled
