"""Times warm matrix products beside NumPy's and SciPy's on the same matrices, taking turns."""

import math
import sys
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import TypeAlias

import numpy as np
from harness import JavaProcess, header, in_turn, ratios, rounds, row, spread
from scipy import sparse

ROUNDS = rounds(15)
SIDE = 1000
# A turn is the median of so many products, so that each contender has the cache to itself.
REPEATS = 21
PRODUCTS = {"A": "A·x", "T": "Aᵀ·r", "TA": "Aᵀ·(A·x)"}

Matrix: TypeAlias = np.ndarray | sparse.csr_array


def laplacian() -> sparse.csr_array:
    line = sparse.diags_array([-1.0, 2.0, -1.0], offsets=[-1, 0, 1], shape=(SIDE, SIDE))
    return sparse.csr_array(sparse.kronsum(line, line))


def scattered(rng: np.random.Generator) -> sparse.csr_array:
    """Five entries in a row on average, so that neither their number nor their columns can be predicted."""
    n = SIDE**2
    rows, columns = rng.integers(n, size=(2, 5 * n), dtype=np.int32)
    return sparse.csr_array((rng.standard_normal(5 * n), (rows, columns)), shape=(n, n))


def ramp(length: int) -> np.ndarray:
    return 1.0 + np.arange(length) % 7


def load(java: JavaProcess, matrix: Matrix) -> None:
    if isinstance(matrix, np.ndarray):
        kind, arrays = "dense", {"values": matrix}
    else:
        triplets = matrix.tocoo()
        kind, arrays = "sparse", {"values": triplets.data, "rows": triplets.row, "columns": triplets.col}
    with TemporaryDirectory() as folder:
        for name, array in arrays.items():
            array.astype(float).tofile(Path(folder, name))
        java.ask(kind, *matrix.shape, folder)


def peer_product(matrix: Matrix, product: str) -> Callable[[], np.ndarray]:
    x, r = ramp(matrix.shape[1]), ramp(matrix.shape[0])
    if not isinstance(matrix, np.ndarray):
        return lambda: matrix @ x
    ax, atr = np.empty_like(r), np.empty_like(x)
    return {
        "A": lambda: np.dot(matrix, x, out=ax),
        "T": lambda: np.dot(matrix.T, r, out=atr),
        "TA": lambda: np.dot(matrix.T, np.dot(matrix, x, out=ax), out=atr),
    }[product]


def median_seconds(call: Callable[[], object]) -> float:
    seconds = []
    for _ in range(REPEATS):
        began = perf_counter()
        call()
        seconds.append(perf_counter() - began)
    return median(seconds)


def compare(java: JavaProcess, name: str, matrix: Matrix, product: str) -> None:
    peer = peer_product(matrix, product)
    result = peer()
    checksum = float(np.abs(result) @ ramp(len(result)))

    def ours(threads: int) -> float:
        seconds, our_checksum = java.ask(product, threads, REPEATS)
        if not math.isclose(our_checksum, checksum, rel_tol=1e-10):
            sys.exit(f"{name}: the products differ.")
        return seconds

    java.warm_up(partial(ours, 1))
    theirs, one, two = in_turn([partial(median_seconds, peer), partial(ours, 1), partial(ours, 2)], ROUNDS)
    milliseconds = (f"{1000 * median(seconds):.2f}" for seconds in (theirs, one))
    row(name, PRODUCTS[product], *milliseconds, spread(ratios(theirs, one), 2), spread(ratios(theirs, two), 2))


def main() -> None:
    rng = np.random.default_rng(1)
    java = JavaProcess("ProductTimer")
    print(f"NumPy {version('numpy')} and SciPy {version('scipy')}; median (least to most) of {ROUNDS} rounds\n")
    header("Matrix", "Product", "Peer's ms", "Our ms, 1 thread", "× peer, 1 thread", "2 threads")
    for name, matrix, products in [
        ("Dense, 1024 × 4096", rng.standard_normal((1024, 4096)), list(PRODUCTS)),
        ("Five-point Laplacian, 10⁶ rows", laplacian(), ["A"]),
        ("5·10⁶ entries at random, 10⁶ rows", scattered(rng), ["A"]),
    ]:
        load(java, matrix)
        for product in products:
            compare(java, name, matrix, product)
    java.close()


if __name__ == "__main__":
    main()
