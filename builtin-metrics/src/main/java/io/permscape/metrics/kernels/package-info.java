/** The tuned code that the metrics share. Plugins cannot see it. */
@NullMarked
package io.permscape.metrics.kernels;

import org.jspecify.annotations.NullMarked;
