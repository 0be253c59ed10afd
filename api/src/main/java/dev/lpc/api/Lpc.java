package dev.lpc.api;

import dev.lpc.Internal;
import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.eval.Limits;
import dev.lpc.files.FileStore;
import dev.lpc.formats.Format;
import dev.lpc.formats.codes.CodeReader;
import dev.lpc.formatter.Formatted;
import dev.lpc.formatter.Formatter;
import dev.lpc.process.noise.NoiseModel;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.LogicalState;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The compiler: reads programs, circuits and tableaux, and writes them in any format. It gives the same results as the
 * command line with the same settings. Immutable, so each {@code with} method returns a new one.
 *
 * <pre>{@code
 * Lpc lpc = Lpc.standard();
 * Specification encoder = lpc.read(Path.of("steane.lpc"));
 * String stim = lpc.toText(encoder, FileFormat.STIM);
 * }</pre>
 *
 * <p>The {@code read} methods take a file, and the {@code parse} methods the text itself. Every method that reads,
 * synthesizes or writes throws an {@link LpcException} if the input is at fault, a file cannot be read or written, the
 * format cannot hold the result, the device cannot run it, or the stack or the heap runs out. Interrupting a thread
 * ends its call with a {@code limit} error, and leaves it interrupted.
 */
public final class Lpc {
    private final Options options;

    private Lpc(Options options) {
        this.options = options;
    }

    /** The compiler with the command line's defaults. */
    public static Lpc standard() {
        return new Lpc(new Options());
    }

    /** Sets the dimension, as {@code -d} does. It overrides a program's own, and must agree with another file's. */
    public Lpc withDimension(Dimension dimension) {
        return with(copy -> copy.dimension = Objects.requireNonNull(dimension));
    }

    /**
     * Sets the folder that relative paths start from, by default the working folder. That includes {@code import} and
     * {@code load} in a string. Those in a file start from that file's folder. Paths may lead out of either.
     */
    public Lpc withFolder(Path folder) {
        return with(copy -> copy.files = new FileStore(Objects.requireNonNull(folder), options.files.inMemory()));
    }

    /** Keeps a file in memory, where reading, {@code import} and {@code load} find it before any on disk. */
    public Lpc withFile(Path name, String text) {
        return with(
                copy -> copy.files = options.files.with(Objects.requireNonNull(name), Objects.requireNonNull(text)));
    }

    /** Stops an evaluation after this positive number of steps, as {@code --max-steps} does. */
    public Lpc withMaxSteps(long steps) {
        return withLimits(steps, options.limits.depth(), options.limits.qudits());
    }

    /** Stops an evaluation whose calls nest to this positive depth, as {@code --max-depth} does. */
    public Lpc withMaxDepth(int depth) {
        return withLimits(options.limits.steps(), depth, options.limits.qudits());
    }

    /** Stops an evaluation that needs more than this positive number of qudits, as {@code --max-qudits} does. */
    public Lpc withMaxQudits(int qudits) {
        return withLimits(options.limits.steps(), options.limits.depth(), qudits);
    }

    /** Sets what finds circuits, and with it the effort, objective, device, entangler, seed and listener for progress. */
    public Lpc withSynthesizer(Synthesizer synthesizer) {
        return with(copy -> copy.synthesizer = Objects.requireNonNull(synthesizer));
    }

    /** Lets synthesis choose the images that a partial definition leaves open, as {@code --free} does. */
    public Lpc withFreeSynthesis(boolean free) {
        return with(copy -> copy.free = free);
    }

    /** Reads all of a file that is a Clifford between resets and measurements, as {@code --keep-measurements} does. */
    public Lpc withKeptMeasurements(boolean keeps) {
        return with(copy -> copy.keepsMeasurements = keeps);
    }

    /** Reads a Clifford circuit with its barriers, which no gate then crosses, as {@code --keep-barriers} does. */
    public Lpc withKeptBarriers(boolean keeps) {
        return with(copy -> copy.keepsBarriers = keeps);
    }

    /** Whether a process is written with its detectors and observables. False is {@code --no-detectors}. */
    public Lpc withKeptDetectors(boolean keeps) {
        return with(copy -> copy.keepsDetectors = keeps);
    }

    /** Whether a process keeps its own noise when it is written, compared or sampled. False is {@code --noiseless}. */
    public Lpc withNoise(boolean hasNoise) {
        return with(copy -> copy.noise = new NoiseChoice(!hasNoise, copy.noise.model()));
    }

    /**
     * Adds noise to every process that is written, sampled or analysed, as {@code --noise} does.
     *
     * @param model such as {@code uniform:0.001} or {@code si1000:0.001}
     * @throws IllegalArgumentException if there is no such model
     */
    public Lpc withNoiseModel(String model) {
        return with(copy -> copy.noise = new NoiseChoice(copy.noise.strips(), NoiseModel.parse(model)));
    }

    /** Makes {@link FileFormat#SLICES} show the region of a detector or observable, such as {@code D5} or {@code L0}. */
    public Lpc withRegion(String name) {
        return with(copy -> copy.region = Objects.requireNonNull(name));
    }

    /** Adds the missing detectors to every process that is written, sampled or analysed, as {@code --find-detectors} does. */
    public Lpc withFoundDetectors(boolean finds) {
        return with(copy -> copy.findsDetectors = finds);
    }

    /** Wraps {@link FileFormat#TEXT} at this positive number of characters. The default is 100. */
    public Lpc withTextWidth(int characters) {
        if (characters < 1) {
            throw new IllegalArgumentException("a line must have at least 1 character, not " + characters);
        }
        return with(copy -> copy.width = characters);
    }

    /** Reads a program. Its own faults are reported when it is checked, compiled or evaluated. */
    public LpcProgram readProgram(Path file) {
        return run(call -> new Reading(call).program(Input.of(file)));
    }

    /** The program with no definitions of its own, for an expression such as {@code cz . (qft ** qft)}. */
    public LpcProgram prelude() {
        return parseProgram("");
    }

    /** Reads the text of a program. */
    public LpcProgram parseProgram(String text) {
        return run(call -> new Reading(call).program(Input.ofText(text).as(Format.LPC)));
    }

    /** Reads a circuit, a tableau, or the {@code main} of a program. The extension, else the content, says which. */
    public Specification read(Path file) {
        return pipeline().read(Input.of(file));
    }

    /** Reads a file in a given format, as {@code --from} does. */
    public Specification read(Path file, FileFormat format) {
        return pipeline().read(Input.of(file).as(format.row()));
    }

    /** Reads the text of a circuit, a tableau, or a program that defines {@code main}. Its first lines say which. */
    public Specification parse(String text) {
        return pipeline().read(Input.ofText(text));
    }

    /** Reads a text in a given format. */
    public Specification parse(String text, FileFormat format) {
        return pipeline().read(Input.ofText(text).as(format.row()));
    }

    /** Reads a stabilizer code from Pauli strings or a check matrix, in any form that {@code lpc code} takes. */
    public Code readCode(Path file) {
        return pipeline().readCode(new CodeInput(Input.of(file), null));
    }

    /** Reads a CSS code from its X checks and its Z checks, as {@code --hx} and {@code --hz} do. */
    public Code readCode(Path hx, Path hz) {
        return pipeline().readCode(new CodeInput(Input.of(hx), Input.of(hz)));
    }

    /** Reads the text of a stabilizer code, such as one generator a line. */
    public Code parseCode(String text) {
        return pipeline().readCode(new CodeInput(Input.ofText(text), null));
    }

    /**
     * The code of these generators.
     *
     * @throws IllegalArgumentException if there is none, they are on no qudits, or they differ in dimension or width
     */
    public Code code(List<Pauli> generators) {
        if (generators.isEmpty()) throw new IllegalArgumentException("a code needs at least one generator");
        if (generators.get(0).qudits() == 0) throw new IllegalArgumentException("a code needs at least one qudit");
        return run(call -> new Code(CodeReader.of(generators, Span.NOWHERE), Origin.JAVA, call));
    }

    /** Compares two Cliffords, circuits, encoders or processes, as {@code lpc equiv} does. */
    public Equivalence compare(Specification first, Specification second) {
        return compare(first, second, Tolerance.NONE);
    }

    /** Compares two processes with all their outcomes forgotten, as {@code lpc equiv --up-to outcomes} does. */
    public Equivalence compareUpToOutcomes(Specification first, Specification second) {
        return compare(first, second, Tolerance.OUTCOMES);
    }

    private Equivalence compare(Specification first, Specification second, Tolerance terms) {
        return Comparing.compare(new VerdictText("the first", "the second"), first, second, terms, options);
    }

    /** Requires every detector and observable to be fixed without noise, as {@code lpc check} does. */
    public void check(Specification specification) {
        run(call -> {
            specification.requireFixed();
            return specification;
        });
    }

    /** What a Clifford or a process does to Paulis, as {@code lpc flows} tells. No step of its file is left out. */
    public ProcessFlows flows(Specification specification) {
        return pipeline().flowsOf(specification);
    }

    /** The outcomes of a process, as {@code lpc sample} draws them. No step of its file is left out. */
    public Sampling outcomes(Specification specification) {
        return pipeline().samplingOf(specification, false);
    }

    /** Its detection events and then the flips of its observables, as {@code lpc sample --detectors} draws them. */
    public Sampling detectionEvents(Specification specification) {
        return pipeline().samplingOf(specification, true);
    }

    /** The detector error model of a process, as {@code lpc errors} gives it. */
    public DetectorErrorModel errors(Specification specification) {
        return pipeline().errorsOf(specification, false);
    }

    /** The same on qubits with each error split for matching, as by {@code --decompose}. */
    public DetectorErrorModel decomposedErrors(Specification specification) {
        return pipeline().errorsOf(specification, true);
    }

    /** The fewest faults that change an observable and no detector, as {@code lpc distance} finds them. */
    public FaultDistance distance(Specification specification, Effort effort) {
        return pipeline().distanceOf(specification, Objects.requireNonNull(effort));
    }

    /** The text of a program in the standard layout, as {@code lpc fmt} writes it. */
    public String format(String program) {
        Source source = Source.of("<string>", Objects.requireNonNull(program));
        return Call.interruptibly(options, call -> {
            Formatted formatted = Formatter.format(source);
            call.accept(formatted.diagnostics());
            return formatted.text().orElseThrow();
        });
    }

    /** The verified circuit that {@code lpc compile} writes. One that was given is optimized, and never made worse. */
    public Circuit synthesize(Specification specification) {
        return run(call -> new Writing(call).synthesize(specification, Format.CIRCUIT));
    }

    /** The verified circuit of {@code lpc code encode}. {@link Code#verify} gives its logical operators. */
    public Circuit encoder(Code code, LogicalState state) {
        return run(call -> new Writing(call).synthesize(CodeTask.encoder(code, Objects.requireNonNull(state))));
    }

    /** The verified circuit of {@code lpc code syndrome}: an ancilla for each generator, then the code's qudits. */
    public Circuit syndromeCircuit(Code code) {
        return run(call -> new Writing(call).synthesize(CodeTask.syndrome(code, false, false)));
    }

    /**
     * The verified experiment of {@code lpc code memory}: an ancilla for each generator, then the code's qudits. It has
     * no noise until it is written, sampled or analysed with a {@linkplain #withNoiseModel model}.
     */
    public Specification memory(Code code, long rounds, MemoryBasis basis) {
        Objects.requireNonNull(basis);
        return Call.interruptibly(options, call -> new CodeMemory(code, rounds, basis, call).specification());
    }

    /** A verified circuit that acts on a code's logical qudits as a gate, as {@code lpc code realize} writes it. */
    public Circuit realize(Code code, Specification gate) {
        return run(call -> new Writing(call).synthesize(CodeTask.logicalGate(code, gate)));
    }

    /** What {@code lpc compile --to} prints. A format of circuits gets a {@linkplain #synthesize synthesized} one. */
    public String toText(Specification specification, FileFormat format) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        pipeline().write(specification, Destination.of(text, format.row()));
        return text.toString(StandardCharsets.UTF_8);
    }

    /** A Clifford in a format. A format of circuits gets a synthesized one. */
    public String toText(Clifford clifford, FileFormat format) {
        return toText(Specification.of(clifford), format);
    }

    /** A circuit in a format, gate for gate and with no search. A format of tableaux gets its Clifford. */
    public String toText(Circuit circuit, FileFormat format) {
        return withKeptGates().toText(Specification.of(circuit), format);
    }

    /** Writes a file in the format that its extension stands for. There must be one. */
    public void write(Specification specification, Path file) {
        Format format = run(call -> Format.ofFileName(file.toString())
                .orElseThrow(() ->
                        new UsageException("no format has the extension of " + file, "Give `write` a `FileFormat`.")));
        pipeline().write(specification, Destination.of(file, format, options.files));
    }

    /**
     * Writes {@link #toText(Specification, FileFormat)} as UTF-8. Every {@code write} replaces its file only on success.
     * It refuses a file that is part of the specification's program, or is loaded by it.
     */
    public void write(Specification specification, Path file, FileFormat format) {
        pipeline().write(specification, Destination.of(file, format.row(), options.files));
    }

    /** Writes a Clifford in the format that the file's extension stands for. */
    public void write(Clifford clifford, Path file) {
        write(Specification.of(clifford), file);
    }

    /** Writes {@link #toText(Clifford, FileFormat)} as UTF-8. */
    public void write(Clifford clifford, Path file, FileFormat format) {
        write(Specification.of(clifford), file, format);
    }

    /** Writes a circuit, gate for gate, in the format that the file's extension stands for. */
    public void write(Circuit circuit, Path file) {
        withKeptGates().write(Specification.of(circuit), file);
    }

    /** Writes {@link #toText(Circuit, FileFormat)} as UTF-8. */
    public void write(Circuit circuit, Path file, FileFormat format) {
        withKeptGates().write(Specification.of(circuit), file, format);
    }

    /**
     * The same compiler, with what only the command line needs.
     *
     * @hidden
     */
    @Internal
    public Pipeline pipeline() {
        return new Pipeline(options);
    }

    private Lpc withKeptGates() {
        return with(copy -> copy.keepsGates = true);
    }

    private Lpc withLimits(long steps, int depth, int qudits) {
        long least = Math.min(steps, Math.min(depth, qudits));
        if (least < 1) throw new IllegalArgumentException("a limit must be at least 1, not " + least);
        return with(copy -> copy.limits = new Limits(steps, depth, qudits));
    }

    private Lpc with(Consumer<Options> change) {
        return new Lpc(options.changed(change));
    }

    private <T> T run(Function<Call, T> work) {
        return Call.run(options, work);
    }
}
