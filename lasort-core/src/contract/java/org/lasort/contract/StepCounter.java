package org.lasort.contract;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Measures work without a clock. It loads a second copy of the project's classes, in which each
 * call, each iteration of a loop, and each array element that is allocated, copied or filled counts
 * as a step. Loops inside the JDK count only as far as they call back.
 */
public final class StepCounter extends ClassLoader {
  private static final StepCounter LOADER = new StepCounter();

  /** Threads may lose some of each other's steps, which is harmless for an upper bound. */
  private static long steps;

  private StepCounter() {
    super(StepCounter.class.getClassLoader());
  }

  /** Counts the steps of a public method on a new instance. The arguments must be of JDK types. */
  public static long count(Class<?> owner, String method, Object... arguments) {
    try {
      Class<?> copy = LOADER.loadClass(owner.getName());
      Constructor<?> constructor = copy.getDeclaredConstructor();
      constructor.setAccessible(true);
      Class<?>[] types = Arrays.stream(arguments).map(Object::getClass).toArray(Class<?>[]::new);
      var call = copy.getMethod(method, types);
      call.setAccessible(true);
      steps = 0;
      call.invoke(constructor.newInstance(), arguments);
      return steps;
    } catch (InvocationTargetException e) {
      throw new AssertionError(e.getCause().toString(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Called by the rewritten code. */
  public static void add(int count) {
    steps += count;
  }

  /** Called by the rewritten code, before a fill or a copy of a whole array. */
  public static void addLength(Object array) {
    steps += Array.getLength(array);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.lasort.") || name.equals(StepCounter.class.getName())) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : rewritten(name);
    }
  }

  private Class<?> rewritten(String name) throws ClassNotFoundException {
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      ClassVisitor counting =
          new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                int access, String method, String type, String signature, String[] thrown) {
              return new CountingMethod(super.visitMethod(access, method, type, signature, thrown));
            }
          };
      // The suite's own loops are not the sorter's work.
      new ClassReader(file).accept(name.startsWith("org.lasort.contract.") ? writer : counting, 0);
      byte[] bytes = writer.toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static final class CountingMethod extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();

    CountingMethod(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      addAfter(Opcodes.ICONST_1);
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        addAfter(Opcodes.ICONST_1);
      }
      super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      if (opcode == Opcodes.NEWARRAY) {
        addAfter(Opcodes.DUP);
      }
      super.visitIntInsn(opcode, operand);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean isInterface) {
      if (name.equals("arraycopy")) {
        addAfter(Opcodes.DUP);
      } else if (name.equals("fill") && type.matches("\\(\\[.[ZBIF]\\)V")) {
        super.visitInsn(Opcodes.SWAP);
        addLengthOfTop();
        super.visitInsn(Opcodes.SWAP);
      }
      super.visitMethodInsn(opcode, owner, name, type, isInterface);
      if (owner.startsWith("[") || (owner.equals("java/util/Arrays") && name.startsWith("copy"))) {
        addLengthOfTop();
      }
    }

    private void addAfter(int push) {
      super.visitInsn(push);
      call("add", "(I)V");
    }

    private void addLengthOfTop() {
      super.visitInsn(Opcodes.DUP);
      call("addLength", "(Ljava/lang/Object;)V");
    }

    private void call(String name, String type) {
      String counter = Type.getInternalName(StepCounter.class);
      super.visitMethodInsn(Opcodes.INVOKESTATIC, counter, name, type, false);
    }
  }
}
