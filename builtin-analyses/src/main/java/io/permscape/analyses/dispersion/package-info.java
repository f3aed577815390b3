/** The analysis {@code dispersion}: whether the good permutations lie close together. */
@NullMarked
package io.permscape.analyses.dispersion;

import org.jspecify.annotations.NullMarked;
