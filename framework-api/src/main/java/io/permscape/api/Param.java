package io.permscape.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a parameter of an extension, on a constructor parameter or a record component.
 * Validation, {@code describe} and the JSON Schema all come from this declaration.
 *
 * <pre>{@code
 * @Extension(name = "prefix", description = "Differences among the first positions")
 * public record Prefix(
 *     @Param(description = "Positions compared", defaultValue = "3", min = 1) int k)
 *     implements Metric { ... }
 * }</pre>
 *
 * <p>The type is {@code int}, {@code long}, {@code double}, {@code boolean}, {@code String}, an
 * enum, {@link TextFile}, an extension interface, or a {@link Configured} of one; or an {@code
 * Optional} or a {@code List} of any of these. A parameter is required unless it has a default or
 * is an {@code Optional}. The constant {@code TWO_OPT} is written {@code two-opt}, and a file as a
 * path relative to the experiment file. The runner checks type and range before it calls the
 * constructor. Values are immutable, or belong to the new instance and its thread alone.
 *
 * <h2>Lists of extensions</h2>
 *
 * <p>A {@code List} of extensions takes names, maps with {@code type} and parameters, groups, and
 * {@linkplain PlanContext#offer picks} from an earlier step. A group gives its members with their
 * defaults, and leaves out with a note those that have a required parameter. The groups are:
 *
 * <ul>
 *   <li>{@code all}: every loaded extension of the kind. Give a list of metrics or operators this
 *       default, so that other plugins join in. Of landscapes, it holds those that the experiment
 *       file declares and those of plugins.
 *   <li>{@code declared}: the landscapes that the experiment file declares. Give a list of
 *       landscapes this default.
 *   <li>{@code plugins}: the extensions that are not built in.
 *   <li>Each name in an extension's {@link Extension#groups}, such as {@code paper}.
 * </ul>
 *
 * <h2>Sweeps</h2>
 *
 * <p>A list given for a parameter that is not a {@code List} is a sweep. The runner makes a variant
 * of the extension for each combination of values, labelled like {@code prefix(k=3)}, and each
 * variant's constructor sees one value. The variants of an analysis are steps of their own.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Param {
  /**
   * The key in experiment files. Without it the Java name is used, {@code maxLength} as {@code
   * max-length}; that needs a record, or {@code javac -parameters}.
   */
  String name() default "";

  /** What it means, in one line. */
  String description();

  /** The default as an experiment file would give it: {@code "3"}, {@code "[swap, reversal]"}. */
  String defaultValue() default "";

  /** The least number allowed. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The greatest number allowed. */
  double max() default Double.POSITIVE_INFINITY;

  /** For an {@code Optional}: a word that stands for no value, as in {@code samples: all}. */
  String emptyWord() default "";
}
