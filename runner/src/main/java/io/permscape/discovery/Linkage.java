package io.permscape.discovery;

import io.permscape.api.InputException;
import io.permscape.discovery.ClassFile.Member;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds at start-up what Java would find only in the middle of a run: that a plugin needs a
 * library, a Java or an API that is not there. It runs none of the plugin's code.
 */
final class Linkage {
  private final List<PluginJar> jars;
  private final ClassLoader loader;

  Linkage(List<PluginJar> jars, ClassLoader loader) {
    this.jars = jars;
    this.loader = loader;
  }

  void check(PluginJar jar) {
    for (ClassFile file : jar.ownClasses().values()) {
      Class<?> own = load(jar, file.name());
      file.usedClasses().forEach(used -> resolve(jar, file.name(), used));
      for (Member member : file.members()) {
        // A class reaches the API's default methods under its own name.
        boolean api = PluginClassLoader.isApi(member.owner());
        if (api || (member.owner().equals(file.name()) && inheritsFromApiAlone(own))) {
          Class<?> owner = api ? resolve(jar, file.name(), member.owner()) : own;
          if (!declares(owner, member)) {
            throw newerApi(jar, file.name(), member.owner() + "." + member.name());
          }
        }
      }
    }
  }

  /** Loads a class, with all that its signatures name. */
  Class<?> load(PluginJar jar, String name) {
    Class<?> type = resolve(jar, name, name);
    try {
      var unused =
          List.of(
              type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields());
      return type;
    } catch (LinkageError e) {
      throw explain(jar, name, e);
    }
  }

  private Class<?> resolve(PluginJar jar, String user, String needed) {
    try {
      return Class.forName(needed, false, loader);
    } catch (ClassNotFoundException e) {
      throw missing(jar, user, needed);
    } catch (LinkageError | SecurityException e) {
      requireKnownRelease(needed);
      throw explain(jar, user, e);
    }
  }

  private void requireKnownRelease(String name) {
    int running = Runtime.version().feature();
    for (PluginJar jar : jars) {
      int release = jar.javaRelease(name);
      if (release > running) {
        throw new InputException(
            "%s: %s was compiled for a newer Java, %s, and this is Java %s; compile it with \"--release 17\", or run Permscape on Java %s"
                .formatted(jar.path(), name, release, running, release));
      }
    }
  }

  private static InputException explain(PluginJar jar, String user, Throwable error) {
    if (error.getCause() instanceof ClassNotFoundException absent) {
      return missing(jar, user, String.valueOf(absent.getMessage()));
    }
    return new InputException(jar.path() + ": cannot load " + user + ": " + error);
  }

  private static InputException missing(PluginJar jar, String user, String name) {
    if (PluginClassLoader.isApi(name)) {
      return newerApi(jar, user, name);
    }
    return new InputException(
        "%s: a library is missing: %s needs the class %s; put the plugin and its libraries in one folder, or pack them in one JAR"
            .formatted(jar.path(), user, name));
  }

  private static InputException newerApi(PluginJar jar, String user, String name) {
    return new InputException(
        "%s: built for a newer API: %s uses %s, which this Permscape lacks; update Permscape, or compile the plugin against this version"
            .formatted(jar.path(), user, name));
  }

  private static boolean inheritsFromApiAlone(Class<?> type) {
    return supertypes(type)
        .map(Class::getName)
        .allMatch(name -> name.startsWith("java.") || PluginClassLoader.isApi(name));
  }

  private static boolean declares(Class<?> type, Member member) {
    return signatures(type).anyMatch((member.name() + member.descriptor())::equals)
        || supertypes(type).anyMatch(supertype -> declares(supertype, member));
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(
        Stream.ofNullable(type.isInterface() ? Object.class : type.getSuperclass()),
        Arrays.stream(type.getInterfaces()));
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Arrays.stream(type.getDeclaredMethods())
                .map(m -> m.getName() + descriptor(m.getReturnType(), m.getParameterTypes())),
            Arrays.stream(type.getDeclaredConstructors())
                .map(c -> "<init>" + descriptor(void.class, c.getParameterTypes())),
            Arrays.stream(type.getDeclaredFields())
                .map(f -> f.getName() + f.getType().descriptorString()))
        .flatMap(signatures -> signatures);
  }

  private static String descriptor(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).descriptorString();
  }
}
