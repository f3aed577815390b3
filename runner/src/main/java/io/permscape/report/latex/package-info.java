/** Tables as LaTeX. */
@NullMarked
package io.permscape.report.latex;

import org.jspecify.annotations.NullMarked;
