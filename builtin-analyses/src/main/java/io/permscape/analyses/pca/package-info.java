/** The analysis {@code metric-pca}: what metrics measure, and which operators respect it. */
@NullMarked
package io.permscape.analyses.pca;

import org.jspecify.annotations.NullMarked;
