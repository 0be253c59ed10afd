package dev.lpc.bench.speed;

import dev.lpc.bench.common.Hardware;
import dev.lpc.bench.common.ResultsPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that measures time and memory. */
@Command(name = "speed", description = "Time lpc beside Stim, store the figures, and write them into bench/README.md.")
public final class Speed implements Callable<Integer> {
    private static final int BUDGETS_FOR_A_PROCESS = 5;

    enum SpeedPart {
        QUBITS,
        QUDITS,
        MEMORY,
        PROGRAMS,
        SPARSE,
        PROCESSES,
        SAMPLING;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--only",
            split = ",",
            description = "Some of qubits, qudits, memory, programs, sparse, processes and sampling.")
    List<SpeedPart> parts = new ArrayList<>();

    @Option(
            names = "--sizes",
            split = ",",
            defaultValue = "2,8,64,256,1024,4096",
            description = "Numbers of qubits. The default is ${DEFAULT-VALUE}.")
    List<Integer> sizes = new ArrayList<>();

    @Option(names = "--qudits", description = "The number of qudits. The default is ${DEFAULT-VALUE}.")
    int qudits = 1024;

    @Option(names = "--seconds", description = "How long to repeat each call. The default is ${DEFAULT-VALUE}.")
    double seconds = 0.2;

    @Option(
            names = "--python",
            description = "The Python that imports stim, or sdim for sampling. The default is ${DEFAULT-VALUE}.")
    String python = "python3";

    @Option(names = "--stim", description = "Stim's command line, for sampling. The default is ${DEFAULT-VALUE}.")
    String stim = "stim";

    @Option(names = "--stim-build", paramLabel = "FLAGS", description = "Stim's compiler flags, for the page.")
    String stimBuild = "";

    @Option(names = "--print-only", description = "Store nothing, and leave the page alone.")
    boolean printOnly;

    @Option(names = "--stored", description = "Measure nothing: report the stored figures.")
    boolean stored;

    @Option(names = "--root", description = "The root of the checkout. The default is the current folder.")
    Path root = Path.of("");

    @Override
    public Integer call() throws IOException {
        if (qudits < 2 || sizes.stream().anyMatch(n -> n < 2)) throw new IllegalArgumentException("sizes start at 2");
        Path file = root.resolve("bench/speed.csv");
        Path page = root.resolve(ResultsPage.PATH);
        if (!Files.exists(page)) throw new IOException("found no " + page + "; give the checkout with --root");
        Figures figures = Figures.read(file);
        for (SpeedPart part : parts.isEmpty() ? List.of(SpeedPart.values()) : parts) {
            if (!stored) measure(part, figures);
            System.out.print(report(part, figures));
            if (printOnly) continue;
            figures.write(file);
            ResultsPage.replace(
                    root,
                    "results",
                    Stream.of(SpeedPart.values())
                            .map(each -> report(each, figures))
                            .collect(Collectors.joining()));
        }
        return 0;
    }

    private Section section(SpeedPart part) {
        Stopwatch stopwatch = new Stopwatch(seconds);
        Stopwatch patient = new Stopwatch(BUDGETS_FOR_A_PROCESS * seconds);
        return switch (part) {
            case QUBITS -> new QubitTimings(sizes.stream().distinct().sorted().toList(), stopwatch, python, stimBuild);
            case QUDITS -> new QuditTimings(qudits, stopwatch);
            case MEMORY -> new Memory();
            case PROGRAMS -> new Programs(root, patient, python);
            case SPARSE ->
                new CommandTimings(
                        "Sparse input",
                        part.word(),
                        SparseInputs.COMMANDS,
                        scratch -> SparseInputs.files(),
                        root,
                        patient);
            case PROCESSES ->
                new CommandTimings(
                        "Processes",
                        part.word(),
                        LargeProcesses.COMMANDS,
                        scratch -> LargeProcesses.files(new MemoryFiles(root, scratch)),
                        root,
                        patient);
            case SAMPLING -> new SamplingTimings(root, patient, stim, stimBuild, python);
        };
    }

    private void measure(SpeedPart part, Figures figures) throws IOException {
        System.err.println("bench: measuring " + part.word());
        figures.clear(part.word());
        figures.put(part.word() + ".machine", Hardware.describe());
        figures.put(part.word() + ".seconds", Double.toString(seconds));
        Path scratch = Files.createTempDirectory("lpc-speed");
        try {
            section(part).measure(figures, scratch);
        } finally {
            delete(scratch);
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** Empty for a part that was never measured. */
    private String report(SpeedPart part, Figures figures) {
        Section section = section(part);
        String command =
                "bench/run speed --only " + part.word() + " --seconds " + figures.number(part.word() + ".seconds");
        return figures.text(part.word() + ".machine")
                .map(machine -> "### " + section.title() + "\n\nFrom `" + command + "` on " + machine + ".\n\n"
                        + section.report(figures))
                .orElse("");
    }
}
