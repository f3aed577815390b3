package io.permscape.execution;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Takes tasks apart: they are records, of classes that the runner has never seen. */
public final class Records {
  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          List<Method> accessors =
              Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
          accessors.forEach(accessor -> accessor.setAccessible(true));
          return accessors;
        }
      };

  private Records() {}

  /**
   * Returns a record's components, in their order.
   *
   * @throws IllegalArgumentException if it is no record
   */
  public static List<Object> components(Object value) {
    if (!(value instanceof Record)) {
      throw new IllegalArgumentException(
          "a task is a record of the types that Task's Javadoc lists, but "
              + value.getClass().getTypeName()
              + " is none of them");
    }
    List<Object> components = new ArrayList<>();
    for (Method accessor : ACCESSORS.get(value.getClass())) {
      try {
        components.add(
            Objects.requireNonNull(
                accessor.invoke(value), () -> "a task's " + accessor.getName() + " is null"));
      } catch (ReflectiveOperationException e) {
        throw new IllegalArgumentException("cannot read a task's " + accessor.getName(), e);
      }
    }
    return components;
  }
}
