import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Rewrites the classes in the command's jar, so that a class-data archive can hold them ready to
 * run. The library's own jars are left as the compiler made them.
 */
class SpeedUpStart {
  private static final Type OBJECT = Type.getType(Object.class);

  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    Path copy = Path.of(args[0] + ".part");
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry old : Collections.list(in.entries())) {
        for (var file : rewrite(old.getName(), in.getInputStream(old).readAllBytes()).entrySet()) {
          ZipEntry entry = new ZipEntry(file.getKey());
          entry.setTimeLocal(old.getTimeLocal()); // Two builds must give the same jar.
          out.putNextEntry(entry);
          out.write(file.getValue());
        }
      }
    }
    Files.move(copy, jar, StandardCopyOption.ATOMIC_MOVE);
  }

  private static Map<String, byte[]> rewrite(String name, byte[] content) {
    if (name.matches("picocli/.*\\.class")) {
      return Map.of(name, inJava8Format(content));
    }
    return name.matches("dev/lcd4j/.*\\.class") ? withoutLambdas(content) : Map.of(name, content);
  }

  /** Picocli comes in the format of Java 5, which each start would read and verify again. */
  private static byte[] inJava8Format(byte[] old) {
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

  /** Java links each lambda anew at every start, which an ordinary class does not need. */
  private static Map<String, byte[]> withoutLambdas(byte[] old) {
    ClassReader reader = new ClassReader(old);
    Type owner = Type.getObjectType(reader.getClassName());
    List<Lambda> lambdas = new ArrayList<>();
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String generics, String[] thrown) {
            MethodVisitor out = super.visitMethod(access, name, type, generics, thrown);
            return replacingLambdas(out, owner, lambdas);
          }
        },
        0);
    boolean isInterface = (reader.getAccess() & Opcodes.ACC_INTERFACE) != 0;
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Lambda lambda : lambdas) {
      lambda.writeBridge(writer, isInterface);
      files.put(lambda.type().getInternalName() + ".class", lambda.toClass(isInterface));
    }
    files.put(owner.getInternalName() + ".class", writer.toByteArray());
    return files;
  }

  private static MethodVisitor replacingLambdas(MethodVisitor out, Type owner, List<Lambda> found) {
    return new MethodVisitor(Opcodes.ASM9, out) {
      @Override
      public void visitInvokeDynamicInsn(String name, String type, Handle linker, Object... args) {
        if (!linker.getName().equals("metafactory")) {
          super.visitInvokeDynamicInsn(name, type, linker, args);
          return;
        }
        Method method = new Method(name, args[0].toString());
        Lambda lambda =
            new Lambda(
                owner, found.size(), Type.getType(type), method, (Handle) args[1], (Type) args[2]);
        found.add(lambda);
        visitMethodInsn(Opcodes.INVOKESTATIC, lambda.type().getInternalName(), "of", type, false);
      }
    };
  }

  /**
   * What {@link java.lang.invoke.LambdaMetafactory#metafactory} is given for one lambda.
   *
   * @param factory takes the captured values, and returns the interface
   * @param method the interface's method, erased
   * @param body what that method calls
   * @param exact that method's types before erasure
   */
  private record Lambda(
      Type owner, int number, Type factory, Method method, Handle body, Type exact) {
    Type type() {
      return Type.getObjectType(owner.getInternalName() + "$Lambda" + number);
    }

    private Method bridge() {
      Type[] all = joined(factory.getArgumentTypes(), method.getArgumentTypes());
      return new Method("lambda$bridge$" + number, method.getReturnType(), all);
    }

    /** The body is often private, so the class calls it through a method of the owner. */
    void writeBridge(ClassWriter out, boolean inInterface) {
      int access = ACC_STATIC | ACC_SYNTHETIC | (inInterface ? ACC_PUBLIC : 0);
      GeneratorAdapter code = new GeneratorAdapter(access, bridge(), null, null, out);
      Type target = Type.getObjectType(body.getOwner());
      Type[] wanted = Type.getArgumentTypes(body.getDesc());
      Type result = Type.getReturnType(body.getDesc());
      if (body.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
        code.newInstance(target);
        code.dup();
        result = target;
      } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
        wanted = joined(new Type[] {target}, wanted);
      }
      Type[] given = joined(factory.getArgumentTypes(), exact.getArgumentTypes());
      for (int i = 0; i < given.length; i++) {
        code.loadArg(i);
        convert(code, bridge().getArgumentTypes()[i], given[i]);
        convert(code, given[i], wanted[i]);
      }
      code.visitMethodInsn(
          opcode(), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
      if (!exact.getReturnType().equals(Type.VOID_TYPE)) {
        convert(code, result, exact.getReturnType());
      }
      code.returnValue();
      code.endMethod();
    }

    private int opcode() {
      return switch (body.getTag()) {
        case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
        case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
        case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
        default -> Opcodes.INVOKESPECIAL;
      };
    }

    byte[] toClass(boolean ownerIsInterface) {
      ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      String[] implemented = {factory.getReturnType().getInternalName()};
      int access = ACC_FINAL | ACC_SYNTHETIC | Opcodes.ACC_SUPER;
      String name = type().getInternalName();
      out.visit(Opcodes.V17, access, name, null, OBJECT.getInternalName(), implemented);
      Type[] captured = factory.getArgumentTypes();
      Method constructor = new Method("<init>", Type.VOID_TYPE, captured);

      GeneratorAdapter init = new GeneratorAdapter(0, constructor, null, null, out);
      GeneratorAdapter call = new GeneratorAdapter(ACC_PUBLIC, method, null, null, out);
      init.loadThis();
      init.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
      for (int i = 0; i < captured.length; i++) {
        out.visitField(ACC_FINAL, "value" + i, captured[i].getDescriptor(), null, null);
        init.loadThis();
        init.loadArg(i);
        init.putField(type(), "value" + i, captured[i]);
        call.loadThis();
        call.getField(type(), "value" + i, captured[i]);
      }
      init.returnValue();
      init.endMethod();
      call.loadArgs();
      call.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          owner.getInternalName(),
          bridge().getName(),
          bridge().getDescriptor(),
          ownerIsInterface);
      call.returnValue();
      call.endMethod();
      writeFactory(out, constructor);
      return out.toByteArray();
    }

    /** As in the JVM, a lambda that captures nothing is the same object each time. */
    private void writeFactory(ClassWriter out, Method constructor) {
      Method of = new Method("of", factory.getDescriptor());
      GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, of, null, null, out);
      if (constructor.getArgumentTypes().length > 0) {
        construct(code, constructor);
      } else {
        out.visitField(ACC_STATIC | ACC_FINAL, "ONLY", type().getDescriptor(), null, null);
        Method initialiser = Method.getMethod("void <clinit>()");
        GeneratorAdapter once = new GeneratorAdapter(ACC_STATIC, initialiser, null, null, out);
        construct(once, constructor);
        once.putStatic(type(), "ONLY", type());
        once.returnValue();
        once.endMethod();
        code.getStatic(type(), "ONLY", type());
      }
      code.returnValue();
      code.endMethod();
    }

    private void construct(GeneratorAdapter code, Method constructor) {
      code.newInstance(type());
      code.dup();
      code.loadArgs();
      code.invokeConstructor(type(), constructor);
    }
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean fromPrimitive = from.getSort() < Type.ARRAY;
    boolean toPrimitive = to.getSort() < Type.ARRAY;
    if (from.equals(to)) {
      return;
    } else if (fromPrimitive && toPrimitive) {
      code.cast(from, to);
    } else if (fromPrimitive) {
      code.valueOf(from);
    } else if (!toPrimitive) {
      code.checkCast(to);
    } else if (from.equals(Type.getType(Character.class))) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }

  private static Type[] joined(Type[] first, Type[] second) {
    List<Type> all = new ArrayList<>(List.of(first));
    all.addAll(List.of(second));
    return all.toArray(Type[]::new);
  }
}
