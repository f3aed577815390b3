/** The HTML page. */
@NullMarked
package io.permscape.report.page;

import org.jspecify.annotations.NullMarked;
