/** The extensions that are loaded: what they declare, and how instances are made and watched. */
@NullMarked
package io.permscape.catalog;

import org.jspecify.annotations.NullMarked;
