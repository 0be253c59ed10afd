package dev.lpc.types;

import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Binder;
import dev.lpc.ir.Core;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Definition;
import dev.lpc.ir.Primitive;
import dev.lpc.ir.ProcessPrimitive;
import dev.lpc.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The bodies of the prelude's definitions that have only a signature. */
final class PrimitiveBodies {
    private PrimitiveBodies() {}

    static PendingCore body(Definition definition, Scheme scheme) {
        Span span = definition.span();
        List<Binder> parameters = new ArrayList<>();
        Type type = scheme.type();
        while (type instanceof Type.Function function) {
            parameters.add(new Binder(parameters.isEmpty() ? "x" : "y", span, function.parameter(), false));
            type = function.result();
        }
        List<Core> operands = new ArrayList<>(CoreBuilders.locals(span, parameters));
        if (type instanceof Type.Clifford)
            type.parts().forEach(side -> operands.add(new Core.SizeOf(span, side.measure())));
        if (type.is(DataType.PROCESS))
            operands.add(new Core.SizeOf(span, type.parts().get(0).measure()));
        Primitive primitive = classical(definition.name());
        Core operation = primitive != null
                ? new Core.Operation(span, primitive, operands)
                : new Core.ProcessOperation(span, onProcesses(definition.name()), operands, null);
        return () -> CoreBuilders.lambdas(span, parameters, operation);
    }

    private static @Nullable Primitive classical(String name) {
        return switch (name) {
            case "div" -> Primitive.DIV;
            case "mod" -> Primitive.MOD;
            case "_reciprocal" -> Primitive.RECIPROCAL;
            case "tableau" -> Primitive.TABLEAU;
            case "fromTableau" -> Primitive.FROM_TABLEAU;
            case "pinv" -> Primitive.PINV;
            case "support" -> Primitive.SUPPORT;
            case "toInt" -> Primitive.TO_INT;
            case "independent" -> Primitive.INDEPENDENT;
            case "diagonalize" -> Primitive.DIAGONALIZE;
            case "random" -> Primitive.RANDOM;
            default -> null;
        };
    }

    private static ProcessPrimitive onProcesses(String name) {
        return switch (name) {
            case "/" -> ProcessPrimitive.DIVIDE_REALS;
            case "toClifford" -> ProcessPrimitive.TO_CLIFFORD;
            default -> ProcessPrimitive.valueOf(name.toUpperCase(Locale.ROOT));
        };
    }
}
