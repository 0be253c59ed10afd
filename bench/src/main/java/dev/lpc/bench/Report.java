package dev.lpc.bench;

import dev.lpc.bench.common.Page;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Objective;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "report", description = "Rewrite the tables and plot of the docs from the stored results.")
final class Report implements Callable<Integer> {
    private static final String MISSING = "–";

    private record Column(String heading, Function<Group, String> cell) {}

    @Mixin
    Checkout checkout = new Checkout();

    @Override
    public Integer call() throws IOException {
        write(checkout);
        return 0;
    }

    static void write(Checkout checkout) throws IOException {
        Results results = Results.read(checkout.results());
        if (results.rows().isEmpty()) throw new IOException(checkout.results() + " has no results; run `measure`");
        Peers peers = Peers.read(checkout.data());
        if (!results.part(false).rows().isEmpty()) writeSynthesis(checkout, results.part(false), peers);
        if (!results.part(true).rows().isEmpty()) writeCodes(checkout, results.part(true), peers);
    }

    private static void writeSynthesis(Checkout checkout, Results results, Peers peers) throws IOException {
        List<Group> gates = Group.all(results, peers, Objective.GATES);
        List<Group> depth = Group.all(results, peers, Objective.DEPTH);
        String section = "![Gates and depth of lpc and its peers on random qubit Cliffords](" + Checkout.PLOT + ")\n\n"
                + "Each figure is a mean over a group's files. "
                + introduction(results)
                + withPeers("Two-qubit gates", gates, Peers.TOOLS)
                + withPeers("Two-qubit depth, under `--minimize depth`", depth, Peers.TOOLS)
                + alone("Two-qudit gates", gates, true)
                + alone("Two-qudit depth, under `--minimize depth`", depth, false);
        Page.replaceResults(checkout.page(), section);
        Files.writeString(checkout.plot(), Plot.draw(gates, depth));
    }

    private static void writeCodes(Checkout checkout, Results results, Peers peers) throws IOException {
        List<Group> gates = Group.all(results, peers, Objective.GATES);
        List<Group> depth = Group.all(results, peers, Objective.DEPTH);
        String section = introduction(results)
                + withPeers("Two-qubit gates of an encoder", gates, Peers.ENCODERS)
                + withPeers("Two-qubit depth, under `--minimize depth`", depth, Peers.ENCODERS)
                + alone("Two-qudit gates, for codes with no peer", gates, false)
                + alone("Two-qudit depth, under `--minimize depth`", depth, false);
        Page.replaceResults(checkout.codesPage(), section);
    }

    private static String introduction(Results results) {
        String machines =
                results.rows().stream().map(Results.Row::machine).distinct().collect(Collectors.joining(" and "));
        return "*Ratio* divides lpc's figure by that of the best peer on each"
                + " file.\nRatios and seconds are for `normal` / `best`. Seconds are CPU time for a file, summed over the cores, without the"
                + " start of the JVM, on\n" + machines + ".\n\n";
    }

    private static String withPeers(String title, List<Group> groups, List<String> tools) {
        List<Column> columns = new ArrayList<>();
        for (String tool : tools) {
            columns.add(new Column(tool, group -> size(group.cost(tool))));
        }
        columns.addAll(efforts());
        columns.add(ratios("Ratio"));
        return table(title, groups.stream().filter(Group::hasPeers).toList(), columns);
    }

    private static String alone(String title, List<Group> groups, boolean perSquare) {
        List<Column> columns = new ArrayList<>(efforts());
        if (perSquare) columns.add(ratios("Gates / n²"));
        return table(title, groups.stream().filter(group -> !group.hasPeers()).toList(), columns);
    }

    private static List<Column> efforts() {
        return Arrays.stream(Effort.values())
                .map(effort -> new Column("lpc `" + Results.word(effort) + "`", group -> size(group.cost(effort))))
                .toList();
    }

    private static Column ratios(String heading) {
        return new Column(heading, group -> searches(group::cost, group.reference(), 2));
    }

    private static String table(String title, List<Group> groups, List<Column> middle) {
        if (groups.isEmpty()) return "";
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("Input", group -> "`" + group.name() + "`"));
        if (!Sample.isCode(groups.get(0).files().get(0).file())) {
            columns.add(
                    new Column("Files", group -> Integer.toString(group.files().size())));
        }
        columns.addAll(middle);
        columns.add(new Column("CPU seconds", group -> searches(group::seconds, 1, 1)));
        StringBuilder text = new StringBuilder("### " + title + "\n\n");
        text.append(line(columns, Column::heading));
        text.append("|---|").append("--:|".repeat(columns.size() - 1)).append('\n');
        groups.forEach(group -> text.append(line(columns, column -> column.cell.apply(group))));
        return text.append('\n').toString();
    }

    private static String line(List<Column> columns, Function<Column, String> cell) {
        return columns.stream().map(cell).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    /** A figure for each of the two efforts that search. */
    private static String searches(Function<Effort, OptionalDouble> figure, double unit, int decimals) {
        return number(figure.apply(Effort.NORMAL), unit, decimals) + " / "
                + number(figure.apply(Effort.BEST), unit, decimals);
    }

    private static String size(OptionalDouble mean) {
        return number(mean, 1, mean.orElse(0) < 100 ? 1 : 0).replaceFirst("\\.0$", "");
    }

    private static String number(OptionalDouble value, double unit, int decimals) {
        return value.isEmpty()
                ? MISSING
                : String.format(Locale.ROOT, "%." + decimals + "f", value.getAsDouble() / unit);
    }
}
