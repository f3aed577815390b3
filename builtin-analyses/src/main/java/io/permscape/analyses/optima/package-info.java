/** Optima and their equivalents, and measuring the way to them. */
@NullMarked
package io.permscape.analyses.optima;

import org.jspecify.annotations.NullMarked;
