"""Times Stim on the inputs that Stim.java wrote, by the rule of Stopwatch.java.

Without arguments it prints Stim's version. With FOLDER QUBITS SECONDS OPERATION... it prints
"operation seconds" for each operation.
"""

import sys
import time
from pathlib import Path

import numpy
import stim


def fastest(call, budget):
    best, calls, batches, spent = float("inf"), 1, 0, 0.0
    while batches == 0 or spent < budget or (batches < 3 and spent < 5 * budget):
        start = time.perf_counter()
        for _ in range(calls):
            call()
        seconds = time.perf_counter() - start
        best = min(best, seconds / calls)
        batches += 1
        spent += seconds
        if seconds < 1e-3:
            calls *= 2
    return best


def read_paulis(file, n):
    width = (n + 7) // 8
    rows = numpy.fromfile(file, dtype=numpy.uint8).reshape(-1, 1 + 2 * width)
    return [
        stim.PauliString.from_numpy(xs=row[1 : 1 + width], zs=row[1 + width :], sign=-1 if row[0] else 1, num_qubits=n)
        for row in rows
    ]


def tableau(images):
    return stim.Tableau.from_conjugated_generators(xs=images[0::2], zs=images[1::2])


def simulate(circuit):
    simulator = stim.TableauSimulator()
    simulator.do_circuit(circuit)
    return simulator.current_inverse_tableau()


def main(folder, n, budget, operations):
    images = read_paulis(folder / "first", n)
    xs, zs = images[0::2], images[1::2]
    first, second = tableau(images), tableau(read_paulis(folder / "second", n))
    pauli, through_both, through_circuit = read_paulis(folder / "paulis", n)
    circuit = stim.Circuit.from_file(str(folder / "circuit"))
    backwards = circuit.inverse()
    if second(first(pauli)) != through_both or simulate(backwards)(pauli) != through_circuit:
        sys.exit(f"Stim and lpc disagree on {n} qubits")

    calls = {
        "compose": lambda: first.then(second),
        "inverse": first.inverse,
        "random": lambda: stim.Tableau.random(n),
        "complete": lambda: stim.Tableau.from_stabilizers(zs),
        "check": lambda: stim.Tableau.from_conjugated_generators(xs=xs, zs=zs),
        "circuit": lambda: stim.Tableau.from_circuit(circuit),
        "simulator": lambda: simulate(backwards),
        "apply": lambda: first(pauli),
        "synthesize": lambda: first.to_circuit("elimination"),
    }
    for operation in operations:
        print(operation, fastest(calls[operation], budget))


if len(sys.argv) == 1:
    print(stim.__version__)
else:
    main(Path(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3]), sys.argv[4:])
