/** The analysis {@code fitness-cloud}: the costs of permutations, and of their neighbours. */
@NullMarked
package io.permscape.analyses.cloud;

import org.jspecify.annotations.NullMarked;
