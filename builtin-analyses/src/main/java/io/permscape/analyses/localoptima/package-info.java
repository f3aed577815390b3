/** The analysis {@code local-optima}: where hill climbs end, and how those places lie. */
@NullMarked
package io.permscape.analyses.localoptima;

import org.jspecify.annotations.NullMarked;
