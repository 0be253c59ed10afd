package dev.lpc.formats.chp;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.text.Piece;
import dev.lpc.process.OutcomeSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongBiFunction;

/** Reads the Python expression of a detector or an observable, if it is a sum of multiples of {@code rec[k]}. */
final class ChpExpression {
    private static final int MAX_NESTING = 100;
    private static final String HINT = "lpc reads sums of whole multiples of records, like `rec[-1] - 2*rec[0]`.";

    private record LinearForm(List<OutcomeSum.Summand> terms, int constant) {}

    private final Piece source;
    private final Dimension dimension;
    private final ToLongBiFunction<Long, Piece> outcomes;
    private int position;

    private ChpExpression(Piece source, Dimension dimension, ToLongBiFunction<Long, Piece> outcomes) {
        this.source = source;
        this.dimension = dimension;
        this.outcomes = outcomes;
        this.position = source.start();
    }

    /** @param outcomes gives the index of the outcome that {@code rec[k]} means */
    static OutcomeSum read(Piece source, Dimension dimension, ToLongBiFunction<Long, Piece> outcomes) {
        ChpExpression reader = new ChpExpression(source, dimension, outcomes);
        LinearForm form = reader.sum(0);
        if (!reader.rest().isEmpty()) throw reader.rest().expected("`+` or `-`", HINT);
        if (form.constant != 0) {
            throw source.refusal(Kind.INPUT, "sdim would add this sum's constant to every event", "Remove it.");
        }
        return new OutcomeSum(form.terms);
    }

    /** sum: product (('+' | '-') product)* */
    private LinearForm sum(int depth) {
        if (depth > MAX_NESTING) throw source.refusal(Kind.LIMIT, "these brackets are nested too deeply", HINT);
        List<OutcomeSum.Summand> terms = new ArrayList<>();
        int constant = 0;
        do {
            LinearForm part = product(depth);
            terms.addAll(part.terms);
            constant = dimension.reduce((long) constant + part.constant);
        } while (isAt("+") || isAt("-"));
        return new LinearForm(terms, constant);
    }

    /** product: factor ('*' factor | '%' number)* */
    private LinearForm product(int depth) {
        LinearForm product = factor(depth);
        while (isAt("*") || isAt("%")) {
            Piece operation = rest();
            if (accept("%")) {
                Piece modulus = digits();
                if (modulus.natural() != dimension.value()) throw modulus.expected("the dimension", HINT);
            } else {
                expect("*");
                LinearForm other = factor(depth);
                if (!product.terms.isEmpty() && !other.terms.isEmpty()) {
                    throw operation.refusal(Kind.INPUT, "this multiplies two records", HINT);
                }
                product = other.terms.isEmpty() ? times(product, other.constant) : times(other, product.constant);
            }
        }
        return product;
    }

    /** factor: signs ('(' sum ')' | 'rec' '[' signs number ']' | number) */
    private LinearForm factor(int depth) {
        int sign = signs();
        int start = position;
        if (accept("(")) {
            LinearForm inner = sum(depth + 1);
            expect(")");
            return times(inner, sign);
        }
        if (!accept("rec")) {
            BigInteger number = new BigInteger(digits().text()).mod(BigInteger.valueOf(dimension.value()));
            return new LinearForm(List.of(), dimension.reduce(sign * number.longValue()));
        }
        expect("[");
        long index = (long) signs() * digits().natural();
        expect("]");
        long outcome =
                outcomes.applyAsLong(index, source.line().piece(start, position).trimmed());
        return new LinearForm(List.of(new OutcomeSum.Summand(outcome, sign)), 0);
    }

    private LinearForm times(LinearForm form, long factor) {
        return new LinearForm(
                new OutcomeSum(form.terms).times(factor, dimension).terms(), dimension.reduce(form.constant * factor));
    }

    private int signs() {
        int sign = 1;
        while (true) {
            if (accept("-")) sign = -sign;
            else if (!accept("+")) return sign;
        }
    }

    private Piece digits() {
        Piece rest = rest();
        position = Math.min(source.end(), source.line().skip(rest.start(), c -> c >= '0' && c <= '9'));
        if (position == rest.start()) throw rest.expected("`rec[…]` or a whole number", HINT);
        return source.line().piece(rest.start(), position);
    }

    private void expect(String token) {
        if (!accept(token)) throw rest().expected("`" + token + "`", HINT);
    }

    private boolean accept(String token) {
        if (!isAt(token)) return false;
        position = rest().start() + token.length();
        return true;
    }

    private boolean isAt(String token) {
        Piece rest = rest();
        return rest.start() + token.length() <= source.end()
                && source.line().text().startsWith(token, rest.start());
    }

    private Piece rest() {
        return source.line().piece(position, source.end()).trimmed();
    }
}
