import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Copies picocli's classes into a folder, in the class-file format of Java 8. They come in that of
 * Java 5, which a class-data archive cannot hold ready to run: each start would read and verify
 * them again. Their instructions stay as they are.
 */
class UpgradeClasses {
  public static void main(String[] args) throws Exception {
    Path source =
        Path.of(
            picocli.CommandLine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (JarFile jar = new JarFile(source.toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("picocli/[^/]*\\.class")) {
          write(Path.of(args[0], entry.getName()), new ClassReader(jar.getInputStream(entry)));
        }
      }
    }
  }

  private static void write(Path file, ClassReader old) throws IOException {
    ClassWriter upgraded = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    old.accept(
        new ClassVisitor(Opcodes.ASM9, upgraded) {
          @Override
          public void visit(
              int version, int access, String name, String generics, String base, String[] more) {
            super.visit(Opcodes.V1_8, access, name, generics, base, more);
          }
        },
        0);
    Files.createDirectories(file.getParent());
    Files.write(file, upgraded.toByteArray());
  }
}
