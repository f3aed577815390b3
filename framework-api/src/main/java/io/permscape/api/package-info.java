/**
 * All that a plugin compiles against.
 *
 * <p>A plugin is a JAR of classes that carry {@link io.permscape.api.Extension} and implement
 * {@link io.permscape.api.Metric}, {@link io.permscape.api.MutationOperator}, {@link
 * io.permscape.api.Landscape}, {@link io.permscape.api.Analysis} or {@link
 * io.permscape.api.InstanceFormat}. No instance of an extension is used by two threads at once.
 */
@NullMarked
package io.permscape.api;

import org.jspecify.annotations.NullMarked;
