package dev.lpc.prelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class PrelinkerTest {
    private Path jar;

    @BeforeEach
    void prelinkTheSpecimen(@TempDir Path folder) throws Exception {
        jar = folder.resolve("specimen.jar");
        Path classes =
                Path.of(Specimen.class.getResource("Specimen.class").toURI()).getParent();
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
                DirectoryStream<Path> files = Files.newDirectoryStream(classes, "Specimen*")) {
            for (Path file : files) {
                out.putNextEntry(new ZipEntry("dev/lpc/prelink/" + file.getFileName()));
                Files.copy(file, out);
            }
        }
        Prelinker.main(new String[] {jar.toString()});
    }

    @Test
    void givesTheResultsThatTheJvmGives() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            Object prelinked =
                    loader.loadClass(Specimen.class.getName()).getConstructor().newInstance();
            assertThat(((Supplier<?>) prelinked).get()).isEqualTo(new Specimen().get());
        }
    }

    @Test
    void leavesOnlyTheTextOfRecordsToTheJvm() throws IOException {
        List<String> calls = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(zip.getInputStream(entry)).accept(type, 0);
                type.methods.forEach(method -> method.instructions.forEach(instruction -> {
                    if (instruction instanceof InvokeDynamicInsnNode call) calls.add(call.name);
                }));
            }
        }
        assertThat(calls).containsOnly("toString");
    }
}
