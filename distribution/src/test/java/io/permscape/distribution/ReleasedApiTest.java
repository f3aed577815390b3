package io.permscape.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.Permscape;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.Symmetry;
import io.permscape.testkit.MetricContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AnnotationDefaultAttribute;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;
import javassist.bytecode.annotation.IntegerMemberValue;
import org.junit.jupiter.api.Test;

/** Holds the Java API to the last release's, and shows which changes count as breaks. */
class ReleasedApiTest {
  @Test
  void codeWrittenForTheReleaseStillLinksAndCompiles() throws IOException {
    JavaSurface current = JavaSurface.current();
    Path jar = Checkout.recorded("distribution/released/api.jar", Jars.pack(current.classes()));
    JavaSurface released = new JavaSurface(Jars.read(jar, name -> true));

    assertThat(released.classes())
        .containsKeys(
            "io/permscape/Permscape.class",
            "io/permscape/api/Metric.class",
            "io/permscape/testkit/Checks.class");
    assertThat(current.breaksOf(released)).as("breaks of the released API").isEmpty();
  }

  @Test
  void aRemovedMethodIsABreak() throws IOException {
    assertThat(breaks(Permscape.class, type -> type.getMethods().remove(type.getMethod("seed"))))
        .containsExactly("io.permscape.Permscape.seed: METHOD_REMOVED");
  }

  @Test
  void aRemovedConstantIsABreak() throws IOException {
    assertThat(breaks(Symmetry.class, type -> type.getFields().remove(0)))
        .containsExactly("io.permscape.api.Symmetry.ROTATION: FIELD_REMOVED");
  }

  @Test
  void aNewAbstractMethodIsABreak() throws IOException {
    assertThat(breaks(Metric.class, type -> addMethod(type, AccessFlag.ABSTRACT)))
        .containsExactly("io.permscape.api.Metric.added: METHOD_ADDED_TO_INTERFACE");
    assertThat(breaks(MetricContract.class, type -> addMethod(type, AccessFlag.ABSTRACT)))
        .anyMatch(line -> line.startsWith("io.permscape.testkit.MetricContract.added: "));
  }

  @Test
  void aNewDefaultMethodIsNoBreak() throws IOException {
    assertThat(breaks(Metric.class, type -> addMethod(type, 0))).isEmpty();
  }

  @Test
  void aDefaultMethodThatBecomesAbstractIsABreak() throws IOException {
    Consumer<ClassFile> change =
        type -> {
          type.getMethod("notes").removeCodeAttribute();
          type.getMethod("notes").setAccessFlags(AccessFlag.PUBLIC | AccessFlag.ABSTRACT);
        };
    assertThat(breaks(Landscape.class, change))
        .contains("io.permscape.api.Landscape.notes: METHOD_NOW_ABSTRACT");
  }

  @Test
  void aChangedTypeArgumentIsABreak() throws IOException {
    Consumer<ClassFile> change =
        type ->
            type.getMethod("tasks")
                .addAttribute(
                    new SignatureAttribute(
                        type.getConstPool(), "()Ljava/util/List<Ljava/lang/String;>;"));
    assertThat(breaks(Plan.class, change))
        .anyMatch(line -> line.startsWith("io.permscape.api.Plan.tasks: "));
  }

  @Test
  void anAnnotationMayGainOnlyElementsWithDefaults() throws IOException {
    Consumer<ClassFile> withDefault =
        type -> {
          AnnotationDefaultAttribute value = new AnnotationDefaultAttribute(type.getConstPool());
          value.setDefaultValue(new IntegerMemberValue(type.getConstPool(), 1));
          addMethod(type, AccessFlag.ABSTRACT).addAttribute(value);
        };
    assertThat(breaks(Param.class, withDefault)).isEmpty();
    assertThat(breaks(Param.class, type -> addMethod(type, AccessFlag.ABSTRACT))).isNotEmpty();
  }

  @Test
  void anAnnotationsElementMustKeepItsDefault() throws IOException {
    Consumer<ClassFile> change =
        type -> type.getMethod("min").removeAttribute(AnnotationDefaultAttribute.tag);
    assertThat(breaks(Param.class, change))
        .containsExactly("io.permscape.api.Param.min: its default is gone");
  }

  private static List<String> breaks(Class<?> type, Consumer<ClassFile> change) throws IOException {
    JavaSurface current = JavaSurface.current();
    return current.with(type, change).breaksOf(current);
  }

  private static MethodInfo addMethod(ClassFile type, int flags) {
    MethodInfo method = new MethodInfo(type.getConstPool(), "added", "()I");
    method.setAccessFlags(AccessFlag.PUBLIC | flags);
    type.addMethod2(method);
    return method;
  }
}
