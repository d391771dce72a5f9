"""Times the SIMD kernels beside their scalar twins, with JMH."""

import json
import subprocess
from statistics import median

from harness import BUILT, header, java, row, spread


def main() -> None:
    results = BUILT / "jmh.json"
    subprocess.run([*java("org.openjdk.jmh.Main"), "-rf", "json", "-rff", results], check=True, capture_output=True)
    nanos = {
        (run["benchmark"].split(".")[-1], run["params"]["twin"]): run["primaryMetric"]["rawData"][0]
        for run in json.loads(results.read_text())
    }
    header("Kernel", "ns for each element", "× scalar twin")
    for (kernel, twin), times in nanos.items():
        if twin == "simd":
            row(kernel, spread(times, 2), f"{median(nanos[kernel, 'scalar']) / median(times):.1f}")


if __name__ == "__main__":
    main()
