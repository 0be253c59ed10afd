package dev.lpc.api;

import dev.lpc.Internal;
import dev.lpc.testing.Golden;
import java.io.File;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What callers can see of the library: the public classes and members that are not marked internal. */
final class Surface {
    static final List<Path> SOURCE_ROOTS = Stream.of("core", "formats", "lang", "api")
            .map(module -> Path.of("..", module, "src", "main", "java"))
            .toList();

    /** A class's file, and its name. */
    record Unit(Path file, String name) {
        String packageName() {
            return name.substring(0, name.lastIndexOf('.'));
        }
    }

    private Surface() {}

    /** The classes, public or not, of each package that is not marked internal. */
    static List<Unit> units() {
        return SOURCE_ROOTS.stream()
                .flatMap(root -> Golden.files(root, ".java").stream()
                        .filter(file -> !file.toString().endsWith("-info.java") && !inInternalPackage(file))
                        .map(file -> new Unit(file, className(root.relativize(file)))))
                .toList();
    }

    static List<Class<?>> types() {
        return units().stream().flatMap(unit -> withNested(load(unit.name()))).toList();
    }

    /** One line for the type, and one for each of its members. */
    static Stream<String> signatures(Class<?> type) {
        Stream<String> members = Stream.of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(((Member) member).getModifiers()) && !((Member) member).isSynthetic())
                .filter(member -> !member.isAnnotationPresent(Internal.class))
                .map(member -> "    " + signature(member))
                .sorted();
        return Stream.concat(Stream.of(declaration(type)), members);
    }

    private static String declaration(Class<?> type) {
        String supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(supertype -> supertype != Object.class)
                .map(Type::getTypeName)
                .collect(Collectors.joining(", "));
        // The JDKs differ in whether toGenericString says `sealed`.
        String name = type.toGenericString().replace("sealed ", "") + (type.isSealed() ? " sealed" : "");
        return supertypes.isEmpty() ? name : name + " : " + supertypes;
    }

    private static String signature(AccessibleObject member) {
        String owner = ((Member) member).getDeclaringClass().getName() + ".";
        if (member instanceof Field field) return field.toGenericString().replace(owner, "");
        Executable executable = (Executable) member;
        String text = executable.toGenericString().replace(owner, "");
        return executable.isVarArgs() ? text.replace("[])", "...)") : text;
    }

    private static Stream<Class<?>> withNested(Class<?> type) {
        if (!isVisible(type.getModifiers()) || type.isAnnotationPresent(Internal.class)) return Stream.empty();
        Stream<Class<?>> nested = Stream.of(type.getDeclaredClasses())
                .sorted((a, b) -> a.getName().compareTo(b.getName()))
                .flatMap(Surface::withNested);
        return Stream.concat(Stream.of(type), nested);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean inInternalPackage(Path file) {
        Path info = file.resolveSibling("package-info.java");
        return Files.exists(info) && Golden.read(info).lines().anyMatch("@Internal"::equals);
    }

    private static String className(Path relative) {
        return relative.toString().replace(".java", "").replace(File.separatorChar, '.');
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Surface.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
