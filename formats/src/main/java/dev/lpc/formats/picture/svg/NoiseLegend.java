package dev.lpc.formats.picture.svg;

import dev.lpc.formats.picture.layout.Captions;
import dev.lpc.formats.picture.layout.StepSymbol;
import dev.lpc.formats.picture.layout.StepSymbol.Role;
import dev.lpc.formats.picture.layout.TimeSlice;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each kind and strength of noise one colour in all panels. If they are too many, each kind gets one. */
final class NoiseLegend {
    static final String STYLE = """
            .slices .n0{color:#f85149}.slices .n1{color:#54aeff}.slices .n2{color:#f0a020}.slices .n3{color:#a475f9}
            .slices .n4{color:#2da44e}.slices .n5{color:#ff80c8}.slices .n6{color:#12b5b0}.slices .n7{color:#9a6700}
            """;

    private static final int COLOURS = 8;

    private record NoiseKind(String name, double probability) {}

    private final Map<NoiseKind, Integer> colours = new HashMap<>();
    private final boolean isByStrength;

    NoiseLegend(List<TimeSlice> slices) {
        List<NoiseKind> kinds = slices.stream()
                .flatMap(slice -> slice.symbols().stream())
                .filter(NoiseLegend::isNoisy)
                .map(symbol -> new NoiseKind(name(symbol), symbol.probability()))
                .distinct()
                .toList();
        isByStrength = kinds.size() <= COLOURS;
        for (NoiseKind kind : kinds) colours.putIfAbsent(kind(kind.name, kind.probability), colours.size() % COLOURS);
    }

    static boolean isNoisy(StepSymbol symbol) {
        return symbol.role() == Role.NOISE || symbol.probability() > 0;
    }

    private static String name(StepSymbol symbol) {
        return symbol.role() == Role.NOISE ? symbol.name() : "misread";
    }

    private NoiseKind kind(String name, double probability) {
        return new NoiseKind(name, isByStrength ? probability : 0);
    }

    /** The class of a noisy symbol's colour. */
    String colour(StepSymbol symbol) {
        return "n" + colours.get(kind(name(symbol), symbol.probability()));
    }

    /** The lines that explain a slice, such as "X error 0.002", each with the class of its colour. */
    Map<String, String> lines(TimeSlice slice) {
        Map<NoiseKind, DoubleSummaryStatistics> ranges = new LinkedHashMap<>();
        for (StepSymbol symbol : slice.symbols()) {
            if (!isNoisy(symbol)) continue;
            ranges.computeIfAbsent(kind(name(symbol), symbol.probability()), unused -> new DoubleSummaryStatistics())
                    .accept(symbol.probability());
        }
        Map<String, String> lines = new LinkedHashMap<>();
        ranges.forEach((kind, range) -> {
            String least = Captions.decimal(range.getMin());
            String most = Captions.decimal(range.getMax());
            lines.put(kind.name + " " + least + (least.equals(most) ? "" : " to " + most), "n" + colours.get(kind));
        });
        return lines;
    }
}
