/** Estimates, their intervals, and tests of significance. */
@NullMarked
package io.permscape.toolkit.statistics;

import org.jspecify.annotations.NullMarked;
