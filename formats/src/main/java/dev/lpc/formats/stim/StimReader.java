package dev.lpc.formats.stim;

import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.stim.Instruction.Category;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Piece;
import dev.lpc.formats.text.Text;
import dev.lpc.process.NamedGate;
import dev.lpc.process.ResetState;
import dev.lpc.synthesis.finish.PauliRotation;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the unitary of a Stim circuit. */
public final class StimReader {
    private static final int WIDEST_POWER = 4096;

    /** A name, a tag, arguments, then what targets and the start of a block are made of. */
    private static final String INSTRUCTION =
            "\\s*+(\\w++)(\\[[^]]*+])?+(\\([-+.,\\deE\\s]*+\\))?+(\\s++[!xyzXYZ]*+\\d[\\d\\s!*xyzXYZ]*+)?+\\s*+([{#].*+)?+";

    static final int MAX_NESTING = 100;
    private static final String REPEAT_EXAMPLE = "Start a block like `REPEAT 10 {`.";

    private final Recorder out;
    private final TsimTags tags;

    /** The first lines of the open blocks, innermost first. */
    private final Deque<Piece> headers = new ArrayDeque<>();

    private boolean empty = true;

    private StimReader(Recorder out, Consumer<Diagnostic> warnings) {
        this.tags = new TsimTags(warnings);
        this.out = out;
    }

    public static boolean recognizes(Text text) {
        List<Line> first = text.firstLines(1);
        if (first.isEmpty()) {
            return false;
        }
        Matcher line = Pattern.compile(INSTRUCTION).matcher(first.get(0).text());
        return line.matches() && Instruction.find(line.group(1)) != null;
    }

    public static Content read(Text text, ReadOptions options) throws IOException {
        Recorder recorder = Recorder.ofQubits(options, text.start());
        recorder.limitPowersTo(WIDEST_POWER);
        StimReader reader = new StimReader(recorder, options.warnings());
        text.forEachLine(reader::read);
        if (!reader.headers.isEmpty()) {
            throw reader.headers
                    .element()
                    .refusal(Kind.SYNTAX, "this block is never closed", "Add its `}`. The file may be cut off.");
        }
        if (reader.empty) {
            throw text.refusal(
                    "this file holds no circuit", "A Stim circuit has one instruction a line, like `CX 0 1`.");
        }
        return recorder.finish();
    }

    /** {@code (instruction | 'REPEAT' count '{' | '}')*}. An instruction runs to the end of the line or to a brace. */
    private void read(Line line) {
        // Further down, a comment such as `# data 0 1` is more likely a heading than an encoder's list of inputs.
        if (line.number() == 1 && line.text().strip().startsWith("#")) {
            out.comment(line.text().strip().substring(1));
        }
        StimScanner scanner = new StimScanner(line);
        while (!scanner.atEnd()) {
            empty = false;
            if (scanner.take('}')) {
                close(scanner.taken());
            } else {
                instruction(scanner.name(), scanner);
            }
        }
    }

    private void instruction(Piece name, StimScanner scanner) {
        Piece tag = scanner.tag();
        Instruction instruction = Instruction.named(name);
        tags.check(name, instruction, tag);
        Category category = instruction.category();
        out.at(name::span);
        arguments(name, category, scanner);
        switch (category) {
            case REPEAT -> repeat(name, scanner);
            case NOISE ->
                throw name.refusal(
                        Kind.NOT_CLIFFORD,
                        name.quoted() + " is noise, not a unitary",
                        "Remove the noise. In Python, `circuit.without_noise()` does that.");
            case RECORD ->
                throw name.refusal(
                        Kind.NOT_CLIFFORD,
                        name.quoted() + " is about measurement results, which a unitary does not have",
                        "Keep only the gates of the part that you want to read.");
            default -> {
                while (scanner.hasTarget()) apply(name, instruction, scanner);
            }
        }
    }

    /** Applies an instruction to its next target, or pair of targets. */
    private void apply(Piece name, Instruction instruction, StimScanner scanner) {
        switch (instruction.category()) {
            case GATE -> gate(name, instruction.gate(), scanner);
            case IDLE -> gate(name, name.is("II_ERROR") ? NamedGate.II : NamedGate.I, scanner);
            case PRODUCT_PHASE ->
                PauliRotation.circuit(product(scanner), 1).gates().forEach(out::gate);
            case PRODUCT_PHASE_INVERSE ->
                PauliRotation.circuit(product(scanner), -1).gates().forEach(out::gate);
            case RESET -> reset(name, scanner.target(), false);
            case MEASURE_AND_RESET -> reset(name, uninverted(scanner.target()), true);
            case MEASURE -> measure(name, scanner.target());
            case MEASURE_PAIRS -> measurePair(name, scanner);
            case MEASURE_PRODUCTS -> out.measure(product(scanner));
            default -> throw scanner.target().refusal(Kind.SYNTAX, name.quoted() + " takes no targets", "Remove them.");
        }
    }

    private static void arguments(Piece name, Category category, StimScanner scanner) {
        Piece arguments = scanner.arguments();
        boolean allowed = switch (category) {
            case GATE, PRODUCT_PHASE, PRODUCT_PHASE_INVERSE, REPEAT, RESET -> false;
            default -> true;
        };
        if (arguments != null && !allowed) {
            throw arguments.refusal(
                    Kind.SYNTAX,
                    name.quoted() + " takes no arguments",
                    category == Category.RESET
                            ? "In Stim it is a reset. The rotations are `S`, `Z` and `S_DAG`."
                            : "Write what it acts on after a blank, without brackets.");
        }
    }

    private void gate(Piece name, NamedGate gate, StimScanner scanner) {
        Piece target = scanner.target();
        int first = StimScanner.qubit(target);
        int[] qubits = gate.circuit.qudits() == 1
                ? new int[] {first}
                : new int[] {first, other(name, first, partner(name, target, scanner))};
        for (int qubit : qubits) {
            out.widen(qubit + 1L);
            if (gate.circuit.size() > 0) out.touch(qubit);
        }
        for (Operation part : gate.circuit.gates()) {
            out.gate(part.on(qubits));
        }
    }

    private static Piece partner(Piece name, Piece first, StimScanner scanner) {
        if (!scanner.hasTarget()) {
            throw first.refusal(
                    Kind.SYNTAX,
                    name.quoted() + " acts on pairs of qubits, and the last target has no partner",
                    "Give it an even number of targets. The file may be cut off.");
        }
        return scanner.target();
    }

    private static int other(Piece name, int first, Piece second) {
        int qubit = StimScanner.qubit(second);
        if (qubit == first) {
            throw second.refusal(
                    Kind.RANGE, name.quoted() + " has qubit " + first + " twice", "Give it two different qubits.");
        }
        return qubit;
    }

    private SparsePauli product(StimScanner scanner) {
        PauliProduct product = PauliProduct.read(scanner);
        product.qubits().forEach(qubit -> out.widen(qubit + 1L));
        return product.pauli();
    }

    private void repeat(Piece name, StimScanner scanner) {
        Piece count = scanner.word();
        if (count.natural() < 0) {
            throw count.expected("a number of repetitions", REPEAT_EXAMPLE);
        }
        long times = repetitions(count);
        if (!scanner.take('{')) {
            throw scanner.target().expected("`{`", REPEAT_EXAMPLE);
        }
        Piece header = name.line().piece(name.start(), count.end());
        if (headers.size() == MAX_NESTING) {
            throw header.refusal(
                    Kind.LIMIT,
                    "`REPEAT` blocks are nested more than " + MAX_NESTING + " deep",
                    "Join blocks by multiplying their counts.");
        }
        headers.push(header);
        out.at(header::span).beginRepeat(times);
    }

    private void close(Piece brace) {
        if (headers.poll() == null) {
            throw brace.refusal(Kind.SYNTAX, "this `}` closes no block", "Remove it, or start a block: `REPEAT 2 {`.");
        }
        out.endRepeat();
    }

    private static long repetitions(Piece count) {
        try {
            long times = Long.parseLong(count.text());
            if (times > 0) return times;
        } catch (NumberFormatException tooLarge) {
            throw count.refusal(Kind.RANGE, "a block must repeat fewer than 2^63 times", "Nest two blocks.");
        }
        throw count.refusal(Kind.RANGE, "a block must repeat at least once", "Remove the block.");
    }

    private void reset(Piece name, Piece target, boolean isMeasured) {
        ResetState state = switch (Instruction.basis(name)) {
            case 'X' -> ResetState.PLUS;
            case 'Y' -> ResetState.PLUS_I;
            default -> ResetState.ZERO;
        };
        out.reset(StimScanner.qubit(target), state, isMeasured);
    }

    private void measurePair(Piece name, StimScanner scanner) {
        Piece first = scanner.target();
        int qubit = StimScanner.qubit(uninverted(first));
        Piece second = partner(name, uninverted(first), scanner);
        other(name, qubit, uninverted(second));
        measure(name, first, second);
    }

    /** Measures the product of the instruction's letter on the targets. */
    private void measure(Piece name, Piece... targets) {
        PauliProduct product = new PauliProduct();
        for (Piece target : targets) {
            product.multiply(
                    Instruction.basis(name),
                    StimScanner.qubit(uninverted(target)),
                    target.text().startsWith("!"));
        }
        out.measure(product.pauli());
    }

    private static Piece uninverted(Piece target) {
        return target.text().startsWith("!") ? target.line().piece(target.start() + 1, target.end()) : target;
    }
}
