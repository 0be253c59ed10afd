package dev.lpc.bench.speed;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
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

/** The algebra of dense random Cliffords. JMH's {@code -p d=3} measures qudits. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
public class CliffordBench {
    @Param({"2", "8", "64", "256", "1024", "4096"})
    int n;

    @Param("2")
    int d;

    private Workload workload;

    @Setup
    public void draw() {
        workload = new Workload(Dimension.of(d), n);
    }

    @Benchmark
    public Clifford compose() {
        return workload.compose();
    }

    @Benchmark
    public Clifford inverse() {
        return workload.inverse();
    }

    @Benchmark
    public Clifford random() {
        return workload.random();
    }

    @Benchmark
    public Clifford complete() {
        return workload.complete();
    }

    @Benchmark
    public Clifford check() {
        return workload.check();
    }

    @Benchmark
    public Pauli apply() {
        return workload.apply();
    }
}
