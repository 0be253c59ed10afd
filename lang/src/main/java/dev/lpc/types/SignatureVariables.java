package dev.lpc.types;

import dev.lpc.diagnostic.Span;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Variable;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.TypeExpr;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the variables of a signature in order of first appearance, and tells their sorts from where they stand. */
public final class SignatureVariables {
    private final Map<String, Sort> sorts = new LinkedHashMap<>();
    private final Map<String, Span> places = new HashMap<>();

    /** Whether {@code Process} is the prelude's, which takes a shape. */
    private final boolean seesProcess;

    private SignatureVariables(TypeExpr type, boolean linear, boolean seesProcess) {
        this.seesProcess = seesProcess;
        scan(type, linear ? Sort.LINEAR : Sort.CLASSICAL);
    }

    /** Each variable where it first appears. A size is also a value. */
    public static List<NameInfo> names(Declaration.Signature signature) {
        SignatureVariables found = new SignatureVariables(signature.type(), signature.linear(), false);
        return found.sorts.keySet().stream()
                .map(text -> found.sorts.get(text) == Sort.SIZE
                        ? new NameInfo(text, NameInfo.Kind.VARIABLE, "Int", found.places.get(text))
                        : new NameInfo(text, NameInfo.Kind.TYPE, null, found.places.get(text)))
                .toList();
    }

    static List<Variable> of(TypeExpr type, boolean linear, Namespace namespace) {
        SignatureVariables found = new SignatureVariables(type, linear, namespace.sees(DataType.PROCESS));
        return found.sorts.entrySet().stream()
                .map(entry -> Variable.rigid(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void scan(TypeExpr type, Sort place) {
        if (type instanceof TypeExpr.Variable variable) {
            // A shape may also stand for its vectors or its Paulis, so the most specific place decides.
            if (variable.name().equals("d") || variable.name().equals("_")) return;
            places.putIfAbsent(variable.name(), variable.span());
            sorts.merge(variable.name(), place, (a, b) -> a.compareTo(b) >= 0 ? a : b);
        } else if (type instanceof TypeExpr.Lifted lifted) {
            scan(lifted.inner(), Sort.SHAPE);
        } else if (type instanceof TypeExpr.Tuple tuple) {
            tuple.items().forEach(item -> scan(item, place));
        } else if (type instanceof TypeExpr.Named named) {
            Sort inside = switch (named.name()) {
                case "Nat" -> Sort.SIZE;
                case "Clifford" -> Sort.SHAPE;
                default -> Sort.CLASSICAL;
            };
            boolean isProcess = seesProcess && named.name().equals(DataType.PROCESS.name());
            for (int i = 0; i < named.arguments().size(); i++)
                scan(named.arguments().get(i), isProcess && i == 0 ? Sort.SHAPE : inside);
        } else if (type instanceof TypeExpr.Binary binary) {
            Sort left = switch (binary.connective()) {
                case ARROW -> Sort.CLASSICAL;
                case LOLLIPOP -> place == Sort.SHAPE ? Sort.SHAPE : Sort.LINEAR;
                case OPLUS -> Sort.LINEAR;
                case TENSOR, POWER -> Sort.SHAPE;
                case PLUS, MINUS, TIMES -> Sort.SIZE;
            };
            scan(binary.left(), left);
            scan(binary.right(), binary.connective() == TypeExpr.Connective.POWER ? Sort.SIZE : left);
        }
    }
}
