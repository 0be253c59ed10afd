package dev.lpc.types;

import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Binder;
import dev.lpc.ir.Constructor;
import dev.lpc.ir.Core;
import dev.lpc.ir.Primitive;
import dev.lpc.ir.ProcessPrimitive;
import dev.lpc.ir.Type;
import java.util.List;

/** Small core terms that several rules build. */
final class CoreBuilders {
    private CoreBuilders() {}

    static Core lambdas(Span span, List<Binder> parameters, Core body) {
        Core result = body;
        for (int i = parameters.size() - 1; i >= 0; i--) result = new Core.Lambda(span, parameters.get(i), result);
        return result;
    }

    static List<Core> locals(Span span, List<Binder> binders) {
        return binders.stream()
                .<Core>map(binder -> new Core.Local(span, binder))
                .toList();
    }

    static PendingCore operation(Span span, Primitive primitive, PendingCore... operands) {
        return () -> new Core.Operation(span, primitive, PendingCore.buildAll(List.of(operands)));
    }

    static PendingCore operation(Span span, ProcessPrimitive primitive, PendingCore... operands) {
        return () -> new Core.ProcessOperation(span, primitive, PendingCore.buildAll(List.of(operands)), null);
    }

    static Core scalar(Span span, long value) {
        return new Core.Scalar(span, new Core.Number(span, value));
    }

    static Core truth(Span span, boolean value) {
        return new Core.Construct(span, value ? Constructor.TRUE : Constructor.FALSE, List.of());
    }

    /** X or Z on one qudit, whatever the file's own X and Z may be. */
    static Core basis(Span span, boolean z) {
        Type.Sum type = new Type.Sum(Types.UNIT, Types.UNIT);
        return new Core.AsPauli(
                span, new Core.Pair(span, scalar(span, z ? 0 : 1), scalar(span, z ? 1 : 0), type), Types.QUDIT);
    }
}
