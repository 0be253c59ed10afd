package dev.lpc.eval;

import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Constructor;
import dev.lpc.ir.DataType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a term evaluates to. It is a class because casts to an interface, and stores in its arrays, cost more. */
abstract sealed class RuntimeValue
        permits RuntimeValue.Int,
                RuntimeValue.Data,
                RuntimeValue.Closure,
                RuntimeValue.TailCall,
                Sparse,
                CliffordValue,
                RealValue,
                OutcomeValue,
                ProcessValue {
    /** An {@code Int} or a {@code Nat}. */
    static final class Int extends RuntimeValue {
        private final long value;

        Int(long value) {
            this.value = value;
        }

        long value() {
            return value;
        }
    }

    /** What a constructor made. */
    static final class Data extends RuntimeValue {
        static final Data TRUE = new Data(Constructor.TRUE);
        static final Data FALSE = new Data(Constructor.FALSE);
        static final Data NOTHING = new Data(Constructor.tuple(0));

        final Constructor constructor;
        final RuntimeValue[] fields;

        Data(Constructor constructor, RuntimeValue... fields) {
            this.constructor = constructor;
            this.fields = fields;
        }

        static Data of(boolean truth) {
            return truth ? TRUE : FALSE;
        }

        static Data list(List<? extends RuntimeValue> items) {
            Data list = new Data(Constructor.NIL);
            for (int i = items.size() - 1; i >= 0; i--) list = new Data(Constructor.CONS, items.get(i), list);
            return list;
        }

        boolean isTrue() {
            return constructor.tag() == Constructor.TRUE.tag();
        }

        boolean isList() {
            return constructor.owner().equals(DataType.LIST);
        }

        /** The items of a list, or the fields of other data. */
        List<RuntimeValue> parts() {
            return isList() ? items() : List.of(fields);
        }

        /** The items of a list. */
        List<RuntimeValue> items() {
            List<RuntimeValue> items = new ArrayList<>();
            for (Data rest = this; rest.fields.length > 0; rest = (Data) rest.fields[1]) items.add(rest.fields[0]);
            return items;
        }
    }

    /** A classical function, with the arguments that it has been given so far. */
    static final class Closure extends RuntimeValue {
        private static final RuntimeValue[] NO_ARGUMENTS = {};

        /** The body of a function, whose parameters are the first slots of its scope. */
        record Code(int arity, FrameLayout scope, Executable body) {}

        private final Code code;
        private final Frame outer;
        private final RuntimeValue[] given;

        Closure(Code code, Frame outer) {
            this(code, outer, NO_ARGUMENTS);
        }

        private Closure(Code code, Frame outer, RuntimeValue[] given) {
            this.code = code;
            this.outer = outer;
            this.given = given;
        }

        /** The size of the frame that a call makes. */
        int slots() {
            return code.scope.size();
        }

        int missing() {
            return code.arity - given.length;
        }

        /** This function with fewer arguments than it lacks. */
        Closure with(RuntimeValue[] arguments) {
            RuntimeValue[] all = Arrays.copyOf(given, given.length + arguments.length);
            System.arraycopy(arguments, 0, all, given.length, arguments.length);
            return new Closure(code, outer, all);
        }

        /** Runs the body on the missing arguments. The result may be a {@link TailCall}. */
        RuntimeValue run(RuntimeValue[] arguments) {
            Frame frame = new Frame(code.scope, outer);
            for (int i = 0; i < given.length; i++) frame.set(i, given[i]);
            for (int i = 0; i < arguments.length; i++) frame.set(given.length + i, arguments[i]);
            return code.body.eval(frame);
        }
    }

    /** A call that a function leaves to its caller, so that loops need no stack. Only {@link CallMachine} ever sees one. */
    static final class TailCall extends RuntimeValue {
        final RuntimeValue function;
        final RuntimeValue[] arguments;
        final @Nullable Span site;

        TailCall(RuntimeValue function, RuntimeValue[] arguments, @Nullable Span site) {
            this.function = function;
            this.arguments = arguments;
            this.site = site;
        }
    }
}
