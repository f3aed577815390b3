/** The analysis {@code optima-network}: the local optima, and the ways from one to another. */
@NullMarked
package io.permscape.analyses.network;

import org.jspecify.annotations.NullMarked;
