package dev.lpc.syntax;

import dev.lpc.diagnostic.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cuts a source into tokens. It never fails: what is no token becomes an invalid one. */
public final class Lexer {
    static final int TAB_WIDTH = 8;

    private static final int LONGEST_SYMBOL = 4;
    private static final Map<String, TokenKind> SPELLINGS = spellings();

    private final String text;
    private final int tabWidth;
    private final List<Token> tokens = new ArrayList<>();
    private int offset;
    private int column;
    private boolean startsLine = true;

    private Lexer(String text, int tabWidth) {
        this.text = text;
        this.tabWidth = tabWidth;
    }

    /** All tokens, comments too, and then one of the kind {@code END}. Only blanks lie between them. */
    public static List<Token> tokens(Source source) {
        return tokens(source, TAB_WIDTH);
    }

    static List<Token> tokens(Source source, int tabWidth) {
        Lexer lexer = new Lexer(source.text(), tabWidth);
        while (lexer.offset < lexer.text.length()) lexer.step();
        lexer.emit(TokenKind.END, lexer.offset);
        return lexer.tokens;
    }

    private void step() {
        int c = text.codePointAt(offset);
        if (isBlank(c)) advanceTo(offset + 1);
        else if (isDigit(c)) numeral();
        else if (c == '_' || (isNamePart(c) && Character.isLetter(c))) word();
        else if (c == '"') string();
        else if (text.startsWith("--", offset)) emit(TokenKind.COMMENT, lineEnd());
        else if (text.startsWith("{-", offset)) blockComment();
        else if (c == '#' || text.startsWith("//", offset)) emit(TokenKind.FOREIGN_COMMENT, lineEnd());
        else symbol();
    }

    private void numeral() {
        int whole = digitsEnd(offset);
        int end = charAt(whole) == '.' && isDigit(charAt(whole + 1)) ? digitsEnd(whole + 1) : whole;
        if (charAt(end) == 'e' || charAt(end) == 'E') {
            int exponent = charAt(end + 1) == '-' || charAt(end + 1) == '+' ? end + 2 : end + 1;
            if (isDigit(charAt(exponent))) end = digitsEnd(exponent);
        }
        if (nameEnd(end) > end) emit(TokenKind.INVALID, nameEnd(end));
        else emit(end == whole ? TokenKind.NUMERAL : TokenKind.DECIMAL, end);
    }

    private int digitsEnd(int from) {
        int end = from;
        while (isDigit(charAt(end))) end++;
        return end;
    }

    private void word() {
        int end = nameEnd(offset);
        String name = asciiName(text.substring(offset, end));
        TokenKind kind = Character.isUpperCase(name.codePointAt(0)) ? TokenKind.UPPER : TokenKind.LOWER;
        emit(SPELLINGS.getOrDefault(name, kind), end, name);
    }

    /** There are no escapes: a Pauli string needs none, and a path may hold backslashes. */
    private void string() {
        int end = offset + 1;
        while (!endsLine(end) && text.charAt(end) != '"') end++;
        if (endsLine(end)) emit(TokenKind.INVALID, end);
        else emit(TokenKind.STRING, end + 1, text.substring(offset + 1, end));
    }

    private void blockComment() {
        int depth = 0;
        int end = offset;
        do {
            int change = text.startsWith("{-", end) ? 1 : text.startsWith("-}", end) ? -1 : 0;
            depth += change;
            end += change == 0 ? 1 : 2;
        } while (depth > 0 && end < text.length());
        emit(depth == 0 ? TokenKind.COMMENT : TokenKind.INVALID, end);
    }

    private void symbol() {
        // No operand starts with ^, so these are the bar of a case and the start of a pattern.
        int longest = text.startsWith("||^", offset) ? 1 : LONGEST_SYMBOL;
        for (int end = Math.min(offset + longest, text.length()); end > offset; end--) {
            TokenKind kind = SPELLINGS.get(text.substring(offset, end));
            if (kind != null) {
                emit(kind, end);
                return;
            }
        }
        emit(TokenKind.INVALID, text.offsetByCodePoints(offset, 1));
    }

    private void emit(TokenKind kind, int end) {
        emit(kind, end, text.substring(offset, end));
    }

    private void emit(TokenKind kind, int end, String value) {
        tokens.add(new Token(kind, offset, end, value, column, startsLine));
        TokenCursor.pollAt(tokens.size());
        if (kind != TokenKind.COMMENT) startsLine = false;
        advanceTo(end);
    }

    private void advanceTo(int end) {
        for (; offset < end; offset++) {
            char c = text.charAt(offset);
            if (c == '\n' || c == '\r') {
                column = 0;
                startsLine = true;
            } else {
                column = columnAfter(c, column, tabWidth);
            }
        }
    }

    /** Where a text of one line ends if it starts in this column, as the layout rule counts. */
    public static int columnAfter(String text, int column) {
        int end = column;
        for (int i = 0; i < text.length(); i++) end = columnAfter(text.charAt(i), end, TAB_WIDTH);
        return end;
    }

    private static int columnAfter(char c, int column, int tabWidth) {
        if (c == '\t') return column + tabWidth - column % tabWidth;
        return isInvisible(c) || Character.isLowSurrogate(c) ? column : column + 1;
    }

    private int nameEnd(int from) {
        int end = from;
        while (end < text.length() && isNamePart(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private int lineEnd() {
        int end = offset;
        while (!endsLine(end)) end++;
        return end;
    }

    private boolean endsLine(int index) {
        return charAt(index) == '\n' || charAt(index) == '\r';
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\n';
    }

    /** {@code τ₁} is {@code tau1}. */
    private static String asciiName(String name) {
        StringBuilder ascii = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == 'τ') ascii.append("tau");
            else if (c == 'ω') ascii.append("omega");
            else ascii.append(isSubscript(c) ? (char) (c - '₀' + '0') : c);
        }
        return ascii.toString();
    }

    static boolean isNamePart(int c) {
        return (Character.isLetter(c) && c != 'λ') || isDigit(c) || isSubscript(c) || c == '_' || c == '\'';
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isSubscript(int c) {
        return c >= '₀' && c <= '₉';
    }

    private static boolean isBlank(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || isInvisible(c);
    }

    /** The byte-order mark and the zero-width space. */
    private static boolean isInvisible(int c) {
        return c == 0xFEFF || c == 0x200B;
    }

    private static Map<String, TokenKind> spellings() {
        Map<String, TokenKind> all = new HashMap<>();
        for (TokenKind kind : TokenKind.values()) all.put(kind.spelling(), kind);
        all.remove(DoKeyword.WORD);
        all.put("⌈", TokenKind.OPEN_LIFT);
        all.put("⌉", TokenKind.CLOSE_LIFT);
        all.put("→", TokenKind.ARROW);
        all.put("⊠", TokenKind.TENSOR);
        all.put("⊗", TokenKind.TENSOR);
        all.put("⊕", TokenKind.OPLUS);
        all.put("⋆", TokenKind.STAR);
        all.put("⟨", TokenKind.LESS);
        all.put("⟩", TokenKind.GREATER);
        all.put("·", TokenKind.SCALE);
        all.put("∘", TokenKind.COMPOSE);
        all.put("λ", TokenKind.BACKSLASH);
        // Other languages' symbols stay whole, so that a message can name them.
        for (String foreign : List.of("!=", "!!", "+=", "...", "=>", ":=", "===", "/*")) {
            all.put(foreign, TokenKind.INVALID);
        }
        return all;
    }
}
