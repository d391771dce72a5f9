"""ILR and the xia2025 problems in NumPy, in place throughout: the loop makes no temporary array."""

from collections.abc import Callable
from math import isfinite, sqrt

import numpy as np
from harness import TOLERANCE
from numpy.typing import NDArray

Vector = NDArray[np.float64]
Operator = Callable[[Vector, Vector], None]

MU, NU, RHO, SIGMA, GAMMA = 0.02, 0.105, 0.74, 1e-4, 1.4


def problems(n: int) -> dict[str, tuple[Operator, float]]:
    """Each problem's F, which writes to its second argument, and its lower bound."""
    ramp = np.arange(1, n + 1) / n
    u, v = np.empty(n), np.empty(n)

    def p1(x: Vector, out: Vector) -> None:
        np.exp(x, out=out)
        out -= 1

    def p2(x: Vector, out: Vector) -> None:
        np.exp(x, out=out)
        out *= ramp
        out -= 1

    def p3(x: Vector, out: Vector) -> None:
        np.log(np.add(x, 1, out=out), out=out)
        out -= np.divide(x, n, out=u)

    def p4(x: Vector, out: Vector) -> None:
        np.square(np.exp(x, out=out), out=out)
        np.multiply(np.sin(x, out=u), 3, out=u)
        out += np.multiply(u, np.cos(x, out=v), out=u)
        out -= 1

    def p5(x: Vector, out: Vector) -> None:
        np.multiply(x, 2, out=u)
        np.add(u[:-2], u[1:-1], out=out[1:-1])
        out[0], out[-1] = u[0], u[-1]
        out += np.sin(x, out=u)
        out -= 1

    def p6(x: Vector, out: Vector) -> None:
        np.exp(x, out=out)
        out /= n
        out -= 1

    def p7(x: Vector, out: Vector) -> None:
        np.sin(np.abs(np.subtract(x, 1, out=out), out=out), out=out)
        out *= -2
        out += x

    maps = (p1, p2, p3, p4, p5, p6, p7)
    return {f"xia2025/{f.__name__}": (f, -1.0 if f is p3 else 0.0) for f in maps}


def solve(operator: Operator, low: float, start: Vector) -> tuple[int, float]:
    """Returns the number of evaluations and the last residual."""
    x = np.maximum(start, low)
    f, z, fz, y, work = (np.empty_like(x) for _ in range(5))
    operator(x, f)
    evaluations, ff = 1, float(f @ f)
    d = -f
    for _ in range(3000):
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
        if sqrt(zz) <= TOLERANCE and z.min() >= low:
            return evaluations, sqrt(zz)
        if zz > 0:
            np.multiply(fz, GAMMA * t * zd / zz, out=z)
            z += x
        np.maximum(z, low, out=z)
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


def starts(n: int) -> dict[str, Vector]:
    """The paper's starts, but for the random one."""
    i = np.arange(1.0, n + 1)
    points = (0.5**i, (i - 1) / n, 1 / i, i / n, (1 / 3) ** i, np.full(n, 2.0), 1 - i / n)
    return {f"a{number}": np.asarray(point, dtype=np.float64) for number, point in enumerate(points, 1)}
