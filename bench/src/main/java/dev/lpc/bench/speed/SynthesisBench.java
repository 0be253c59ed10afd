package dev.lpc.bench.speed;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.synthesis.options.Effort;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A circuit for a dense random Clifford. JMH's {@code -p effort=NORMAL} measures a search. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
public class SynthesisBench {
    @Param({"2", "8", "64", "256"})
    int n;

    @Param("2")
    int d;

    @Param("FAST")
    Effort effort;

    private Workload workload;

    @Setup
    public void draw() {
        workload = new Workload(Dimension.of(d), n);
    }

    @Benchmark
    public Circuit synthesize() {
        return workload.synthesize(effort);
    }
}
