/** Figures as SVG. */
@NullMarked
package io.permscape.report.charts;

import org.jspecify.annotations.NullMarked;
