import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Rewrites picocli's classes within a jar, in the class-file format of Java 8. They come in that of
 * Java 5, which a class-data archive cannot hold ready to run: each start would read and verify
 * them again. Their instructions stay as they are.
 */
class UpgradeClasses {
  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    Path copy = Path.of(args[0] + ".part");
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry old : Collections.list(in.entries())) {
        byte[] content = in.getInputStream(old).readAllBytes();
        ZipEntry entry = new ZipEntry(old.getName());
        entry.setTimeLocal(old.getTimeLocal()); // Two builds must give the same jar.
        out.putNextEntry(entry);
        out.write(old.getName().matches("picocli/.*\\.class") ? upgraded(content) : content);
      }
    }
    Files.move(copy, jar, StandardCopyOption.ATOMIC_MOVE);
  }

  private static byte[] upgraded(byte[] old) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    ClassVisitor toJava8 =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version, int access, String name, String generics, String base, String[] more) {
            super.visit(Opcodes.V1_8, access, name, generics, base, more);
          }
        };
    new ClassReader(old).accept(toJava8, 0);
    return writer.toByteArray();
  }
}
