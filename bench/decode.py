"""Decodes surface-code memories with PyMatching, and plots lpc's logical error rates beside Stim's.

Run it from the root of the checkout, after `pip install stim pymatching matplotlib`.
"""

import csv
import math
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import numpy.typing as npt
import pymatching
import stim

LPC = os.environ.get("LPC", "./lpc")
DISTANCES = (3, 5, 7)
STRENGTHS = (0.002, 0.003, 0.005, 0.007, 0.01)
SHOTS = 200_000
FIGURES = Path("bench/decode.csv")
PLOT = Path("docs/images/logical-errors.svg")


@dataclass(frozen=True)
class Failures:
    """How many shots were decoded wrongly."""

    distance: int
    strength: float
    lpc: int
    lpc_circuit_in_stim: int
    stim: int
    stim_as_generated: int


def lpc(*arguments: str, given: str = "") -> bytes:
    return subprocess.run([LPC, *arguments], input=given.encode(), capture_output=True, check=True).stdout


def failures(model: stim.DetectorErrorModel, shots: npt.NDArray[np.uint8]) -> int:
    """A shot has the detection events, and then the flip of the one observable."""
    predicted = pymatching.Matching.from_detector_error_model(model).decode_batch(shots[:, :-1])
    return int(np.count_nonzero(predicted[:, 0] != shots[:, -1]))


def through_lpc(circuit: str) -> int:
    model = stim.DetectorErrorModel(lpc("errors", "-", "--decompose", given=circuit).decode())
    packed = lpc("sample", "-", "--detectors", "--shots", str(SHOTS), "--seed", "1", "--to", "b8", given=circuit)
    rows = np.frombuffer(packed, np.uint8).reshape(SHOTS, -1)
    return failures(model, np.unpackbits(rows, axis=1, count=model.num_detectors + 1, bitorder="little"))


def through_stim(text: str) -> int:
    circuit = stim.Circuit(text)
    shots = circuit.compile_detector_sampler(seed=1).sample(SHOTS, append_observables=True)
    return failures(circuit.detector_error_model(decompose_errors=True), shots.astype(np.uint8))


def in_the_same_layers(generated: stim.Circuit) -> stim.Circuit:
    """Gives Stim's circuit the layers of lpc's: X ancillas in their own basis, and a last layer for the data."""
    steps = [step for step in generated.flattened() if isinstance(step, stim.CircuitInstruction)]
    in_x = {target.value for step in steps if step.name == "H" for target in step.targets_copy()}
    circuit = stim.Circuit()
    for step in steps:
        if step.name in ("R", "MR"):
            for target in step.targets_copy():
                circuit.append(step.name + ("X" if target.value in in_x else ""), [target.value])
        elif step.name == "M":
            circuit.append("TICK")
            circuit.append(step)
        elif step.name != "H":
            circuit.append(step)
    return circuit


def measure(distance: int, strength: float) -> Failures:
    noise = ("--noise", f"uniform:{strength}", "--to", "stim")
    ours = lpc("code", "memory", f"surface @{distance}", "--rounds", str(distance), "--basis", "z", *noise).decode()
    generated = stim.Circuit.generated("surface_code:rotated_memory_z", distance=distance, rounds=distance)
    theirs = [
        lpc("compile", "-", *noise, given=str(each)).decode() for each in (in_the_same_layers(generated), generated)
    ]
    return Failures(distance, strength, through_lpc(ours), *(through_stim(each) for each in (ours, *theirs)))


def plot(points: list[Failures]) -> None:
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "lpc"})
    figure, axes = plt.subplots(figsize=(6.4, 4.2), layout="constrained")
    for index, distance in enumerate(DISTANCES):
        row = [point for point in points if point.distance == distance]
        rates = [point.lpc / SHOTS for point in row]
        errors = [math.sqrt(point.lpc) / SHOTS for point in row]
        colour = f"C{index}"
        axes.errorbar(STRENGTHS, rates, errors, fmt="o-", color=colour, label=f"lpc, distance {distance}")
        axes.plot(STRENGTHS, [point.stim / SHOTS for point in row], "x--", color=colour, label=f"Stim, {distance}")
    axes.set(xscale="log", yscale="log", xlabel="P of uniform:P", ylabel="Logical errors a shot")
    axes.set_xticks(STRENGTHS, [str(strength) for strength in STRENGTHS])
    axes.set_xticks([], minor=True)
    axes.legend(ncols=2)
    figure.savefig(PLOT, metadata={"Date": None, "Creator": None})


def main() -> int:
    points = [measure(distance, strength) for distance in DISTANCES for strength in STRENGTHS]
    with FIGURES.open("w", newline="") as file:
        table = csv.DictWriter(file, vars(points[0]), lineterminator="\n")
        table.writeheader()
        table.writerows(vars(point) for point in points)
    plot(points)
    apart = [p for p in points if abs(p.lpc - p.lpc_circuit_in_stim) > 5 * math.sqrt(p.lpc + p.lpc_circuit_in_stim)]
    for point in apart:
        print(f"lpc and Stim disagree on the same circuit: {point}", file=sys.stderr)
    return 1 if apart else 0


if __name__ == "__main__":
    sys.exit(main())
