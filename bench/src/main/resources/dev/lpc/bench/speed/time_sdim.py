"""Prints sdim's version and its seconds a shot for the detection events of FILE.chp, given FILE.chp SECONDS.

The compiled sampler of its error model is its fastest, and uses every core. The best size of a batch counts.
"""

import sys
import time
from importlib.metadata import version

import sdim
from sdim.dem import DetectorErrorModel

model = DetectorErrorModel.from_circuit(sdim.read_circuit(sys.argv[1]), check_dimension_prime=False)
sampler = model.compile_sampler(seed=1)
sampler.sample(256)
best = float("inf")
for shots in (1 << 8, 1 << 10, 1 << 12, 1 << 14, 1 << 16, 1 << 18):
    spent = 0.0
    while spent < float(sys.argv[2]) / 4:
        start = time.perf_counter()
        for _ in range((1 << 18) // shots):
            sampler.sample(shots)
        seconds = time.perf_counter() - start
        best = min(best, seconds / (1 << 18))
        spent += seconds
print(version("sdim"), best)
