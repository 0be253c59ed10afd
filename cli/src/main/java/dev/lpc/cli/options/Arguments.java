package dev.lpc.cli.options;

import dev.lpc.algebra.Dimension;
import dev.lpc.api.MemoryBasis;
import dev.lpc.formats.Format;
import dev.lpc.formats.codes.ColumnOrder;
import dev.lpc.formats.shots.ShotFormat;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Entangler;
import dev.lpc.synthesis.options.LogicalState;
import dev.lpc.synthesis.options.Objective;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.Stack;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Turns the words of a command line into values, and says what would have been right when it cannot. */
public final class Arguments {
    /** These only stand for an option that is left out. */
    private static final Set<Object> UNNAMED = Set.of(Entangler.ANY, LogicalState.DATA);

    private Arguments() {}

    /** Teaches a command and its subcommands the types of value that every option reads in the same way. */
    public static CommandLine withConverters(CommandLine command) {
        return command.registerConverter(Dimension.class, Arguments::dimension)
                .registerConverter(Effort.class, word -> constant(Effort.class, word))
                .registerConverter(MemoryBasis.class, word -> constant(MemoryBasis.class, word))
                .registerConverter(Objective.class, word -> constant(Objective.class, word))
                .registerConverter(ColumnOrder.class, word -> constant(ColumnOrder.class, word))
                .registerConverter(LogicalState.class, word -> constant(LogicalState.class, word))
                .registerConverter(
                        Entangler.class,
                        word -> word.matches("(?i)cx|cnot") ? Entangler.SUM : constant(Entangler.class, word));
    }

    static Dimension dimension(String word) {
        return Dimension.of((int) number(word, 2, Dimension.MAX));
    }

    /** Adds the next word to a list whatever it looks like, since an expression such as {@code -d} resembles an option. */
    public static final class NextExpression implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // Picocli's interface has a Stack.
        public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
            if (words.isEmpty())
                throw new ParameterException(command.commandLine(), "`-e` needs an expression after it");
            List<String> earlier = option.getValue();
            List<String> all = new ArrayList<>(earlier);
            all.add(words.pop());
            option.setValue(all);
        }
    }

    static final class ToIntLimit implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String word) {
            return (int) number(word, 1, Integer.MAX_VALUE);
        }
    }

    static final class ToLongLimit implements ITypeConverter<Long> {
        @Override
        public Long convert(String word) {
            return number(word, 1, Long.MAX_VALUE);
        }
    }

    public static final class ToCount implements ITypeConverter<Long> {
        @Override
        public Long convert(String word) {
            return number(word, 0, Long.MAX_VALUE);
        }
    }

    public static final class ToSeed implements ITypeConverter<Long> {
        @Override
        public Long convert(String word) {
            return number(word, Long.MIN_VALUE, Long.MAX_VALUE);
        }
    }

    /** The names that {@code --from} takes. */
    static final class InputFormats implements ITypeConverter<Format>, Iterable<String> {
        @Override
        public Format convert(String word) {
            return Format.named(oneOf(this, word)).orElseThrow();
        }

        @Override
        public Iterator<String> iterator() {
            List<String> ids = new ArrayList<>(Format.ids(Format::canRead));
            ids.add(0, Format.LPC.id());
            return ids.iterator();
        }
    }

    /** The names that {@code --to} takes. */
    static final class OutputFormats implements ITypeConverter<Format>, Iterable<String> {
        @Override
        public Format convert(String word) {
            return Format.named(oneOf(this, word)).orElseThrow();
        }

        @Override
        public Iterator<String> iterator() {
            return Format.ids(Format::canWrite).iterator();
        }
    }

    /** The names that {@code sample --to} takes. */
    public static final class ShotFormats implements ITypeConverter<ShotFormat>, Iterable<String> {
        @Override
        public ShotFormat convert(String word) {
            return ShotFormat.named(oneOf(this, word)).orElseThrow();
        }

        @Override
        public Iterator<String> iterator() {
            return Stream.of(ShotFormat.values()).map(ShotFormat::id).iterator();
        }
    }

    /** The words for the constants of an enum. */
    public static List<String> choices(Class<?> type) {
        return Stream.of(type.getEnumConstants())
                .filter(constant -> !UNNAMED.contains(constant))
                .map(constant -> ((Enum<?>) constant).name().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, oneOf(choices(type), word).toUpperCase(Locale.ROOT));
    }

    private static String oneOf(Iterable<String> choices, String word) {
        for (String choice : choices) {
            if (choice.equals(word.toLowerCase(Locale.ROOT))) return choice;
        }
        throw new TypeConversionException("`" + word + "` is not one of " + String.join(", ", choices));
    }

    private static long number(String word, long least, long most) {
        try {
            long number = Long.parseLong(word);
            if (least <= number && number <= most) return number;
        } catch (NumberFormatException e) {
            // The same message serves.
        }
        throw new TypeConversionException("`" + word + "` is not a whole number from " + least + " to " + most);
    }
}
