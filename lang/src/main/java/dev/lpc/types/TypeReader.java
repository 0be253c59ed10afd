package dev.lpc.types;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Size;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Type;
import dev.lpc.ir.Variable;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.Desugarer;
import dev.lpc.syntax.Expr;
import dev.lpc.syntax.Operator;
import dev.lpc.syntax.TypeExpr;
import dev.lpc.syntax.TypeExpr.Connective;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a written type into a type of the layer that its place asks for. */
final class TypeReader {
    static final List<String> BUILT_IN = List.of("Pauli", "Clifford", "Unit", "Nat", "Int", "Bool", "List");

    private final TypingScope scope;
    private final Dimension dimension;
    private final @Nullable Elaborator rules;
    private final List<Type.Clifford> equalSizes = new ArrayList<>();

    /** For a type in a declaration, where nothing is left to inference. */
    TypeReader(TypingScope scope, Dimension dimension) {
        this.scope = scope;
        this.dimension = dimension;
        this.rules = null;
    }

    /** For a type in an expression, where any {@code Int} is a size. */
    TypeReader(Elaborator rules) {
        this.scope = rules.scope();
        this.dimension = rules.inference().dimension;
        this.rules = rules;
    }

    static Scheme scheme(Declaration.Signature signature, TypingScope scope, Dimension dimension) {
        List<Variable> parameters = SignatureVariables.of(signature.type(), signature.linear(), scope.namespace());
        TypeReader reader = new TypeReader(scope.withTypes(parameters), dimension);
        Type type = signature.linear() ? reader.afterLinearMark(signature.type()) : reader.classical(signature.type());
        return new Scheme(parameters, type, reader.equalSizes);
    }

    /** The Cliffords read so far that were written {@code Clifford(t, u)}. */
    List<Type.Clifford> equalSizes() {
        return equalSizes;
    }

    Type read(TypeExpr type, Sort sort) {
        return switch (sort) {
            case CLASSICAL -> classical(type);
            case LINEAR -> linear(type);
            case SHAPE -> shape(type);
            case SIZE -> size(type);
        };
    }

    private Type afterLinearMark(TypeExpr type) {
        return type instanceof TypeExpr.Binary arrow && arrow.connective() == Connective.ARROW
                ? new Type.Function(classical(arrow.left()), afterLinearMark(arrow.right()))
                : linear(type);
    }

    Type classical(TypeExpr type) {
        if (isShape(type)) return new Type.Pauli(shape(type));
        if (type instanceof TypeExpr.Variable variable) return variable(variable, Sort.CLASSICAL, "a type");
        if (type instanceof TypeExpr.Named named) return named(named);
        if (type instanceof TypeExpr.Tuple tuple) {
            return Type.Data.tuple(tuple.items().stream().map(this::classical).toList());
        }
        if (type instanceof TypeExpr.Lifted lifted) {
            return lifted.inner() instanceof TypeExpr.Binary map && map.connective() == Connective.LOLLIPOP
                    ? new Type.Clifford(shape(map.left()), shape(map.right()))
                    : new Type.Pauli(shape(lifted.inner()));
        }
        if (type instanceof TypeExpr.Binary binary) {
            if (binary.connective() == Connective.ARROW) {
                return new Type.Function(classical(binary.left()), classical(binary.right()));
            }
            if (binary.connective() == Connective.LOLLIPOP
                    && mentionsPauli(binary.left())
                    && mentionsPauli(binary.right())) {
                throw new DiagnosticException(
                        Diagnostic.error(Kind.TYPE, type.span(), "the type of a Clifford stands in `|^ ^|`")
                                .withHint("Write `|^ " + type.span().text()
                                        + " ^|`, or `::^L` for a linear function on vectors."));
            }
            if (binary.connective() == Connective.LOLLIPOP || binary.connective() == Connective.OPLUS)
                return linear(type);
        }
        throw misplaced(type, "a type", "A register of n qudits is `Pauli^n`, and an index below n is `Nat n`.");
    }

    private Type named(TypeExpr.Named named) {
        return switch (named.name()) {
            case "Unit" -> {
                arguments(named, 0);
                yield Types.UNIT;
            }
            case "Nat" -> new Type.Nat(size(arguments(named, 1).get(0)));
            case "Clifford" -> clifford(arguments(named, 1).get(0));
            default -> {
                DataType data = scope.namespace().type(named.name(), named.span());
                List<TypeExpr> arguments = arguments(named, data.parameters().size());
                yield new Type.Data(
                        data,
                        IntStream.range(0, arguments.size())
                                .mapToObj(i -> read(
                                        arguments.get(i),
                                        data.parameters().get(i).sort()))
                                .toList());
            }
        };
    }

    private Type clifford(TypeExpr argument) {
        if (!(argument instanceof TypeExpr.Tuple pair && pair.items().size() == 2)) {
            Type shape = shape(argument);
            return new Type.Clifford(shape, shape);
        }
        Type.Clifford clifford =
                new Type.Clifford(shape(pair.items().get(0)), shape(pair.items().get(1)));
        if (differInSize(clifford)) throw new DiagnosticException(unequalSizes(argument.span(), clifford));
        equalSizes.add(clifford);
        return clifford;
    }

    static boolean differInSize(Type.Clifford clifford) {
        return clifford.input()
                        .measure()
                        .minus(clifford.output().measure())
                        .constant()
                        .orElse(0)
                != 0;
    }

    static Diagnostic unequalSizes(Span span, Type.Clifford clifford) {
        return Diagnostic.error(Kind.TYPE, span, "this needs a Clifford with as many qudits going in as coming out")
                .withNote("%s takes %s and gives %s, so it has no inverse."
                        .formatted(
                                Types.quoted(clifford),
                                Mismatch.count(clifford.input()),
                                clifford.output().measure()));
    }

    private Type linear(TypeExpr type) {
        if (isShape(type)) return new Type.Vector(shape(type));
        if (type instanceof TypeExpr.Variable variable) return variable(variable, Sort.LINEAR, "a linear type");
        if (type instanceof TypeExpr.Binary binary && binary.connective() == Connective.OPLUS) {
            return new Type.Sum(linear(binary.left()), linear(binary.right()));
        }
        if (type instanceof TypeExpr.Binary binary && binary.connective() == Connective.LOLLIPOP) {
            return new Type.Linear(linear(binary.left()), linear(binary.right()));
        }
        if (type instanceof TypeExpr.Named named && named(named).equals(Types.UNIT)) return Types.UNIT;
        throw misplaced(type, "a linear type", "Linear types are made of `Unit`, `oplus` and `-o`.");
    }

    private Type shape(TypeExpr type) {
        if (type instanceof TypeExpr.Variable variable) return variable(variable, Sort.SHAPE, "a Pauli type");
        if (type instanceof TypeExpr.Named named && named.name().equals("Pauli")) {
            arguments(named, 0);
            return Types.QUDIT;
        }
        if (type instanceof TypeExpr.Binary binary && binary.connective() == Connective.TENSOR) {
            return new Type.Tensor(shape(binary.left()), shape(binary.right()));
        }
        if (type instanceof TypeExpr.Binary binary && binary.connective() == Connective.POWER) {
            return new Type.Power(shape(binary.left()), size(binary.right()));
        }
        if (type instanceof TypeExpr.Named named && !BUILT_IN.contains(named.name())) {
            scope.namespace().type(named.name(), named.span());
        }
        throw misplaced(type, "a Pauli type", shapeAdvice(type));
    }

    private static String shapeAdvice(TypeExpr type) {
        if (type instanceof TypeExpr.Numeral numeral) return "Write `Pauli^" + numeral.value() + "`.";
        if (type instanceof TypeExpr.Binary binary && binary.connective() == Connective.ARROW) {
            return "A Clifford's arrow is `-o`: `|^ t -o u ^|`.";
        }
        if (type instanceof TypeExpr.Named named && named.name().equals("Clifford")) {
            return "Put the whole argument in parentheses: `Clifford (t ** u)`.";
        }
        return "Pauli types are `Pauli`, `t ** u` and `t^n`.";
    }

    private Size size(TypeExpr type) {
        Size size = polynomial(type);
        if (!size.isBelow(0)) return size;
        throw new DiagnosticException(Diagnostic.error(Kind.RANGE, type.span(), "a size cannot be negative"));
    }

    private Size polynomial(TypeExpr type) {
        if (type instanceof TypeExpr.Numeral numeral) return Size.of(numeral.value());
        if (type instanceof TypeExpr.Variable variable) {
            if (variable.name().equals("d")) return Size.of(dimension.value());
            if (!isValue(variable)) return sizeVariable(variable);
        }
        if (type instanceof TypeExpr.Binary binary) {
            if (binary.connective() == Connective.PLUS)
                return polynomial(binary.left()).plus(polynomial(binary.right()));
            if (binary.connective() == Connective.MINUS)
                return polynomial(binary.left()).minus(polynomial(binary.right()));
            if (binary.connective() == Connective.TIMES)
                return polynomial(binary.left()).times(polynomial(binary.right()));
        }
        if (rules != null) return rules.inference().sizes.of(rules, expression(type));
        throw notASize(type);
    }

    /** Whether it can only be meant as a size. */
    boolean isSize(TypeExpr type) {
        if (type instanceof TypeExpr.Binary binary) return isSize(binary.left());
        if (!(type instanceof TypeExpr.Variable variable))
            return type instanceof TypeExpr.Numeral || type instanceof TypeExpr.Computed;
        return scope.typeVariable(variable.name())
                .map(found -> found.sort() == Sort.SIZE)
                .orElseGet(() -> variable.name().equals("d") || isValue(variable));
    }

    private boolean isValue(TypeExpr.Variable written) {
        return rules != null
                && scope.typeVariable(written.name()).isEmpty()
                && scope.find(written.name(), written.span()).isPresent();
    }

    private Size sizeVariable(TypeExpr.Variable written) {
        String name = written.name();
        if (rules != null && !name.equals("_") && scope.typeVariable(name).isEmpty())
            scope.resolve(name, written.span());
        Size size = Size.of(variable(written, Sort.SIZE, "a size"));
        if (rules != null
                && scope.find(name, written.span())
                        .filter(ComputedSizes::isLocalValue)
                        .isPresent()) {
            String message = "this `%s` is the size in the signature, not the variable `%s`".formatted(name, name);
            rules.inference()
                    .reporter
                    .report(Diagnostic.warning(Kind.NAME, written.span(), message)
                            .withHint("Rename the variable. Then either can be a size."));
        }
        return size;
    }

    /** Names and powers look like types, so the parser has read them as such. */
    private static Expr expression(TypeExpr size) {
        Span span = size.span();
        if (size instanceof TypeExpr.Computed computed) return Desugarer.expression(computed.value());
        if (size instanceof TypeExpr.Numeral numeral) return new Expr.Numeral(span, numeral.value());
        if (size instanceof TypeExpr.Variable variable) return new Expr.Name(span, variable.name());
        if (!(size instanceof TypeExpr.Binary binary)) throw notASize(size);
        Operator operator = switch (binary.connective()) {
            case PLUS -> Operator.PLUS;
            case MINUS -> Operator.MINUS;
            case TIMES -> Operator.TIMES;
            case POWER -> Operator.POWER;
            case ARROW, LOLLIPOP, OPLUS, TENSOR -> throw notASize(size);
        };
        if (operator == Operator.POWER
                && binary.left() instanceof TypeExpr.Binary base
                && base.connective() == Connective.POWER)
            throw misplaced(size, "a size", "Give a power of a power a name with `let`, and use that.");
        return new Expr.Binary(span, operator, span, expression(binary.left()), expression(binary.right()));
    }

    private static DiagnosticException notASize(TypeExpr type) {
        return misplaced(
                type, "a size", "A size is a number, a variable, or a sum, difference or product in parentheses.");
    }

    private Type variable(TypeExpr.Variable written, Sort sort, String what) {
        Span span = written.span();
        if (written.name().equals("d")) throw new DiagnosticException(TypingScope.dimensionIsFixed(span));
        if (written.name().equals("_")) {
            if (rules == null) throw misplaced(written, what, "A signature is written in full. Name a variable here.");
            ConstraintSolver solver = rules.inference().solver;
            return sort == Sort.SIZE
                    ? solver.unknownSize("n", () -> Diagnostic.error(Kind.TYPE, span, "nothing determines this size"))
                    : solver.unknown(sort);
        }
        Variable variable = scope.typeVariable(written.name()).orElseThrow(() -> scope.unknownTypeVariable(written));
        if (variable.sort() == sort || (sort == Sort.CLASSICAL && variable.sort() == Sort.LINEAR)) return variable;
        String is = variable.sort() == Sort.SIZE ? "a size" : "another kind of type";
        throw misplaced(written, what, "`" + written.name() + "` stands for " + is + " elsewhere. Use two names.");
    }

    private boolean isShape(TypeExpr type) {
        return mentionsPauli(type)
                || (type instanceof TypeExpr.Variable variable
                        && scope.typeVariable(variable.name())
                                .filter(found -> found.sort() == Sort.SHAPE)
                                .isPresent());
    }

    private static boolean mentionsPauli(TypeExpr type) {
        return (type instanceof TypeExpr.Named named && named.name().equals("Pauli"))
                || (type instanceof TypeExpr.Binary binary
                        && (binary.connective() == Connective.TENSOR || binary.connective() == Connective.POWER));
    }

    private static List<TypeExpr> arguments(TypeExpr.Named named, int count) {
        if (named.arguments().size() == count) return named.arguments();
        String takes = count == 0 ? "no arguments" : count == 1 ? "one argument" : count + " arguments";
        Diagnostic error = Diagnostic.error(Kind.TYPE, named.span(), "the type `" + named.name() + "` takes " + takes);
        throw new DiagnosticException(
                switch (named.name()) {
                    case "Pauli" -> error.withHint("A register of n qudits is `Pauli^n`.");
                    case "Clifford" ->
                        error.withHint("Write `Clifford Pauli^n`, or `|^ t -o u ^|` where the two sides differ.");
                    case "Nat" -> error.withHint("`Nat n` holds the numbers below n. Any whole number is an `Int`.");
                    case "Process" ->
                        count == 2
                                ? error.withHint("Write the register and the result, as in `Process Pauli^3 ()`.")
                                : error;
                    default -> error;
                });
    }

    private static DiagnosticException misplaced(TypeExpr type, String what, String hint) {
        return new DiagnosticException(Diagnostic.error(Kind.TYPE, type.span(), "expected " + what + " here")
                .withHint(hint));
    }
}
