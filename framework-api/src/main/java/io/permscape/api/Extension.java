package io.permscape.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a class as an extension, so that experiment files can use it.
 *
 * <p>The class implements one of {@link Metric}, {@link MutationOperator}, {@link
 * CrossoverOperator}, {@link Landscape}, {@link Search}, {@link Analysis} and {@link
 * InstanceFormat}. It need not be public, and has one constructor, or one public one. Each
 * parameter of that constructor carries {@link Param} or is a {@link SharedData}. The constructor
 * runs at validation and again for each {@link Configured#create}, so it should be quick; it may
 * throw {@link InputException} to refuse its arguments. No instance is used by two threads at once.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Extension {
  /**
   * The name in experiment files: lower-case words and digits joined by hyphens. No other extension
   * of any kind, and no group, may have it. A built-in that is newer than release 1.0 gives way,
   * and is then called {@code builtin:NAME}.
   */
  String name();

  /** What it is, in one line. */
  String description();

  /** Names that select it together with other extensions of its kind from the same plugin. */
  String[] groups() default {};
}
