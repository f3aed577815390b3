/**
 * Turns the findings of a run into an HTML page, SVG figures and LaTeX tables. It knows no analysis
 * by name, and needs no font and no display.
 */
@NullMarked
package io.permscape.report;

import org.jspecify.annotations.NullMarked;
