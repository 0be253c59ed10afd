package dev.lpc.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes {@code control-pauli} one token where a signature declares that name. Any other hyphen stays a minus. */
final class Hyphens {
    /** A longer run is spelled out only if some name has its length, so that a long difference stays cheap. */
    private static final int SHORT = 40;

    private final List<Token> tokens;
    private final Set<String> visible;
    private final Set<String> declared = new HashSet<>();
    private @Nullable BitSet lengths;

    private Hyphens(List<Token> tokens, Set<String> visible) {
        this.tokens = tokens;
        this.visible = visible;
    }

    /** The tokens hold no comments. {@code visible} are the names that other files declare. */
    static List<Token> join(List<Token> tokens, Set<String> visible) {
        Hyphens hyphens = new Hyphens(tokens, visible);
        for (int i = 0; i < tokens.size(); i++) {
            if (hyphens.mayStartDeclaration(i)) i = hyphens.readSignature(i);
        }
        if (visible.isEmpty() && hyphens.declared.isEmpty()) return tokens;
        Set<String> names = new HashSet<>(visible);
        names.addAll(hyphens.declared);
        return new Hyphens(splitAfterNames(tokens, names), names).joined();
    }

    /** Where {@code row-2e} is a name, {@code row-2e+1} is a sum and holds no decimal. */
    private static List<Token> splitAfterNames(List<Token> tokens, Set<String> names) {
        List<Token> result = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            int sign = token.is(TokenKind.DECIMAL)
                    ? Math.max(token.text().indexOf('-'), token.text().indexOf('+'))
                    : -1;
            if (sign < 0 || !endsName(result, token, sign, names)) {
                result.add(token);
                continue;
            }
            result.add(token.part(TokenKind.INVALID, 0, sign));
            result.add(token.part(token.text().charAt(sign) == '-' ? TokenKind.MINUS : TokenKind.PLUS, sign, sign + 1));
            result.add(token.part(TokenKind.NUMERAL, sign + 1, token.text().length()));
        }
        return result;
    }

    private static boolean endsName(List<Token> before, Token number, int length, Set<String> names) {
        String name = number.text().substring(0, length);
        Token next = number;
        for (int i = before.size() - 1; i >= 0 && before.get(i).touches(next) && name.length() < SHORT; i--) {
            next = before.get(i);
            name = next.text() + name;
            if (names.contains(name)) return true;
        }
        return false;
    }

    /** Each longest run of tokens that would be one name if a signature declared it. */
    static List<List<Token>> candidates(List<Token> tokens) {
        Hyphens hyphens = new Hyphens(tokens, Set.of());
        List<List<Token>> runs = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            int first = i;
            while (isWord(tokens.get(first)) && hyphens.goesOn(i)) i += 2;
            if (i > first) runs.add(tokens.subList(first, i + 1));
        }
        return runs;
    }

    static Set<String> names(List<List<Token>> runs) {
        return runs.stream().map(Hyphens::name).collect(Collectors.toSet());
    }

    private boolean mayStartDeclaration(int index) {
        if (tokens.get(index).startsLine()) return true;
        TokenKind before = index == 0 ? TokenKind.END : tokens.get(index - 1).kind();
        return before == TokenKind.WHERE || before == TokenKind.SEMICOLON || before == TokenKind.OPEN_BRACE;
    }

    /** Notes the names of {@code a-b, c-d :: type}, and returns the last index that it has dealt with. */
    private int readSignature(int first) {
        List<String> names = new ArrayList<>();
        int last = first;
        for (int start = first; isWord(tokens.get(start)); start = last + 2) {
            last = start;
            while (goesOn(last)) last += 2;
            if (last > start) names.add(name(start, last));
            if (tokens.get(last + 1).kind().startsType() && !isAnnotation(last + 1)) declared.addAll(names);
            if (!tokens.get(last + 1).is(TokenKind.COMMA)) break;
        }
        return last;
    }

    /** In {@code (n-k :: Int)}, a parenthesis from before closes after the type. */
    private boolean isAnnotation(int colons) {
        int depth = 0;
        for (int i = colons + 1; i < tokens.size() && !mayStartDeclaration(i) && depth >= 0; i++) {
            if (tokens.get(i).is(TokenKind.OPEN_PAREN)) depth++;
            if (tokens.get(i).is(TokenKind.CLOSE_PAREN)) depth--;
        }
        return depth < 0;
    }

    private List<Token> joined() {
        List<Token> result = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            Token first = tokens.get(i);
            int last = isWord(first) ? endOfDeclaredName(i) : i;
            if (last == i) {
                result.add(first);
            } else {
                TokenKind kind = first.is(TokenKind.UPPER) ? TokenKind.UPPER : TokenKind.LOWER;
                int end = tokens.get(last).end();
                result.add(new Token(kind, first.start(), end, name(i, last), first.column(), first.startsLine()));
                i = last;
            }
        }
        return result;
    }

    /** The longest match wins, so {@code last-index-1} may be a difference. */
    private int endOfDeclaredName(int first) {
        int found = first;
        int length = tokens.get(first).text().length();
        for (int last = first;
                goesOn(last) && (length < SHORT || length < lengths().length());
                last += 2) {
            length += 1 + tokens.get(last + 2).text().length();
            if (length > SHORT && !lengths().get(length)) continue;
            String name = name(first, last + 2);
            if (declared.contains(name) || visible.contains(name)) found = last + 2;
        }
        return found;
    }

    private BitSet lengths() {
        if (lengths == null) {
            lengths = new BitSet();
            for (String name : visible) lengths.set(name.length());
            for (String name : declared) lengths.set(name.length());
        }
        return lengths;
    }

    private boolean goesOn(int last) {
        Token hyphen = tokens.get(last + 1);
        if (!hyphen.is(TokenKind.MINUS) || !tokens.get(last).touches(hyphen)) return false;
        Token part = tokens.get(last + 2);
        return hyphen.touches(part) && startsWithNamePart(part);
    }

    private String name(int first, int last) {
        return name(tokens.subList(first, last + 1));
    }

    private static String name(List<Token> run) {
        StringBuilder name = new StringBuilder();
        for (Token token : run) name.append(token.text());
        return name.toString();
    }

    private static boolean isWord(Token token) {
        return token.kind().isName() || (token.kind().isKeyword() && startsWithNamePart(token));
    }

    private static boolean startsWithNamePart(Token token) {
        if (token.is(TokenKind.STRING) || token.is(TokenKind.END)) return false;
        return Lexer.isNamePart(token.text().codePointAt(0));
    }
}
