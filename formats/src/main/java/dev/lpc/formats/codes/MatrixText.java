package dev.lpc.formats.codes;

import dev.lpc.English;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.codes.CheckMatrix.Check;
import dev.lpc.formats.codes.CheckMatrix.Layout;
import dev.lpc.formats.codes.CheckMatrix.Stated;
import dev.lpc.formats.codes.MatrixScanner.Printed;
import dev.lpc.formats.text.Piece;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a matrix that was typed, printed by a program or saved from a spreadsheet. */
final class MatrixText {
    static final String ONE_MATRIX =
            "A file holds one matrix. For a CSS code, name two files with `--hx` and `--hz`. `#` starts a remark.";

    private static final String SEPARATORS = ",;|\t";
    private static final Pattern NAME = Pattern.compile("(?i)(?!true|false|z\\(|[ixyz]{2,}$)\\p{L}[\\w ()-]*+");
    private static final Pattern HALF = Pattern.compile("(?i)h?_?([xz])[_ ]?(\\d{0,9}+)");
    private static final Pattern INDEX_NAME = Pattern.compile("(?i)|id|row|index|no\\.?|nr\\.?|check|generator");
    private static final Pattern INDEX = Pattern.compile("\\s*+(\\d{1,9}+)(?: *+[,;\\t]| )");

    private final Page page;
    private final List<Row> lines = new ArrayList<>();
    private List<String> header = List.of();

    private MatrixText(Page page) {
        this.page = page;
    }

    static CheckMatrix read(Page page) {
        return new MatrixText(page).matrix();
    }

    private CheckMatrix matrix() {
        for (Row title : page.titles()) {
            if (isSeparated(title)) header = names(title);
        }
        page.rows().forEach(this::sort);
        List<Printed> rows = new ArrayList<>(MatrixScanner.scan(withoutIndex(), page.dimension()));
        if (rows.size() > 1 && numbersTheColumns(rows.get(0))) {
            page.warn(
                    rows.remove(0).place(),
                    "this row is read as the numbers of the columns",
                    "Remove it or start it with `#`. If it is a generator, give the dimension with `-d`.");
        }
        if (rows.isEmpty()) throw Page.empty(page.origin());
        Printed usual = Widths.usual(rows, row -> row.values().length);
        int columns = usual.values().length;
        List<Check> checks = rows.stream().map(row -> check(row, usual)).toList();
        page.requireNoRowInTitles(title -> holdsRow(title, columns));
        requireStatedWidth(columns);
        Span place = page.dimensionPlace();
        Stated stated = place == null ? null : new Stated(page.dimension(), place);
        return new CheckMatrix(page.origin(), columns, checks, layout(columns), stated);
    }

    /** Keeps the lines that hold entries. Only the first of them may have a name or a header above it. */
    private void sort(Row row) {
        Piece label = row.label();
        Optional<Role> role = label == null ? Page.heading(row) : Role.ofLabel(label.text());
        if (role.isPresent() && role.get() != Role.GENERATOR) {
            throw (label == null ? row.whole() : label)
                    .refusal(
                            Kind.INPUT,
                            "a check matrix holds only generators",
                            "To give logical operators, write the code as Pauli strings and add `X0 -> …` lines.");
        }
        Row written = Row.of(row.line());
        List<String> names = lines.isEmpty() ? names(written) : List.of();
        boolean isHeading = label == null ? role.isPresent() : row.text().isBlank();
        boolean isSecondName = (label == null ? row.whole() : label).text().matches("(?i)h_?[xz]");
        if (!lines.isEmpty() && (isHeading || isSecondName)) {
            throw written.whole().refusal(Kind.INPUT, "a second matrix starts here", ONE_MATRIX);
        }
        if (isHeader(names, page)) header = names;
        else if (!isHeading) lines.add(row);
    }

    private static boolean isSeparated(Row row) {
        return row.text().chars().anyMatch(c -> ",;\t".indexOf(c) >= 0);
    }

    private static List<String> names(Row row) {
        boolean separated = isSeparated(row);
        String text = row.text().stripTrailing();
        int start = separated ? 0 : text.length() - text.stripLeading().length();
        return Cells.split(row, start, text.length(), separated ? SEPARATORS : " |").stream()
                .map(row::at)
                .toList();
    }

    /** Names only, or the {@code ,0,1,2} that pandas writes above a column of row numbers. */
    private static boolean isHeader(List<String> names, Page page) {
        List<String> filled = names.stream().filter(name -> !name.isEmpty()).toList();
        if (filled.isEmpty()) return false;
        return filled.stream().allMatch(NAME.asMatchPredicate())
                || (names.size() > Math.min(page.dimension().value(), 3) + 1
                        && IntStream.range(0, names.size())
                                .allMatch(i -> names.get(i).equals(i == 0 ? "" : String.valueOf(i - 1))));
    }

    /** The lines without their first column, if the header calls it an index and it counts them. */
    private List<Row> withoutIndex() {
        if (header.size() < 2
                || header.get(1).isEmpty()
                || !INDEX_NAME.matcher(header.get(0)).matches()) return lines;
        List<Row> rest = new ArrayList<>();
        int previous = -1;
        for (Row row : lines) {
            Matcher index = INDEX.matcher(row.text());
            if (row.label() != null || !index.lookingAt() || Integer.parseInt(index.group(1)) <= previous) return lines;
            if (names(row).size() != header.size()) return lines;
            previous = Integer.parseInt(index.group(1));
            rest.add(row.without(index, ""));
        }
        return rest;
    }

    /** Whether a row counts up from 0 or 1 to a number that is too large for an entry. */
    private boolean numbersTheColumns(Printed row) {
        int[] values = row.values();
        return (values[0] == 0 || values[0] == 1)
                && values.length > 2
                && values[values.length - 1] >= page.dimension().value()
                && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
    }

    private static Check check(Printed row, Printed usual) {
        Span place = row.place().span();
        int columns = usual.values().length;
        if (row.values().length != columns) {
            throw Widths.differs(place, row.values().length, usual.place().span(), columns, "column");
        }
        Check check = new Check(place);
        if (row.bars().size() == 1) {
            check.bar = row.bars().get(0);
        } else if (!row.bars().isEmpty() && row.bars().size() != columns - 1) {
            throw row.place()
                    .refusal(
                            Kind.SYNTAX,
                            "this row has " + (row.bars().size() + 1) + " parts",
                            "One `|` stands between the X half and the Z half. Signs need Pauli strings, like `-XZ`.");
        }
        for (int column = 0; column < columns; column++) check.add(column, row.values()[column]);
        return check;
    }

    /** Whether a title has nearly as many numbers as a row has. */
    private static boolean holdsRow(String title, int columns) {
        int entries = 0;
        for (String word : title.split("[\\s,;|\\[\\]]++", -1)) {
            if (word.matches("[01]++")) entries += word.length();
            else if (word.matches("-?\\d(?:\\.0*+)?+")) entries++;
        }
        return entries >= 2 && 3 * entries >= 2 * columns;
    }

    private void requireStatedWidth(int columns) {
        Piece qudits = page.qudits();
        if (qudits != null && qudits.natural() != columns && 2L * qudits.natural() != columns) {
            throw qudits.refusal(
                    Kind.INPUT,
                    "this does not fit a matrix with " + English.count(columns, "column"),
                    "A matrix needs no `qudits` line.");
        }
    }

    /** The order that column names such as {@code x1,z1,x2,z2} give. */
    private Layout layout(int columns) {
        StringBuilder kinds = new StringBuilder();
        Map<String, Integer> lastNumbers = new HashMap<>();
        for (String name : header) {
            Matcher half = HALF.matcher(name);
            if (!half.matches()) continue;
            String kind = half.group(1).toLowerCase(Locale.ROOT);
            kinds.append(kind);
            if (half.group(2).isEmpty()) continue;
            int number = Integer.parseInt(half.group(2));
            if (number < lastNumbers.getOrDefault(kind, 0)) throw unfitHeader("has `" + name + "` out of order");
            lastNumbers.put(kind, number);
        }
        String order = kinds.toString();
        if (order.length() > 2 && order.length() != columns) {
            throw unfitHeader("names " + order.length() + " columns, but the rows have " + columns);
        }
        int qudits = order.length() / 2;
        if (!order.contains("zx")) return Layout.HALVES;
        if (order.equals("xz".repeat(qudits))) return Layout.INTERLEAVED;
        if (order.equals("z".repeat(qudits) + "x".repeat(qudits))) return Layout.Z_FIRST;
        throw unfitHeader("mixes X and Z columns in an unknown order");
    }

    private DiagnosticException unfitHeader(String fault) {
        return new DiagnosticException(Diagnostic.error(Kind.INPUT, page.origin(), "the header " + fault)
                .withHint("Arrange the columns as x1, x2 … z1, z2 …, and fill every cell."));
    }
}
