/**
 * Tests an extension against the contract of its interface. Inherit {@link
 * io.permscape.testkit.MetricContract}, {@link io.permscape.testkit.OperatorContract} or {@link
 * io.permscape.testkit.LandscapeContract} in a JUnit 5 test, or call {@link
 * io.permscape.testkit.Checks} without JUnit.
 */
@NullMarked
package io.permscape.testkit;

import org.jspecify.annotations.NullMarked;
