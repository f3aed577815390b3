/** The analyses that race operators in an evolutionary algorithm. */
@NullMarked
package io.permscape.analyses.search;

import org.jspecify.annotations.NullMarked;
