package io.permscape.catalog;

import io.permscape.api.Plugin;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells which of an interface's default methods an extension has replaced. */
final class Overrides {
  private static final ClassValue<Set<String>> OWN_METHODS =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          return Arrays.stream(type.getMethods())
              .filter(
                  method ->
                      !method
                          .getDeclaringClass()
                          .getPackageName()
                          .equals(Plugin.class.getPackageName()))
              .map(method -> method.getName() + "/" + method.getParameterCount())
              .collect(Collectors.toUnmodifiableSet());
        }
      };

  private Overrides() {}

  static boolean has(Object extension, String method, int parameters) {
    try {
      return OWN_METHODS.get(extension.getClass()).contains(method + "/" + parameters);
    } catch (LinkageError unusedMethodOfAMissingLibrary) {
      return true;
    }
  }
}
