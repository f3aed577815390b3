/** Text and numbers made fit to print, alike for the page, the charts and LaTeX. */
@NullMarked
package io.permscape.report.print;

import org.jspecify.annotations.NullMarked;
