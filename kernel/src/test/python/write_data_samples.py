"""Has real tools write the small files that the library's SamplesTest reads.

It needs numpy, scipy, pandas, scikit-learn, openpyxl and XlsxWriter. Run it only to add a sample.
"""

import gzip
import os
import tarfile
from pathlib import Path

import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse as sp
from sklearn.datasets import dump_svmlight_file

os.chdir(Path(__file__).resolve().parents[4] / "library/src/test/resources/ilrlab/data")

whole = np.array([[1, 0, -2, 0], [0, 3, 0, 100], [-5, 0, 6, 8]])
real = whole / 7
square = real[:, :3]
vector = real[:, 0].copy()

scipy.io.mmwrite("array.mtx", real)
scipy.io.mmwrite("coordinate.mtx", sp.coo_array(real), comment="two\nlines")
scipy.io.mmwrite("integer.mtx", sp.coo_array(whole))
scipy.io.mmwrite("pattern.mtx", sp.coo_array(real), field="pattern")
scipy.io.mmwrite("complex.mtx", real * 1j)
for name, matrix in {"symmetric": square + square.T, "skew-symmetric": square - square.T}.items():
    scipy.io.mmwrite(f"{name}-array.mtx", matrix, symmetry=name)
    scipy.io.mmwrite(f"{name}.mtx", sp.coo_array(matrix), symmetry=name)
Path("coordinate.mtx.gz").write_bytes(gzip.compress(Path("coordinate.mtx").read_bytes(), mtime=0))
with tarfile.open("collection.tar.gz", "w:gz") as archive:
    archive.add("coordinate.mtx", "beam/beam.mtx")
    archive.add("symmetric-array.mtx", "beam/beam_b.mtx")

np.save("rows.npy", real)
np.save("columns-big-endian.npy", np.asfortranarray(real).astype(">f8"))
np.save("single.npy", real.astype(np.float32))
np.save("int16.npy", whole.astype(np.int16))
np.save("bool.npy", whole != 0)
np.save("vector.npy", vector)
np.save("number.npy", 1 / 7)
np.save("cube.npy", np.ones((2, 2, 2)))
np.savez("plain.npz", A=real, b=vector, note="text")
np.savez_compressed("packed.npz", real)
for kind in ("csr", "csc", "coo", "dia"):
    sp.save_npz(f"{kind}.npz", sp.coo_array(real).asformat(kind))
sp.save_npz("bsr.npz", sp.bsr_array(real, blocksize=(3, 2)))

variables = {
    "A": real,
    "S": sp.csc_array(real),
    "b": vector,
    "small": whole.astype(np.int8),
    "single": real.astype(np.float32),
    "mask": whole != 0,
    "links": sp.csc_array(whole != 0),
    "z": real * 1j,
    "note": "text",
}
scipy.io.savemat("plain.mat", variables)
scipy.io.savemat("packed.mat", variables, do_compression=True)
scipy.io.savemat("struct.mat", {"Problem": {"name": "beam", "A": sp.csc_array(real), "b": vector}}, do_compression=True)
scipy.io.savemat("version4.mat", {"A": real}, format="4")

dump_svmlight_file(real, [1, -1, 1], "from-zero.svm")
dump_svmlight_file(real, [1, -1, 1], "from-one.svm", zero_based=False, comment="a note", query_id=[1, 1, 2])

np.savetxt("savetxt.txt", real, header="a b c d")
named = pd.DataFrame(real, columns=list("abcd"), index=["north", "south", "west"])
pd.DataFrame(real).to_csv("numbered.csv")
pd.DataFrame(real).to_csv("numbered-header.csv", index=False)
named.to_csv("european.csv", sep=";", decimal=",", encoding="utf-8-sig")
named.to_excel("openpyxl.xlsx", engine="openpyxl")
runs = pd.DataFrame({"problem": ["p1", "p2"], "A": [23, 140], "B": [1.125, "fail"]})
with pd.ExcelWriter("xlsxwriter.xlsx", engine="xlsxwriter") as book:
    named.to_excel(book, sheet_name="My matrix", startrow=2, startcol=1)
    runs.to_excel(book, sheet_name="Runs", index=False)
