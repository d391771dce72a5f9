"""The square systems of Moré, Garbow and Hillstrom (ACM TOMS 7, 1981), at the sizes of MINPACK's driver for hybrd."""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.polynomial.chebyshev import chebvander
from numpy_ilr import Vector

System = Callable[[Vector], Vector]


def mesh(n: int) -> Vector:
    return np.arange(1.0, n + 1) / (n + 1)


def rosenbrock(x: Vector) -> Vector:
    return np.array([1 - x[0], 10 * (x[1] - x[0] ** 2)])


def powell_singular(x: Vector) -> Vector:
    a, b, c, d = x
    return np.array([a + 10 * b, 5**0.5 * (c - d), (b - 2 * c) ** 2, 10**0.5 * (a - d) ** 2])


def powell_badly_scaled(x: Vector) -> Vector:
    return np.array([1e4 * x[0] * x[1] - 1, np.exp(-x).sum() - 1.0001])


def wood(x: Vector) -> Vector:
    a, b, c, d = x
    return np.array(
        [
            -200 * a * (b - a**2) - (1 - a),
            200 * (b - a**2) + 20.2 * (b - 1) + 19.8 * (d - 1),
            -180 * c * (d - c**2) - (1 - c),
            180 * (d - c**2) + 20.2 * (d - 1) + 19.8 * (b - 1),
        ]
    )


def helical_valley(x: Vector) -> Vector:
    turn = np.arctan(x[1] / x[0]) / (2 * np.pi) + 0.5 * (x[0] < 0) if x[0] else np.copysign(0.25, x[1])
    return np.array([10 * (x[2] - 10 * turn), 10 * (np.hypot(x[0], x[1]) - 1), x[2]])


def watson(x: Vector) -> Vector:
    """Half the gradient of the sum of its 31 squares."""
    t = np.arange(1, 30)[:, None] / 29
    degrees = np.arange(len(x))
    powers, slopes = t**degrees, degrees * t ** (degrees - 1)
    value = powers @ x
    f: Vector = (slopes @ x - value**2 - 1) @ (slopes - 2 * value[:, None] * powers)
    last = x[1] - x[0] ** 2 - 1
    f[:2] += x[0] * (1 - 2 * last), last
    return f


def chebyquad(x: Vector) -> Vector:
    f: Vector = chebvander(2 * x - 1, len(x)).mean(axis=0)[1:]
    f[1::2] += 1 / (np.arange(2, len(x) + 1, 2) ** 2 - 1)
    return f


def brown_almost_linear(x: Vector) -> Vector:
    return np.append(x[:-1] + x.sum() - (len(x) + 1), x.prod() - 1)


def boundary_value(x: Vector) -> Vector:
    f: Vector = -np.diff(np.pad(x, 1), 2) + (x + mesh(len(x)) + 1) ** 3 / (2 * (len(x) + 1) ** 2)
    return f


def integral_equation(x: Vector) -> Vector:
    t = mesh(len(x))
    green = np.minimum.outer(t, t) * (1 - np.maximum.outer(t, t))
    f: Vector = x + green @ (x + t + 1) ** 3 / (2 * (len(x) + 1))
    return f


def trigonometric(x: Vector) -> Vector:
    f: Vector = len(x) - np.cos(x).sum() + np.arange(1, len(x) + 1) * (1 - np.cos(x)) - np.sin(x)
    return f


def variably_dimensioned(x: Vector) -> Vector:
    i = np.arange(1, len(x) + 1)
    total = i @ (x - 1)
    f: Vector = x - 1 + i * total * (1 + 2 * total**2)
    return f


def broyden_tridiagonal(x: Vector) -> Vector:
    padded = np.pad(x, 1)
    f: Vector = (3 - 2 * x) * x - padded[:-2] - 2 * padded[2:] + 1
    return f


def broyden_banded(x: Vector) -> Vector:
    terms = np.pad(x * (1 + x), (5, 1))
    f: Vector = x * (2 + 5 * x**2) + 1 - sum(terms[k : k + len(x)] for k in (0, 1, 2, 3, 4, 6))
    return f


STARTS: list[tuple[System, Vector]] = [
    (rosenbrock, np.array([-1.2, 1])),
    (powell_singular, np.array([3.0, -1, 0, 1])),
    (powell_badly_scaled, np.array([0.0, 1])),
    (wood, np.array([-3.0, -1, -3, -1])),
    (helical_valley, np.array([-1.0, 0, 0])),
    *((watson, np.zeros(n)) for n in (6, 9)),
    *((chebyquad, mesh(n)) for n in range(5, 10)),
    *((brown_almost_linear, np.full(n, 0.5)) for n in (10, 30, 40)),
    (boundary_value, mesh(10) * (mesh(10) - 1)),
    *((integral_equation, mesh(n) * (mesh(n) - 1)) for n in (1, 10)),
    (trigonometric, np.full(10, 0.1)),
    (variably_dimensioned, 1 - np.arange(1.0, 11) / 10),
    (broyden_tridiagonal, np.full(10, -1.0)),
    (broyden_banded, np.full(10, -1.0)),
]


def cases(factor: int) -> Iterator[tuple[System, Vector]]:
    """From this multiple of each start. One of 0 becomes the factor itself."""
    for system, start in STARTS:
        yield system, factor * start if start.any() or factor == 1 else start + factor
