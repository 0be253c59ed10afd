package dev.lpc.formats.circuit;

import dev.lpc.English;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.PauliString;
import dev.lpc.algebra.PauliSyntaxException;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Suggestions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.spi.WrittenNumbers;
import dev.lpc.formats.spi.WrittenPauli;
import dev.lpc.formats.text.Piece;
import dev.lpc.process.NamedGate;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.NoiseStep.Chain;
import dev.lpc.process.NoiseStep.ChannelCase;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.ResetState;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads what follows the keyword and the tag of one step. */
final class StepParser {
    /** Stim's limit on the numbers of observables and sweep bits, so that every file can be converted. */
    private static final int MAX_INDEX = (1 << 24) - 1;

    private final StepScanner in;
    private final CircuitRegister register;
    private final Recorder recorder;
    private final Dimension dimension;

    StepParser(StepScanner in, CircuitRegister register, Recorder recorder) {
        this.in = in;
        this.register = register;
        this.recorder = recorder;
        this.dimension = recorder.dimension();
    }

    Step step(StepKeyword keyword) {
        return switch (keyword) {
            case M -> measure(z(qudit()), false);
            case MP -> measure(pauli(), false);
            case MR -> measure(basis(true), true);
            case R -> new Step.Reset(in.peek() == '(' ? axes() : axesFixing(basis(false)));
            case CORRECT -> controlled(pauli());
            case NOISE -> new NoiseStep.Fault(in.probability(), pauli(), Chain.NONE);
            case CHAIN -> new NoiseStep.Fault(in.probability(), pauli(), Chain.FIRST);
            case ELSE -> new NoiseStep.Fault(in.probability(), pauli(), Chain.OTHERWISE);
            case DEPOLARIZE -> new NoiseStep.Depolarize(in.probability(), targets());
            case CHANNEL -> channel(false);
            case HERALD -> channel(true);
            case DETECTOR -> new Step.Detector(optionalSum(), in.take("at") ? numbers() : List.of());
            case OBSERVABLE ->
                new Step.Observable(
                        index("the observable's number"),
                        optionalSum(),
                        in.take("with") ? pauli() : SparsePauli.identity(dimension));
            case TICK -> new Step.Tick(qudits());
            case GATE -> named();
            case SP -> pauliPhase();
            case POSITION -> new Remark.Position(qudit(), in.take("at") ? numbers() : List.of());
            case SHIFT -> new Remark.Shift(numbers());
            case FOREIGN_NOISE -> foreignNoise();
            case REPEAT -> throw new IllegalArgumentException("a block is more than a line");
        };
    }

    /** {@code ['misread' probability] ['as' name]} */
    private Step measure(SparsePauli pauli, boolean resets) {
        return new Step.Measure(
                pauli, in.take("misread") ? in.probability() : 0, resets, in.take("as") ? in.name() : "");
    }

    /** A qudit, which stands for its Z, or X, Y or Z on one qudit. */
    private SparsePauli basis(boolean allowsPhase) {
        if (in.atDigit() || in.atEnd()) return z(qudit());
        Piece start = in.here();
        SparsePauli pauli = pauli();
        if (ResetState.fixedBy(allowsPhase ? pauli.withPhase(0) : pauli).isPresent()) return pauli;
        throw in.since(start)
                .expected(
                        "a qudit, or X, Y or Z on one",
                        "For any other reset, give both Paulis, as in `R (X0, Z0*Z1)`.");
    }

    private QuditAxes axesFixing(SparsePauli pauli) {
        return ResetState.fixedBy(pauli).orElseThrow().axes(dimension, pauli.minQudits() - 1);
    }

    /** {@code 'if' (sum | 'sweep' '[' number ']')} */
    Step controlled(SparsePauli pauli) {
        in.expect("if");
        if (!in.take("sweep")) return new Step.Correct(pauli, sum());
        in.expect('[');
        int bit = index("the number of a sweep bit");
        in.expect(']');
        return new Step.Sweep(pauli, bit);
    }

    /** {@code targets [':' probability pauli (',' probability pauli)*]} */
    private Step channel(boolean isHeralded) {
        List<QuditAxes> targets = targets();
        List<ChannelCase> cases = new ArrayList<>();
        if (in.take(':')) {
            Piece start = in.here();
            double total = 0;
            do {
                double probability = in.probability();
                total += probability;
                cases.add(new ChannelCase(probability, dense(targets.size())));
            } while (in.take(','));
            WrittenNumbers.requireTotal(total, in.since(start));
        }
        return new NoiseStep.Channel(cases, targets, isHeralded);
    }

    private Pauli dense(int width) {
        Piece text = in.pauliText();
        PauliString string = parse(text);
        if (!string.isSparse() && string.qudits() == width) return string.toPauli(width);
        throw text.expected(
                "a dense Pauli on " + English.count(width, "qudit"), "A case has one item for each target.");
    }

    /** One or more qudits, each a number or its axes. */
    private List<QuditAxes> targets() {
        Piece start = in.here();
        List<QuditAxes> targets = new ArrayList<>();
        Set<Integer> plain = new LinkedHashSet<>();
        do {
            targets.add(in.peek() == '(' ? axes() : QuditAxes.of(dimension, anotherQudit(plain)));
        } while (in.atDigit() || in.peek() == '(');
        if (plain.size() < targets.size() && !commute(targets)) {
            throw in.since(start)
                    .refusal(
                            Kind.RANGE,
                            "these targets are not different qudits",
                            "The Paulis of each must commute with those of the others.");
        }
        return targets;
    }

    private static boolean commute(List<QuditAxes> targets) {
        List<SparsePauli> earlier = new ArrayList<>();
        for (QuditAxes target : targets) {
            for (SparsePauli other : earlier) {
                if (omega(other, target.x()) != 0 || omega(other, target.z()) != 0) return false;
            }
            earlier.addAll(List.of(target.x(), target.z()));
        }
        return true;
    }

    private static int omega(SparsePauli a, SparsePauli b) {
        int width = Math.max(a.minQudits(), b.minQudits());
        return a.toPauli(width).omega(b.toPauli(width));
    }

    /** {@code '(' pauli ',' pauli ')'} */
    private QuditAxes axes() {
        Piece start = in.here();
        in.expect('(');
        SparsePauli x = pauli();
        in.expect(',');
        SparsePauli z = pauli();
        in.expect(')');
        if (omega(z, x) == 1) return new QuditAxes(x, z);
        throw in.since(start)
                .refusal(
                        Kind.RANGE,
                        "these Paulis are not the X and the Z of a qudit",
                        "In `(x, z)`, `omega z x` must be 1, as in `(X0, Z0)`. Here it is " + omega(z, x) + ".");
    }

    private Step named() {
        Piece name = in.word();
        if (dimension.value() != 2) {
            throw name.refusal(Kind.RANGE, "`GATE` is only for qubits", "Write it in gates such as `F` and `SUM`.");
        }
        for (NamedGate gate : NamedGate.values()) {
            if (!name.is(gate.name()) && gate.aliases.stream().noneMatch(name::is)) continue;
            Set<Integer> targets = new LinkedHashSet<>();
            while (targets.size() < gate.circuit.qudits()) anotherQudit(targets);
            return new UnitaryStep.Named(gate, List.copyOf(targets));
        }
        List<String> known =
                Arrays.stream(NamedGate.values()).map(NamedGate::name).toList();
        throw name.expected(
                "one of Stim's gates", Suggestions.hint(name.text(), known).orElse(in.hint()));
    }

    /** {@code ['^' power] pauli} */
    private Step pauliPhase() {
        int power = in.take('^') ? reduced(sign() * in.digits("an integer power"), dimension.phaseOrder()) : 1;
        return new UnitaryStep.PauliPhase(pauli(), power);
    }

    /** {@code qudit [qudit] [':' probability*]} */
    private Step foreignNoise() {
        Set<Integer> targets = new LinkedHashSet<>();
        anotherQudit(targets);
        if (in.atDigit()) anotherQudit(targets);
        List<Double> probabilities = new ArrayList<>();
        if (in.take(':')) {
            Piece start = in.here();
            while (!in.atEnd()) probabilities.add(in.probability());
            WrittenNumbers.requireTotal(probabilities.stream().reduce(0.0, Double::sum), in.since(start));
        }
        return new Remark.ForeignNoise(probabilities, List.copyOf(targets));
    }

    private OutcomeSum optionalSum() {
        return in.atEnd() || "aAwW".indexOf(in.peek()) >= 0 ? OutcomeSum.ZERO : sum();
    }

    /** {@code '0' | ['-'] term (('+' | '-') term)*}, where a term is {@code [number '*'] outcome}. */
    private OutcomeSum sum() {
        List<OutcomeSum.Summand> terms = new ArrayList<>();
        do {
            long coefficient = sign();
            if (in.atDigit()) {
                Piece start = in.here();
                coefficient *= in.digits("a number");
                if (!in.take('*')) {
                    if (coefficient == 0) continue;
                    throw in.since(start)
                            .expected("an outcome", "A sum has no constant, and a multiple is like `2*m3`.");
                }
            }
            terms.add(new OutcomeSum.Summand(outcome(), reduced(coefficient, dimension.value())));
        } while (in.peek() == '+' || in.peek() == '-');
        return new OutcomeSum(terms);
    }

    /** {@code 'm' number | 'm' '[' ['-'] number ']'} */
    private long outcome() {
        Piece start = in.here();
        String hint = "The first outcome is `m0`, and the latest is `m[-1]`.";
        if (!in.takeLetter('m')) throw in.unexpected().expected("an outcome", hint);
        boolean inBrackets = in.take('[');
        boolean countsBack = inBrackets && in.take('-');
        long number = in.digits("the number of an outcome");
        if (inBrackets) in.expect(']');
        Piece place = in.since(start);
        if (countsBack && number == 0) throw place.expected("an outcome", hint);
        long index = countsBack ? -number : number;
        recorder.requireOutcome(index, place::span);
        return index;
    }

    private int sign() {
        if (in.take('-')) return -1;
        in.take('+');
        return 1;
    }

    /** The number as it is written if an int can hold it. */
    private static int reduced(long number, long order) {
        return (int) (number == (int) number ? number : number % order);
    }

    private int index(String what) {
        Piece start = in.here();
        long index = in.digits(what);
        if (index <= MAX_INDEX) return (int) index;
        throw in.since(start).refusal(Kind.RANGE, what + " may be " + MAX_INDEX + " at most", "Count them from 0.");
    }

    private List<Double> numbers() {
        List<Double> numbers = new ArrayList<>();
        while (!in.atEnd()) numbers.add(in.number());
        return numbers;
    }

    private SparsePauli z(int qudit) {
        return SparsePauli.single(dimension, qudit, 0, 1);
    }

    private int qudit() {
        Piece word = in.word();
        if (word.natural() < 0) throw word.expected("a qudit number", in.hint());
        return register.index(word);
    }

    private List<Integer> qudits() {
        List<Integer> qudits = new ArrayList<>();
        while (!in.atEnd()) qudits.add(qudit());
        return qudits;
    }

    private int anotherQudit(Set<Integer> listed) {
        Piece start = in.here();
        int qudit = qudit();
        if (listed.add(qudit)) return qudit;
        throw in.since(start).refusal(Kind.RANGE, "qudit " + qudit + " is listed twice", "List each qudit once.");
    }

    private SparsePauli pauli() {
        Piece text = in.pauliText();
        PauliString string = parse(text);
        SparsePauli pauli = string.toSparse();
        // `I0` is how the identity is written, also on no qudits.
        if (string.qudits() > 1 || !pauli.factors().isEmpty()) register.include(string.qudits() - 1, text);
        return pauli;
    }

    private PauliString parse(Piece text) {
        if (text.isEmpty()) throw text.expected("a Pauli", in.hint());
        try {
            return PauliString.parse(dimension, text.text());
        } catch (PauliSyntaxException e) {
            throw WrittenPauli.fault(text, e).refusal(Kind.SYNTAX, String.valueOf(e.getMessage()), WrittenPauli.FORMS);
        }
    }
}
