package dev.lpc.formatter;

import dev.lpc.syntax.PhraseKind;
import dev.lpc.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides where each line starts.
 *
 * <p>A group that is broken between its own parts lines those parts up. Any other line goes one step right of the
 * <em>base</em>: the column of the nearest enclosing thing that starts a line or is lined up.
 */
final class Indenter {
    static final int STEP = 2;
    /** How far right of the base a line may be pushed to line it up, where the layout rule leaves a choice. */
    private static final int REACH = 40;

    private final ColumnAssigner columns;
    /** The column of the declaration or binding at hand. A line that goes on with it must start right of that. */
    private int margin;
    /** The offset at which that ends. */
    private int marginEnd;

    private Indenter(ColumnAssigner columns) {
        this.columns = columns;
    }

    static void apply(TokenTree tree) {
        new Indenter(new ColumnAssigner(tree.words())).items(tree.parts(), 0, 0, 0);
    }

    /** @param indent the node's column if it starts a line */
    private void lay(LayoutNode node, int indent, int outerBase) {
        int column = columns.place(node, indent);
        if (!(node instanceof TokenGroup group)) return;
        int base = group.startsLine() ? column : outerBase;
        switch (group.form()) {
            case CHAIN -> chain(group, base);
            case IF, LET -> ladder(group, base);
            case BRACKETS, PHASE, VARIANTS, QUALIFIERS -> list(group, base);
            case DO -> statements(group, base);
            case STATEMENT -> columns.inStatement(margin, () -> plain(group, base));
            case GUARDS -> guards(group, base);
            case BLOCK -> list(group, group.first().is(TokenKind.WHERE) ? Math.max(base, columns.lineIndent()) : base);
            default -> plain(group, base);
        }
    }

    private void plain(TokenGroup group, int base) {
        int inner = base;
        for (LayoutNode part : group.parts()) {
            lay(part, base + STEP, part.is(PhraseKind.BLOCK) ? base : inner);
            if (part.startsLine()) inner = part.first().column;
        }
    }

    /** Statements without braces stand one step in, or two if a line must fit between them and the margin. */
    private void statements(TokenGroup block, int base) {
        List<LayoutNode> items = block.parts().subList(1, block.parts().size());
        if (items.get(0).is(PhraseKind.BRACKETS)) {
            plain(block, base);
            return;
        }
        boolean isFollowed = columns.lineAfter(block.last())
                .filter(word -> word.token.start() < marginEnd && !word.kind().continues() && !word.is(TokenKind.WHERE))
                .isPresent();
        int column = Math.max(base, isFollowed ? margin + STEP : margin) + STEP;
        items(items, column, 0, base);
        columns.closeBlock(column);
    }

    /** Guards stand under the first one. */
    private void guards(TokenGroup group, int base) {
        List<TokenGroup> guards =
                group.parts().stream().map(TokenGroup.class::cast).toList();
        boolean broken = guards.stream().anyMatch(LayoutNode::startsLine);
        int column = withinReach(group.first().column, base);
        SignAlignment.align(guards.stream()
                .filter(guard -> guard.startsLine() || guard.first().column == column)
                .toList());
        for (TokenGroup guard : guards) lay(guard, column, broken ? column : base);
    }

    /** Operands stand under the first one. An operator that starts a line hangs left of them where there is room. */
    private void chain(TokenGroup chain, int base) {
        List<LayoutNode> parts = chain.parts();
        boolean broken = false;
        for (int i = 1; i < parts.size(); i++) {
            broken |= parts.get(i).startsLine() && (isInfix(parts.get(i)) || isInfix(parts.get(i - 1)));
        }
        int start = withinReach(chain.first().column, base);
        PlacedToken before = chain.first().previousCode();
        boolean hangs = !chain.startsLine() && before != null && !before.opens() && !before.isSeparator();
        int leftmost = hangs && start == chain.first().column ? Math.max(margin + STEP, base) : start;
        int operandBase = broken ? start : base;
        for (int i = 0; i < parts.size(); i++) {
            LayoutNode part = parts.get(i);
            if (isInfix(part)) {
                columns.place(part, Math.max(leftmost, start - part.first().width() - 1));
            } else {
                lay(part, i > 0 && isInfix(parts.get(i - 1)) ? start : operandBase + STEP, operandBase);
            }
        }
    }

    private static boolean isInfix(LayoutNode node) {
        if (!(node instanceof PlacedToken word)) return false;
        return switch (word.kind()) {
            case ARROW, LOLLIPOP, OPLUS -> true;
            case POWER -> false;
            default -> word.kind().operator() != null && !word.negates();
        };
    }

    /** {@code then} and {@code else} stand under their {@code if}, and {@code in} under its {@code let}. */
    private void ladder(TokenGroup group, int base) {
        List<LayoutNode> parts = rungs(group);
        boolean broken = parts.stream().skip(1).anyMatch(LayoutNode::startsLine);
        int start = broken ? withinReach(group.first().column, base) : base;
        for (int i = 0; i < parts.size(); i++) {
            LayoutNode part = parts.get(i);
            boolean isKeyword = part.is(TokenKind.THEN) || part.is(TokenKind.ELSE) || part.is(TokenKind.IN);
            // A line that ends with `in` reads as a statement, and the next one follows it.
            boolean follows = i > 0
                    && parts.get(i - 1).is(TokenKind.IN)
                    && !parts.get(i - 1).startsLine();
            lay(part, isKeyword || follows ? start : start + STEP, start);
        }
    }

    /** The parts of a group, with those of each {@code else if} or {@code in let} that goes on with it. */
    private static List<LayoutNode> rungs(TokenGroup group) {
        List<LayoutNode> parts = new ArrayList<>(group.parts());
        while (parts.get(parts.size() - 1) instanceof TokenGroup last && last.is(group.form()) && !last.startsLine()) {
            parts.remove(parts.size() - 1);
            parts.addAll(last.parts());
        }
        return parts;
    }

    /** Items stand under the first one, or one step in if that starts a line. Separators hang left of them. */
    private void list(TokenGroup group, int base) {
        PlacedToken opener = group.first();
        boolean isClosed = opener.opens();
        List<LayoutNode> items = group.parts().subList(1, group.parts().size() - (isClosed ? 1 : 0));
        boolean hanging = !items.isEmpty() && !items.get(0).startsLine();
        boolean separatorsLead =
                !group.is(PhraseKind.BLOCK) && items.stream().anyMatch(item -> item.isSeparator() && item.startsLine());
        int overhang = separatorsLead ? STEP : 0;
        int column = base + STEP + overhang;
        if (hanging) {
            PlacedToken first = items.get(0).first();
            if (separatorsLead && isClosed) {
                first.gap = 1;
                group.last().gap = 1;
            }
            int under = columns.place(first, column) + (first.isSeparator() ? overhang : 0);
            if (isLayoutBlock(items) || under - base <= REACH) column = under;
        }
        items(items, column, overhang, base);
        if (isClosed) {
            // Unlike other brackets, a `>` in the column of its declaration would start the next one.
            boolean underOpener = group.is(PhraseKind.PHASE) || (hanging && columns.lineIndent() >= opener.column);
            columns.place(group.last(), underOpener ? opener.column : base, column);
        }
    }

    private void items(List<LayoutNode> items, int column, int overhang, int outerBase) {
        boolean isBlock = isLayoutBlock(items);
        boolean broken = isBlock;
        List<TokenGroup> clauses = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            LayoutNode item = items.get(i);
            broken |= item.startsLine() && (item.isSeparator() || startsItem(items, i));
            if (item.isClause() && isInColumn(items, i, column, overhang)) clauses.add((TokenGroup) item);
        }
        SignAlignment.align(clauses);
        int outerMargin = margin;
        int outerEnd = marginEnd;
        if (isBlock) margin = column;
        int base = broken ? column : outerBase;
        for (int i = 0; i < items.size(); i++) {
            LayoutNode item = items.get(i);
            if (isBlock) marginEnd = item.last().token.end();
            lay(item, item.isSeparator() ? column - overhang : startsItem(items, i) ? column : base + STEP, base);
        }
        margin = outerMargin;
        marginEnd = outerEnd;
    }

    private static boolean startsItem(List<LayoutNode> items, int index) {
        return index == 0 || items.get(index).isClause() || items.get(index - 1).isSeparator();
    }

    private static boolean isInColumn(List<LayoutNode> items, int index, int column, int overhang) {
        if (items.get(index).startsLine()) return true;
        if (index == 0) return items.get(0).first().column == column;
        return overhang > 0
                && (items.get(index - 1).startsLine()
                        || (index == 1 && items.get(0).isSeparator()));
    }

    /** Whether the parser finds these items by their column. */
    private static boolean isLayoutBlock(List<LayoutNode> items) {
        return items.stream().anyMatch(item -> item.isClause() && !item.is(PhraseKind.ALTERNATIVE));
    }

    private static int withinReach(int column, int base) {
        return column - base <= REACH ? column : base + STEP;
    }
}
