package io.permscape.distribution;

import io.permscape.Permscape;
import io.permscape.api.Plugin;
import io.permscape.discovery.CodeLocation;
import io.permscape.testkit.Checks;
import io.permscape.toolkit.climbing.Costs;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiMethod;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import javassist.CtMethod;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AnnotationDefaultAttribute;
import javassist.bytecode.ClassFile;

/** The public classes that users compile against, by their names in a JAR. */
record JavaSurface(SortedMap<String, byte[]> classes) {
  static JavaSurface current() throws IOException {
    SortedMap<String, byte[]> classes = new TreeMap<>(CodeLocation.files(Plugin.class));
    classes.putAll(CodeLocation.files(Checks.class));
    classes.putAll(CodeLocation.files(Costs.class));
    for (Class<?> member : Permscape.class.getNestMembers()) {
      try (InputStream in = member.getResourceAsStream("/" + fileOf(member))) {
        classes.put(fileOf(member), in.readAllBytes());
      }
    }
    classes.keySet().removeIf(name -> !name.endsWith(".class"));
    classes.values().removeIf(bytes -> !AccessFlag.isPublic(parse(bytes).getAccessFlags()));
    return new JavaSurface(classes);
  }

  /** Returns a copy in which one class is changed. */
  JavaSurface with(Class<?> type, Consumer<ClassFile> change) throws IOException {
    ClassFile file = parse(classes.get(fileOf(type)));
    change.accept(file);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    file.write(new DataOutputStream(bytes));
    SortedMap<String, byte[]> changed = new TreeMap<>(classes);
    changed.put(fileOf(type), bytes.toByteArray());
    return new JavaSurface(changed);
  }

  /** Returns what would no longer link or compile, of code written for the earlier surface. */
  List<String> breaksOf(JavaSurface earlier) throws IOException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : new JarArchiveComparator(options).compare(earlier.archive(), archive())) {
      String name = type.getFullyQualifiedName();
      add(breaks, name, type);
      add(breaks, name, type.getSuperclass());
      type.getInterfaces().forEach(parent -> add(breaks, name, parent));
      type.getFields().forEach(field -> add(breaks, name + "." + field.getName(), field));
      type.getConstructors().forEach(constructor -> add(breaks, "new " + name, constructor));
      for (JApiMethod method : type.getMethods()) {
        String member = name + "." + method.getName();
        // japicmp takes an annotation's element for an abstract method, with a default or without.
        if (method.getOldMethod().isPresent() || !hasDefaultValue(method.getNewMethod())) {
          add(breaks, member, method);
        }
        if (hasDefaultValue(method.getOldMethod()) && !hasDefaultValue(method.getNewMethod())) {
          breaks.add(member + ": its default is gone");
        }
        add(breaks, member, method.getReturnType());
        method.getParameters().forEach(parameter -> add(breaks, member, parameter));
      }
    }
    return breaks;
  }

  private static void add(List<String> breaks, String name, JApiCompatibility element) {
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> breaks.add(name + ": " + change.getType()));
  }

  private static boolean hasDefaultValue(Optional<CtMethod> method) {
    return method.map(found -> found.getAttribute(AnnotationDefaultAttribute.tag)).isPresent();
  }

  private JApiCmpArchive archive() throws IOException {
    return new JApiCmpArchive(Jars.pack(classes), "1", "api.jar");
  }

  private static String fileOf(Class<?> type) {
    return type.getName().replace('.', '/') + ".class";
  }

  private static ClassFile parse(byte[] bytes) {
    try {
      return new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
