package dev.lpc.prelink;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Uses every kind of lambda, conversion and record component, and lists the results. */
public final class Specimen implements Supplier<List<Object>> {
    private record Empty() {}

    private record Mixed(boolean z, byte b, char c, short s, int i, long j, float f, double d, String text) {}

    private interface Greeter {
        default Supplier<String> greeting() {
            return () -> "from " + name();
        }

        private String name() {
            return "an interface";
        }
    }

    private final List<Object> results = new ArrayList<>();

    @Override
    public List<Object> get() {
        lambdas(1L << 40, 0.5);
        conversions();
        records();
        return results;
    }

    private void lambdas(long wide, double half) {
        DoubleSupplier captures = () -> wide * half + results.size();
        Function<String, Integer> unbound = String::length;
        Supplier<Integer> bound = results::size;
        Supplier<Empty> privateConstructor = Empty::new;
        IntFunction<int[]> array = int[]::new;
        BiFunction<String, Integer, Character> boxes = String::charAt;
        Consumer<Object> dropsResult = results::add;
        LongConsumer dropsWideResult = Math::abs;
        dropsResult.accept(captures.getAsDouble());
        dropsWideResult.accept(wide);
        results.addAll(List.of(unbound.apply("abc"), bound.get(), array.apply(4).length, boxes.apply("xyz", 1)));
        results.add(privateConstructor.get().toString());
        results.add(new Greeter() {}.greeting().get());
        results.add(constant() == constant());
    }

    private static Object constant() {
        return (Runnable) () -> {};
    }

    private void conversions() {
        IntToDoubleFunction widens = Math::sqrt;
        Function<Integer, String> unboxesAndWidens = Long::toHexString;
        Function<Character, String> characterAsNumber = Integer::toHexString;
        LongFunction<String> boxes = Specimen::kind;
        ToLongFunction<String> widensResult = String::length;
        ToIntFunction<Integer> genericResult = List.of(7, 8)::get;
        results.addAll(List.of(widens.applyAsDouble(2), unboxesAndWidens.apply(-1), characterAsNumber.apply('a')));
        results.addAll(List.of(boxes.apply(3), widensResult.applyAsLong("ab"), genericResult.applyAsInt(1)));
    }

    private static String kind(Object value) {
        return value.getClass().getName();
    }

    private void records() {
        List<Object> values = new ArrayList<>(List.of(new Empty(), new Empty(), "no record"));
        for (int odd = -2; odd < 9; odd++) {
            values.add(new Mixed(
                    odd == 0,
                    (byte) (odd == 1 ? -1 : 1),
                    odd == 2 ? 'a' : 'b',
                    (short) (odd == 3 ? -1 : 1),
                    odd == 4 ? -1 : 1,
                    odd == 5 ? 1L << 40 : 0,
                    odd == 6 ? -0f : 0f,
                    odd == 7 ? 0 : Double.NaN,
                    odd == 8 ? null : "t".repeat(2)));
        }
        for (Object one : values) {
            results.add(one.hashCode());
            for (Object other : values) results.add(one.equals(other));
        }
    }
}
