import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.ClassVisitor;
import org.apache.xbean.asm9.ClassWriter;
import org.apache.xbean.asm9.MethodVisitor;
import org.apache.xbean.asm9.Opcodes;

/**
 * Spark has no setting that turns off the web UI of a master or a worker. This writes, below the
 * given folder, a copy of its class WebUI whose bind() does nothing, for the tests' cluster alone.
 */
final class WithoutWebUi {
  private static final String WEB_UI = "org/apache/spark/ui/WebUI";

  public static void main(String[] args) throws IOException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassVisitor emptyBind =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] thrown) {
            MethodVisitor method = super.visitMethod(access, name, type, signature, thrown);
            if (!name.equals("bind")) {
              return method;
            }
            method.visitCode();
            method.visitInsn(Opcodes.RETURN);
            method.visitMaxs(0, 0);
            method.visitEnd();
            return null;
          }
        };
    new ClassReader(WEB_UI).accept(emptyBind, 0);
    Path file = Path.of(args[0], WEB_UI + ".class");
    Files.createDirectories(file.getParent());
    Files.write(file, writer.toByteArray());
  }
}
