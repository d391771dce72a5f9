"""Times ILR on sparse recovery and deblurring, beside the same method and equation in NumPy and PyWavelets."""

import math
import sys
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

import numpy as np
import numpy_ilr
import pywt
from harness import JavaProcess, header, in_turn, ratios, rounds, row, spread
from numpy_ilr import ConvexSet, Operator, Vector

ROUNDS = rounds(15)
ITERATIONS = 150
SIDE = 256
LEVELS = 3
MODE = "periodization"

Gradient = Callable[[Vector], Vector]


def of_matrix(entries: Vector, b: Vector) -> Gradient:
    matrix = entries.reshape(len(b), -1)
    misfit, gradient = np.empty_like(b), np.empty(matrix.shape[1])
    return lambda x: np.dot(np.subtract(np.dot(matrix, x, out=misfit), b, out=misfit), matrix, out=gradient)


def of_blur(weights: Vector, b: Vector) -> Gradient:
    """Blurs twice with one pair of FFTs, which is the least that NumPy needs."""
    width = math.isqrt(len(weights))
    kernel = np.zeros((SIDE, SIDE))
    kernel[:width, :width] = weights.reshape(width, width)
    response = np.fft.rfft2(np.roll(kernel, (-(width // 2), -(width // 2)), (0, 1)))
    power = np.abs(response) ** 2
    back = np.fft.irfft2(response.conj() * np.fft.rfft2(b.reshape(SIDE, SIDE)))
    basis, out = pywt.Wavelet("db2"), np.empty((SIDE, SIDE))
    halves = [SIDE >> level for level in range(1, LEVELS + 1)]

    def gradient(x: Vector) -> Vector:
        w = x.reshape(SIDE, SIDE)
        image = w[: halves[-1], : halves[-1]]
        for h in reversed(halves):
            image = pywt.idwt2((image, (w[h : 2 * h, :h], w[:h, h : 2 * h], w[h : 2 * h, h : 2 * h])), basis, MODE)
        spectrum = np.fft.rfft2(image)
        spectrum *= power
        image = np.fft.irfft2(spectrum)
        image -= back
        for h in halves:
            image, (out[h : 2 * h, :h], out[:h, h : 2 * h], out[h : 2 * h, h : 2 * h]) = pywt.dwt2(image, basis, MODE)
        out[: halves[-1], : halves[-1]] = image
        return out.ravel()

    return gradient


def equation(gradient: Gradient, factors: Vector, tau: float, step: float) -> Operator:
    n, x, weights = len(factors), np.empty_like(factors), step * factors

    def operator(z: Vector, out: Vector) -> None:
        g = gradient(np.multiply(np.subtract(z[:n], z[n:], out=x), factors, out=x))
        np.multiply(np.add(tau, g, out=out[:n]), weights, out=out[:n])
        np.multiply(np.subtract(tau, g, out=out[n:]), weights, out=out[n:])
        np.minimum(z, out, out=out)

    return operator


def compare(java: JavaProcess, name: str, request: list[str], peer: Callable[[Vector, Vector], Gradient]) -> None:
    with TemporaryDirectory() as folder:
        tau, step = java.ask(*request, folder)
        matrix, b, factors, start = (np.fromfile(Path(folder, part)) for part in ("matrix", "b", "factors", "start"))
    solve = partial(numpy_ilr.solve, equation(peer(matrix, b), factors, tau, step), ConvexSet(low=0), start, ITERATIONS)
    evaluations, residual = solve()

    def theirs() -> float:
        began = perf_counter()
        solve()
        return perf_counter() - began

    def ours(threads: int) -> float:
        seconds, our_evaluations, our_residual = java.ask("solve", threads, ITERATIONS)
        if our_evaluations != evaluations or not math.isclose(our_residual, residual, rel_tol=1e-3):
            sys.exit(f"{name}: the solves differ: {our_evaluations, our_residual} and {evaluations, residual}.")
        return seconds

    java.warm_up(partial(ours, 1))
    peers, one, two = in_turn([theirs, partial(ours, 1), partial(ours, 2)], ROUNDS)
    milliseconds = (f"{1000 * median(seconds) / evaluations:.2f}" for seconds in (peers, one))
    row(name, *milliseconds, spread(ratios(peers, one), 2), spread(ratios(peers, two), 2))


def main() -> None:
    java = JavaProcess("InverseTimer")
    print(f"NumPy {version('numpy')}, PyWavelets {version('pywavelets')}; median (least to most) of {ROUNDS} rounds\n")
    header("Problem", "Peer's ms an evaluation", "Ours, 1 thread", "× peer, 1 thread", "2 threads")
    compare(java, "Recovery, 1024 × 4096", ["recover"], of_matrix)
    for blur in ("rational(4)", "gaussian(2)", "disk(7)"):
        compare(java, f"Deblurring, 256 × 256, `{blur}`", ["deblur", blur], of_blur)
    java.close()


if __name__ == "__main__":
    main()
