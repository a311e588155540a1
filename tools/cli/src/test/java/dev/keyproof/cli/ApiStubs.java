package dev.keyproof.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;

/**
 * Makes a jar of classes without their code and private members. {@code tools/compatibility/record} runs this file
 * alone, so it uses no other test class.
 */
final class ApiStubs {
    private static final Set<String> UNWANTED =
            Set.of("Code", "BootstrapMethods", "SourceFile", "Record", "NestHost", "NestMembers", "EnclosingMethod");

    private ApiStubs() {}

    /** Takes the jar to write, then class files. */
    public static void main(String[] arguments) throws IOException {
        List<byte[]> classes = new ArrayList<>();
        for (String file : List.of(arguments).subList(1, arguments.length)) {
            classes.add(Files.readAllBytes(Path.of(file)));
        }
        Files.write(Path.of(arguments[0]), jar(classes));
    }

    static byte[] jar(List<byte[]> classes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            // The jar is stored compressed as a whole, which is far smaller than entry by entry.
            jar.setLevel(0);
            for (byte[] content : classes) {
                ClassFile type = stub(content);
                ZipEntry entry = new ZipEntry(type.getName().replace('.', '/') + ".class");
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                jar.putNextEntry(entry);
                type.write(new DataOutputStream(jar));
            }
        }
        return bytes.toByteArray();
    }

    private static ClassFile stub(byte[] content) throws IOException {
        ClassFile type = new ClassFile(new DataInputStream(new ByteArrayInputStream(content)));
        type.getFields().removeIf(field -> AccessFlag.isPrivate(field.getAccessFlags()));
        type.getMethods().removeIf(method -> AccessFlag.isPrivate(method.getAccessFlags()));
        type.getMethods().forEach(method -> UNWANTED.forEach(method::removeAttribute));
        UNWANTED.forEach(type::removeAttribute);
        type.compact();
        return type;
    }
}
