package dev.lpc.bench.speed;

import dev.lpc.formats.dem.DemWriter;
import dev.lpc.formats.shots.ShotFormat;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.errors.ErrorModel;
import dev.lpc.process.sample.ShotSampler;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Shots and error models of memory experiments, beside Stim's command line and sdim.
 *
 * @param stim the command that runs Stim
 */
record SamplingTimings(Path root, Stopwatch stopwatch, String stim, String stimBuild, String python)
        implements Section {
    private static final String NOWHERE = "/dev/null";
    private static final List<String> STIM_FORMATS = List.of("b8", "ptb64", "r8", "hits", "dets", "01");

    /** A run of Stim for so few shots stands for its start-up. */
    private static final int FEW_SHOTS = 1024;

    /** lpc draws more shots than Stim in a warm run, so that both take about as long. */
    private static final int MORE_SHOTS = 8;

    private enum Task {
        EVENTS,
        OUTCOMES,
        WHOLE_PROCESS,
        ERROR_MODEL,
        QUDIT_EVENTS
    }

    /** The goal and the least are lpc's speed on two threads, as a multiple of the peer's. */
    private record SamplingJob(String label, Task task, String file, int shots, int goal, int least) {
        String key(String figure) {
            return "sampling." + file + "." + task + "." + figure;
        }
    }

    private static final List<SamplingJob> JOBS = List.of(
            new SamplingJob("Surface code, distance 5", Task.EVENTS, "surface5.stim", 1 << 21, 12, 8),
            new SamplingJob("Distance 11", Task.EVENTS, "surface11.stim", 1 << 18, 12, 8),
            new SamplingJob("Distance 25", Task.EVENTS, "surface25.stim", 1 << 15, 8, 5),
            new SamplingJob("[[72,12,6]]", Task.EVENTS, "bicycle.stim", 1 << 18, 8, 5),
            new SamplingJob("30 million shots at distance 11", Task.WHOLE_PROCESS, "surface11.stim", 30_000_000, 10, 6),
            new SamplingJob("Distance 11, p = 0.05", Task.EVENTS, "heavy.stim", 1 << 14, 2, 1),
            new SamplingJob("Distance 11, raw outcomes", Task.OUTCOMES, "surface11.stim", 1 << 18, 2, 1),
            new SamplingJob("Distance 25, the error model", Task.ERROR_MODEL, "surface25.stim", 0, 2, 1),
            new SamplingJob("Distance 5 at d = 3", Task.QUDIT_EVENTS, "surface-d3.chp", 1 << 20, 20, 5),
            new SamplingJob("Distance 5 at d = 5", Task.QUDIT_EVENTS, "surface-d5.chp", 1 << 20, 20, 5),
            new SamplingJob("Distance 5 at d = 6", Task.QUDIT_EVENTS, "surface-d6.chp", 1 << 20, 20, 5));

    private interface Work {
        void run() throws IOException;
    }

    @Override
    public String title() {
        return "Sampling";
    }

    @Override
    public void measure(Figures figures, Path scratch) throws IOException {
        writeInputs(scratch);
        figures.put("sampling.stim", stimBuild.isEmpty() ? "" : ", built with `" + stimBuild + "`,");
        for (SamplingJob job : JOBS) {
            measurePeer(job, figures, scratch);
            measureLpc(job, figures, scratch);
        }
    }

    private void writeInputs(Path scratch) throws IOException {
        for (int distance : List.of(5, 11, 25)) generate("surface" + distance + ".stim", distance, 0.001, scratch);
        generate("heavy.stim", 11, 0.05, scratch);
        MemoryFiles memory = new MemoryFiles(root, scratch);
        Files.writeString(scratch.resolve("bicycle.stim"), memory.bicycle());
        for (int d : List.of(3, 5, 6)) {
            Files.writeString(scratch.resolve("surface-d" + d + ".chp"), memory.surfaceForSdim(5, d));
        }
    }

    private void generate(String file, int distance, double p, Path scratch) throws IOException {
        String arguments = "gen --code surface_code --task rotated_memory_z --distance %1$d --rounds %1$d --out %3$s"
                + " --after_clifford_depolarization %2$s --before_round_data_depolarization %2$s"
                + " --before_measure_flip_probability %2$s --after_reset_flip_probability %2$s";
        run(stim, arguments.formatted(distance, p, file), scratch);
    }

    private void measurePeer(SamplingJob job, Figures figures, Path scratch) throws IOException {
        String command = job.task == Task.OUTCOMES ? "sample" : "detect --append_observables";
        String shots = command + " --in " + job.file + " --out " + NOWHERE + " --out_format %s --shots %s";
        switch (job.task) {
            case EVENTS, OUTCOMES -> {
                double best = Double.POSITIVE_INFINITY;
                double start = seconds(stim, shots.formatted("b8", FEW_SHOTS), scratch);
                for (String format : STIM_FORMATS) {
                    double seconds = seconds(stim, shots.formatted(format, FEW_SHOTS + job.shots), scratch);
                    if (seconds < best) figures.put(job.key("format"), format);
                    best = Math.min(best, seconds);
                }
                figures.put(job.key("peer"), (best - start) / job.shots);
            }
            case WHOLE_PROCESS -> {
                String format = figures.text(JOBS.get(1).key("format")).orElseThrow();
                figures.put(job.key("format"), format);
                figures.put(job.key("peer"), seconds(stim, shots.formatted(format, job.shots), scratch));
            }
            case ERROR_MODEL -> {
                String analyze = "analyze_errors --fold_loops --out " + NOWHERE + " --in ";
                double start = seconds(stim, analyze + NOWHERE, scratch);
                figures.put(job.key("peer"), seconds(stim, analyze + job.file, scratch) - start);
            }
            case QUDIT_EVENTS -> {
                Processes.copyResource("time_sdim.py", scratch.resolve("time_sdim.py"));
                String[] answer = run(python, "time_sdim.py " + job.file + " " + stopwatch.budget(), scratch)
                        .split(" ", 2);
                figures.put("sampling.sdim", answer[0]);
                figures.put(job.key("peer"), Double.parseDouble(answer[1]));
            }
        }
    }

    private void measureLpc(SamplingJob job, Figures figures, Path scratch) throws IOException {
        Path file = scratch.resolve(job.file);
        if (job.task == Task.WHOLE_PROCESS) {
            String arguments = "sample %s --detectors --shots %s --to b8 -o " + NOWHERE;
            figures.put(job.key("2"), seconds(Processes.lpc(root), arguments.formatted(job.file, job.shots), scratch));
            return;
        }
        // Stim writes its shots, and sdim leaves them in memory.
        try (OutputStream out = job.task == Task.QUDIT_EVENTS
                ? OutputStream.nullOutputStream()
                : Files.newOutputStream(Path.of(NOWHERE))) {
            if (job.task == Task.ERROR_MODEL) {
                timeOnThreads(
                        job, 1, () -> DemWriter.write(ErrorModel.of(MemoryFiles.read(file), false), out), figures);
                return;
            }
            QuantumProcess process = MemoryFiles.read(file);
            ShotSampler sampler =
                    job.task == Task.OUTCOMES ? ShotSampler.ofOutcomes(process) : ShotSampler.ofDetectors(process);
            ShotFormat format = job.task == Task.QUDIT_EVENTS ? ShotFormat.NPY : ShotFormat.B8;
            long shots = (long) MORE_SHOTS * job.shots;
            timeOnThreads(job, shots, () -> format.write(sampler, shots, 1, out), figures);
        }
    }

    private void timeOnThreads(SamplingJob job, long count, Work work, Figures figures) {
        for (int threads = 1; threads <= 2; threads++) {
            figures.put(job.key("" + threads), Stopwatch.inPool(threads, () -> seconds(work)) / count);
        }
    }

    private static String run(String program, String arguments, Path scratch) throws IOException {
        return Processes.output(Processes.inFolder(program, arguments, scratch), scratch);
    }

    private double seconds(String program, String arguments, Path scratch) {
        return seconds(() -> run(program, arguments, scratch));
    }

    private double seconds(Work work) {
        return stopwatch.seconds(() -> {
            try {
                work.run();
                return work;
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        });
    }

    @Override
    public String report(Figures figures) {
        Table table =
                new Table("Task", "Peer", "Its time", "lpc, one thread", "Two", "Times as fast", "Goal", "At least");
        for (SamplingJob job : JOBS) {
            double peer = figures.number(job.key("peer"));
            double own = figures.number(job.key("2"));
            table.add(
                    job.label,
                    (job.task == Task.QUDIT_EVENTS ? "sdim" : "Stim")
                            + figures.text(job.key("format"))
                                    .map(", `%s`"::formatted)
                                    .orElse(""),
                    Table.time(peer),
                    Table.time(figures.number(job.key("1"))),
                    Table.time(own),
                    Table.number(peer / own),
                    "" + job.goal,
                    "" + job.least);
        }
        return "Detection events at p = 0.001, unless a row says otherwise. Times are for one shot in a warm run, but for"
                + "\nthe 30 million shots (a whole process) and the error model. Stim"
                + figures.text("sampling.stim").orElse("") + " is its command line,\nand sdim is version "
                + figures.text("sampling.sdim").orElse("?") + ".\n\n" + table;
    }
}
