"""Has tifffile and Pillow write the small images that the magics' TiffTest and MetadataTest read.

It needs numpy, tifffile, imagecodecs and Pillow. Run it only to add a sample. A lossless sample's pages hold
offset + step * ramp(page), so that the tests can tell every value.
"""

import os
from pathlib import Path

import numpy as np
import tifffile
from PIL import Image, ImageCms

os.chdir(Path(__file__).resolve().parents[4] / "magics/src/test/resources/ilrlab/files/samples")


def ramp(page=0):
    """24 x 20 levels from 0 to 255: a slope, with a black or a white speck at about every tenth pixel."""
    y, x = np.mgrid[:20, :24]
    draw = (y * 24 + x + 7 * page) ** 2 % 101
    return np.where(draw < 5, 0, np.where(draw > 94, 255, 60 + 3 * x + 2 * y + 5 * page))


def write(name, dtype, offset=0, step=1, pages=None, **options):
    levels = ramp() if pages is None else np.stack([ramp(page) for page in range(np.prod(pages))])
    data = (offset + step * levels).astype(dtype).reshape((pages or ()) + (20, 24))
    if options.get("planarconfig") == "contig":
        data = np.moveaxis(data, 0, -1)
    tifffile.imwrite(f"{name}.tif", data, **{"photometric": "minisblack", **options})


write("lzw16", "u2", step=257, compression="lzw", predictor=True)
write("zip16", "u2", step=257, compression="zlib", predictor=True, byteorder=">", rowsperstrip=7)
write("packed12", "u2", step=16, bitspersample=12)
write("tiles12", "u2", step=16, bitspersample=12, tile=(16, 16))
write("big", "u1", bigtiff=True)
write("float32", "f4", step=1 / 255)
write("int16", "i2", offset=-32768, step=257)
write("int8", "i1", offset=-128, compression="packbits")
write("int32", "i4", offset=-70000, step=1000, compression="lzw", predictor=True, tile=(16, 16))
write("uint32", "u4", offset=3e9, step=4096, compression="zlib")
write("int64", "i8", offset=-(2**40), step=2**33, compression="zlib", bigtiff=True, byteorder=">")
write("float16", "f2", offset=-8, step=1 / 16, compression="zlib", predictor=True)
write("predicted32", "f4", offset=-500, step=16, compression="zlib", predictor=True, byteorder=">")
write("float64", "f8", offset=2.0**-40, step=2.0**-50, compression="lzw", predictor=True, tile=(16, 16))
write("white", "u2", step=257, photometric="miniswhite", compression="zlib")
write("planar", "u2", step=257, pages=(3,), photometric="rgb", planarconfig="separate", compression="zlib")
write("channels", "u1", pages=(5,), planarconfig="contig", compression="zlib", predictor=True)

green = np.outer([0, 256, 0], np.arange(256)).astype("u2")
microns = {"resolution": (2.5, 2.5), "metadata": {"axes": "ZCYX", "unit": "um", "Labels": list("abcdef")}}
write("imagej", "u1", pages=(3, 2), imagej=True, **microns)
write("unlisted", "u1", pages=(3,), imagej=True, truncate=True, byteorder=">")
write("lut", "u1", pages=(2,), imagej=True, photometric="palette", colormap=green)
write("volume", "u1", pages=(3,), volumetric=True, compression="zlib")
own_file = (
    '<?xml version="1.0"?><OME xmlns="http://www.openmicroscopy.org/Schemas/OME/2016-06" UUID="urn:uuid:1">'
    '<Image ID="Image:0" Name="5 µm"><Pixels ID="Pixels:0" DimensionOrder="XYZCT" Type="uint8" SizeX="24" '
    'SizeY="20" SizeZ="2" SizeC="1" SizeT="1"><Channel ID="Channel:0:0" SamplesPerPixel="1"/>'
    '<TiffData PlaneCount="2"><UUID FileName="renamed.ome.tif">urn:uuid:1</UUID></TiffData></Pixels></Image></OME>'
)
write("ome", "u1", pages=(2,), description=own_file.encode(), metadata=None, compression="zlib")
write("zstd", "u1", compression="zstd")
write("jpeg", "u1", compression="jpeg")

colour = Image.fromarray(np.dstack([ramp(page) for page in range(3)]).astype("u1"))
# Red and green change places, so that a reader which applies the profile shows it.
swapped = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
swapped = swapped.replace(b"rXYZ", b"?XYZ").replace(b"gXYZ", b"rXYZ").replace(b"?XYZ", b"gXYZ")
Path("profile.icc").write_bytes(swapped)
for ending in ("png", "tif", "jpg"):
    colour.save(f"wide.{ending}", dpi=(600, 300), icc_profile=swapped)
colour.save("bare.jpg")
