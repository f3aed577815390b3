/** The permutations that an analysis visits: all of a size, or a uniform sample. */
@NullMarked
package io.permscape.analyses.sampling;

import org.jspecify.annotations.NullMarked;
