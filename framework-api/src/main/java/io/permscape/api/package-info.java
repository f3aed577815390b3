/**
 * All that a plugin compiles against.
 *
 * <p>A plugin is a JAR of classes that carry {@link io.permscape.api.Extension} and implement
 * {@link io.permscape.api.Metric}, {@link io.permscape.api.MutationOperator}, {@link
 * io.permscape.api.CrossoverOperator}, {@link io.permscape.api.Landscape}, {@link
 * io.permscape.api.Search}, {@link io.permscape.api.Analysis} or {@link
 * io.permscape.api.InstanceFormat}. Each has an example. {@link io.permscape.api.Param} declares
 * their parameters.
 *
 * <p>No instance of an extension is used by two threads at once. Positions and elements count from
 * 0, a range excludes its end, and nothing is null unless it is marked so.
 */
@NullMarked
package io.permscape.api;

import org.jspecify.annotations.NullMarked;
