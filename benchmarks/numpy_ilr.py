"""ILR in NumPy, in place throughout: the loop makes no temporary array. It imports little, as cold starts time it."""

from collections.abc import Callable
from math import inf, isfinite, sqrt
from typing import NamedTuple

import numpy as np

Vector = np.ndarray[tuple[int, ...], np.dtype[np.float64]]
Operator = Callable[[Vector, Vector], object]

TOLERANCE = 1e-6
ROUNDING = 1e-12
MU, NU, RHO, SIGMA, GAMMA = 0.02, 0.105, 0.74, 1e-4, 1.4
BOX, BALL, HALFSPACE, CAPPED, SIMPLEX = range(5)


class ConvexSet(NamedTuple):
    """A box from low to high, or a bound on the norm or the sum. A capped set and a simplex have x >= 0 too."""

    kind: int = BOX
    low: float = -inf
    high: float = inf


def project(convex: ConvexSet, x: Vector, work: Vector) -> None:
    kind, low, high = convex
    if kind == BOX:
        np.maximum(x, low, out=x) if high == inf else np.clip(x, low, high, out=x)
    elif kind == BALL:
        if (norm := sqrt(x @ x)) > high:
            x *= high / norm
    elif kind == HALFSPACE:
        if (excess := x.sum() - high) > 0:
            x -= excess / len(x)
    else:
        if kind == SIMPLEX or np.maximum(x, 0, out=work).sum() > high:
            x -= water_level(x, high, work)
        np.maximum(x, 0, out=x)


def water_level(x: Vector, total: float, work: Vector) -> float:
    """The level above which x sums to the total, by Michelot's iteration, which is quicker than sorting."""
    count, level = len(x), float(x.sum() - total) / len(x)
    while (above := int(np.count_nonzero(x > level))) < count:
        count, level = above, float(np.maximum(x, level, out=work).sum() - (len(x) - above) * level - total) / above
    return level


def contains(convex: ConvexSet, x: Vector) -> bool:
    kind, low, high = convex
    if kind == BOX:
        return bool(x.min() >= low and (high == inf or x.max() <= high))
    excess = (sqrt(x @ x) if kind == BALL else float(x.sum())) / high - 1
    return (abs(excess) if kind == SIMPLEX else excess) <= ROUNDING and (kind < CAPPED or bool(x.min() >= 0))


def solve(operator: Operator, convex: ConvexSet, start: Vector, iterations: int = 3000) -> tuple[int, float]:
    """Returns the number of evaluations and the last residual."""
    x = start.copy()
    f, z, fz, y, work = (np.empty_like(x) for _ in range(5))
    project(convex, x, work)
    operator(x, f)
    evaluations, ff = 1, float(f @ f)
    d = -f
    for _ in range(iterations):
        if sqrt(ff) <= TOLERANCE:
            break
        dd, fd, t = float(d @ d), float(f @ d), 1.0
        while True:
            np.multiply(d, t, out=z)
            z += x
            operator(z, fz)
            evaluations += 1
            zz, zd = float(fz @ fz), float(fz @ d)
            if isfinite(zz) and -zd >= SIGMA * t * sqrt(zz) * dd:
                break
            t *= RHO
        if sqrt(zz) <= TOLERANCE and contains(convex, z):
            return evaluations, sqrt(zz)
        if zz > 0:
            np.multiply(fz, GAMMA * t * zd / zz, out=z)
            z += x
        project(convex, z, work)
        operator(z, fz)
        evaluations += 1
        np.subtract(fz, f, out=y)
        np.subtract(z, x, out=work)
        x, z, f, fz = z, x, fz, f
        gd, ff = fd, float(f @ f)
        if ff > 0:
            fy, fd, yy, fs = float(f @ y), float(f @ d), float(y @ y), float(f @ work)
            c = max(MU * sqrt(dd * yy), -gd, dd)
            d *= fy / c - yy * fd / c**2
            d -= f
            y *= min(NU, max((fy - fs) / ff, 0)) * fd / c
            d += y
    return evaluations, sqrt(ff)
