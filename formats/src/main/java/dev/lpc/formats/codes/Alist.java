package dev.lpc.formats.codes;

import dev.lpc.English;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.codes.CheckMatrix.Check;
import dev.lpc.formats.codes.CheckMatrix.Layout;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/**
 * Reads MacKay's alist format: the numbers of columns and rows, the largest weight of each, all weights, the rows of
 * each column, and the columns of each row. Indices count from 1, and zeros may pad the lists.
 */
final class Alist {
    private final List<Line> lines;
    private int nextLine;
    private Iterator<Piece> words = Collections.emptyIterator();
    private Piece last;

    private Alist(List<Line> lines) {
        this.lines = lines;
        this.last = lines.get(0).code();
    }

    /** By name, or by four lines of lengths that no matrix has. */
    static boolean recognizes(List<Line> lines) {
        if (lines.get(0).file().toLowerCase(Locale.ROOT).endsWith(".alist")) return true;
        if (lines.size() < 4 || !lines.get(0).text().matches("\\s*+\\d++\\s++\\d++\\s*+")) return false;
        List<Piece> size = lines.get(0).words();
        return size.get(0).natural() + (long) size.get(1).natural() > 4
                && lines.get(1).words().size() == 2
                && lines.get(2).words().size() == size.get(0).natural()
                && lines.get(3).words().size() == size.get(1).natural();
    }

    static CheckMatrix read(List<Line> lines) {
        return new Alist(lines).matrix();
    }

    private CheckMatrix matrix() {
        int columns = number("the number of columns");
        int rows = number("the number of rows");
        Span origin = last.line().code().span();
        Bounds.requireMatrix(rows, columns, origin);
        number("the largest weight of a column");
        number("the largest weight of a row");
        int[] columnWeights = weights(columns, "the weight of a column");
        int[] rowWeights = weights(rows, "the weight of a row");
        Map<Integer, Piece> byColumn = new LinkedHashMap<>();
        Map<Integer, Piece> byRow = new LinkedHashMap<>();
        List<Check> columnLists =
                lists(columnWeights, rows, "row", origin, (column, row) -> row * columns + column, byColumn);
        List<Check> rowLists =
                lists(rowWeights, columns, "column", origin, (row, column) -> row * columns + column, byRow);
        while (hasWord()) {
            if (number("0") != 0) throw last.expected("the end of the file", "Check the weights in lines 3 and 4.");
        }
        requireAllIn(byRow, byColumn);
        requireAllIn(byColumn, byRow);
        CheckMatrix matrix = new CheckMatrix(origin, columns, rowLists, Layout.HALVES, null);
        return rows <= columns
                ? matrix
                : matrix.orElse(new CheckMatrix(origin, rows, columnLists, Layout.HALVES, null));
    }

    private int[] weights(int count, String what) {
        int[] weights = new int[count];
        for (int i = 0; i < count; i++) weights[i] = number(what);
        return weights;
    }

    /** Reads one list for each weight, and records the place of each 1 under its {@code position} in the matrix. */
    private List<Check> lists(
            int[] weights, int bound, String what, Span origin, IntBinaryOperator position, Map<Integer, Piece> ones) {
        List<Check> lists = new ArrayList<>();
        for (int list = 0; list < weights.length; list++) {
            Check check = null;
            for (int i = 0; i < weights[list]; i++) {
                int index = index(bound, what);
                if (ones.put(position.applyAsInt(list, index), last) != null) {
                    throw last.refusal(
                            Kind.INPUT, "this " + what + " is listed twice", "Check the weights in lines 3 and 4.");
                }
                if (check == null) check = new Check(last.line().code().span());
                check.add(index, 1);
            }
            lists.add(check == null ? new Check(origin) : check);
        }
        return lists;
    }

    private int index(int bound, String what) {
        int index = 0;
        while (index == 0) index = number("a " + what);
        if (index > bound) {
            throw last.refusal(
                    Kind.RANGE,
                    "there is no " + what + " " + last.quoted(),
                    "This matrix has " + English.count(bound, what) + ", which count from 1.");
        }
        return index - 1;
    }

    private static void requireAllIn(Map<Integer, Piece> ones, Map<Integer, Piece> others) {
        ones.forEach((position, place) -> {
            if (!others.containsKey(position)) {
                throw place.refusal(
                        Kind.INPUT,
                        "the lists of the columns and of the rows disagree about this entry",
                        "An alist file lists each 1 twice, once for its column and once for its row.");
            }
        });
    }

    private boolean hasWord() {
        while (!words.hasNext() && nextLine < lines.size())
            words = lines.get(nextLine++).words().iterator();
        return words.hasNext();
    }

    private int number(String what) {
        if (!hasWord()) {
            throw last.after()
                    .refusal(Kind.INPUT, "the file ends where " + what + " should be", "Check that it is not cut off.");
        }
        last = words.next();
        if (last.natural() < 0) throw last.expected(what, "An alist file holds only whole numbers.");
        return last.natural();
    }
}
