package dev.lpc.prelink;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Replaces the {@code invokedynamic} instructions in lpc's own classes. */
public final class Prelinker {
    /** One time for all entries keeps the build reproducible. */
    private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

    private Prelinker() {}

    /** Rewrites the jar that the only argument names. */
    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
        rewrite(files);
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(TIME);
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        }
    }

    /** Changes and adds class files, which are named by their paths. */
    static void rewrite(Map<String, byte[]> files) {
        Map<String, ClassNode> classes = new LinkedHashMap<>();
        files.forEach((path, bytes) -> {
            if (!path.startsWith("dev/lpc/") || !path.endsWith(".class")) return;
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, 0);
            classes.put(type.name, type);
        });
        for (ClassNode type : List.copyOf(classes.values())) {
            // The bodies of lambdas are private, so their classes join the nest.
            ClassNode nest =
                    Objects.requireNonNull(classes.get(Objects.requireNonNullElse(type.nestHostClass, type.name)));
            for (ClassNode lambda : replaceCalls(type)) {
                lambda.visitNestHost(nest.name);
                nest.visitNestMember(lambda.name);
                classes.put(lambda.name, lambda);
            }
        }
        for (ClassNode type : classes.values()) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            files.put(type.name + ".class", writer.toByteArray());
        }
    }

    /** Returns the classes that the new code needs. */
    private static List<ClassNode> replaceCalls(ClassNode type) {
        List<ClassNode> lambdas = new ArrayList<>();
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!(instruction instanceof InvokeDynamicInsnNode call)) continue;
                if (LambdaClass.suits(call)) {
                    LambdaClass lambda = new LambdaClass(type.name + "$$Lambda" + lambdas.size(), call);
                    lambdas.add(lambda.write(type.version));
                    method.instructions.set(call, lambda.creation());
                } else if (RecordMethods.suits(call)) {
                    RecordMethods.replaceBody(method, call);
                }
            }
        }
        return lambdas;
    }
}
