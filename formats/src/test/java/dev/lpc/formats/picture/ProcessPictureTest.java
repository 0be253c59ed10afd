package dev.lpc.formats.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Glyphs;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.Format;
import dev.lpc.formats.picture.layout.CircuitLayout;
import dev.lpc.formats.picture.layout.PictureRow.SymbolColumn;
import dev.lpc.formats.picture.layout.QuditPlaces;
import dev.lpc.formats.picture.layout.QuditPlaces.Spot;
import dev.lpc.formats.picture.layout.StepSymbol;
import dev.lpc.formats.picture.layout.StepSymbol.Role;
import dev.lpc.formats.picture.layout.TimeSlice;
import dev.lpc.formats.picture.layout.WireMark;
import dev.lpc.formats.spi.Content;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.testing.RandomProcesses;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

class ProcessPictureTest {
    private static final Pattern FOLDED_NAME = Pattern.compile("([mD])\\[([^]]*)]");

    static List<QuantumProcess> processes() {
        int[] dimensions = {2, 2, 3, 4, 6, 12};
        return IntStream.range(0, 24)
                .mapToObj(seed -> RandomProcesses.annotated(
                                Dimension.of(dimensions[seed % 6]), 1 + seed % 5, 25, new Random(seed))
                        .inGates())
                .toList();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("processes")
    void everyPictureIsWellFormed(QuantumProcess process) throws IOException {
        for (Format format : List.of(Format.SVG, Format.SLICES, Format.HTML)) {
            assertThat(Pictures.all(Pictures.parse(draw(format, process)), "text"))
                    .isNotEmpty();
        }
        String tex = draw(Format.QUANTIKZ, process);
        assertThat(count(tex, '{')).isEqualTo(count(tex, '}'));
        for (String row : draw(Format.TEXT, process).split("\n\n", -1)) {
            assertThat(row.lines()).allMatch(line -> Glyphs.width(line) <= 100);
        }
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("processes")
    void columnsKeepTheOrderOfSteps(QuantumProcess process) {
        CircuitLayout layout = new CircuitLayout(process);
        IdentityHashMap<StepSymbol, Integer> columnOf = new IdentityHashMap<>();
        List<SymbolColumn> columns =
                layout.fold(Integer.MAX_VALUE, 0, symbol -> 1).get(0).columns();
        for (int i = 0; i < columns.size(); i++) {
            for (StepSymbol symbol : columns.get(i).symbols()) columnOf.put(symbol, i);
        }
        List<StepSymbol> symbols = layout.symbols();
        assertThat(columnOf).hasSameSizeAs(symbols);
        for (int later = 0; later < symbols.size(); later++) {
            StepSymbol b = symbols.get(later);
            for (StepSymbol a : symbols.subList(0, later)) {
                boolean isControl =
                        a.subject().matches("m\\d+") && b.subject().matches(".*\\b" + a.subject() + "\\b.*");
                if (a.divides() || b.divides() || isControl || !Collections.disjoint(wires(a), wires(b))) {
                    assertThat(columnOf.get(a)).isLessThan(columnOf.get(b));
                } else if (a.top() <= b.bottom() && b.top() <= a.bottom()) {
                    assertThat(columnOf.get(a)).isNotEqualTo(columnOf.get(b));
                }
            }
        }
    }

    private static List<Integer> wires(StepSymbol symbol) {
        return symbol.marks().stream().map(WireMark::wire).toList();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("processes")
    void namesInARepeatAreThoseOfItsRounds(QuantumProcess process) {
        List<PlacedStep> unfolded = new ArrayList<>();
        Steps.unfold(process.steps(), 100_000, "A test", unfolded::add);
        assertThat(names(new CircuitLayout(process).symbols(), List.of()))
                .isEqualTo(names(new CircuitLayout(process.with(unfolded)).symbols(), List.of()));
    }

    /** What the symbols say of outcomes and detectors, with each repeat read once for each of its rounds. */
    private static List<String> names(List<StepSymbol> symbols, List<Integer> rounds) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < symbols.size(); i++) {
            StepSymbol symbol = symbols.get(i);
            if (symbol.role() == Role.REPEAT_START) {
                int start = i + 1;
                int open = 1;
                while (open > 0) {
                    Role role = symbols.get(++i).role();
                    open += role == Role.REPEAT_START ? 1 : role == Role.REPEAT_END ? -1 : 0;
                }
                int count = Integer.parseInt(symbol.subject().replaceAll("×(\\d+).*", "$1"));
                for (int round = 0; round < count; round++) {
                    List<Integer> inner = new ArrayList<>(rounds);
                    inner.add(round);
                    names.addAll(names(symbols.subList(start, i), inner));
                }
            } else if (symbol.subject().contains("m")) {
                names.add(FOLDED_NAME
                        .matcher(symbol.marks().get(0).letter() + " " + symbol.subject())
                        .replaceAll(name -> name.group(1) + value(name.group(2), rounds)));
            }
        }
        return names;
    }

    private static int value(String sum, List<Integer> rounds) {
        int value = 0;
        for (String term : sum.split("\\+", -1)) {
            int depth = "ijk".indexOf(term.charAt(term.length() - 1));
            String digits = term.replaceAll("\\D", "");
            value += (digits.isEmpty() ? 1 : Integer.parseInt(digits)) * (depth < 0 ? 1 : rounds.get(depth));
        }
        return value;
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("processes")
    void slicesShowEachOperationOnceAndNoneOnTopOfAnother(QuantumProcess process) {
        List<StepSymbol> shown = new ArrayList<>();
        for (TimeSlice slice : TimeSlice.of(process)) {
            shown.addAll(slice.symbols());
            assertThat(slice.symbols().stream()
                            .filter(symbol -> symbol.role() == Role.OPERATION
                                    && symbol.marks().size() < 3)
                            .flatMap(symbol -> wires(symbol).stream()))
                    .doesNotHaveDuplicates();
        }
        assertThat(shown)
                .containsExactlyInAnyOrderElementsOf(new CircuitLayout(process)
                        .symbols().stream()
                                .filter(symbol -> symbol.role() == Role.OPERATION || symbol.role() == Role.NOISE)
                                .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            H 0 1 2                                                        | 0,0 0,1 0,2
            H 4                                                            | 0,0 1,0 2,0 0,1 1,1
            Q(5) 0; Q(-1) 1; Q(1) 2                                        | 3,0 0,0 1,0
            Q(0, 0) 0; Q(0, 0.5) 1; H 3                                    | 0,0 0,1 0,2.5
            Q(0, 0, 7) 0; Q(1, 0, 8) 1                                     | 0,0 1,0
            Q(0, 0, 0) 0; Q(1, 0, 0) 1; Q(0, 0, 1) 2                       | 0,0 1,0 2.5,0
            Q(0, 0) 0; Q(0, 0) 1; Q(1, 0) 2                                | 0,0 1,0 3,0
            Q(0) 0; Q(1e-9) 1; Q(1e300) 2                                  | 0,0 1,0 2,0
            Q(0) 0; Q(1) 1; REPEAT 3 {; Q(1) 2; SHIFT_COORDS(1); }; Q(2) 3 | 0,0 1,0 3,0 5,0
            """)
    void placesQuditsByTheirCoordinates(String stim, String expected) throws IOException {
        String text = stim.replace("Q(", "QUBIT_COORDS(").replace("; ", "\n");
        Map<Integer, Spot> spots = QuditPlaces.of(Pictures.read("a.stim", text).asProcess());
        assertThat(spots.values().stream()
                        .map(spot -> ((float) spot.x() + "," + (float) spot.y()).replace(".0", ""))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void commutingProductsShareAPanelWhereTheirFactorsAgree() throws IOException {
        String stim = "MPP X0*X1*X2*X3 Z0*Z1*Z2*Z3 X2*X3*X4*X5 Z2*Z3*Z4*Z5 X5*X6*X7\nTICK\n";
        assertThat(TimeSlice.of(Pictures.read("a.stim", stim).asProcess()).stream()
                        .map(slice -> slice.symbols().stream()
                                .map(StepSymbol::subject)
                                .toList()))
                .containsExactly(List.of("m0", "m2"), List.of("m1", "m3"), List.of("m4"));
    }

    @Test
    void usersTextStaysText() throws IOException {
        String markup = "</text><script>&\\input{a}%$\033[2J\n";
        Step measure = new Step.Measure(SparsePauli.single(Dimension.QUBIT, 0, 0, 1), 0, false, markup);
        List<PlacedStep> tagged = List.of(measure, Step.Tick.ALL, Step.Repeat.of(2, measure)).stream()
                .map(step -> new PlacedStep(step, markup, () -> Span.NOWHERE))
                .toList();
        QuantumProcess process = QuantumProcess.of(Dimension.QUBIT, 1).with(tagged);
        for (Format format : List.of(Format.SVG, Format.SLICES, Format.HTML)) {
            Element picture = Pictures.parse(draw(format, process));
            assertThat(Pictures.all(picture, "script")).isEmpty();
            assertThat(picture.getTextContent()).contains("</text><script>&");
        }
        assertThat(draw(Format.TEXT, process)).contains("<U+001B>[2J<U+000A>").doesNotContain("\033");
        assertThat(draw(Format.QUANTIKZ, process))
                .contains("\\symbol{92}input\\symbol{123}a\\symbol{125}\\symbol{37}\\symbol{36}")
                .doesNotContain("\\input", "\033");
    }

    @Test
    void countsPastALong() throws IOException {
        Step measure = new Step.Measure(Dimension.QUBIT, 0);
        Step many = Step.Repeat.of(1_000_000_000_000L, Step.Repeat.of(1_000_000_000_000L, measure));
        assertThat(draw(Format.TEXT, QuantumProcess.of(Dimension.QUBIT, 1, many, measure)))
                .contains("M(m[1000000000000i+j])", "M(m1" + "0".repeat(24) + ")");
    }

    @Test
    void refusesTextOfGigabytes() {
        Step[] ticks = Collections.nCopies(5000, Step.Tick.ALL).toArray(Step[]::new);
        assertThatThrownBy(() -> draw(Format.TEXT, QuantumProcess.of(Dimension.QUBIT, 5000, ticks)))
                .isInstanceOf(DiagnosticException.class)
                .hasMessageContaining("the limit is 20,000,000 cells");
    }

    private static String draw(Format format, QuantumProcess process) throws IOException {
        return Pictures.draw(format, Content.of(process));
    }
}
