/** What the evidence allows a summary to claim. */
@NullMarked
package io.permscape.analyses.verdicts;

import org.jspecify.annotations.NullMarked;
