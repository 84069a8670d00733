/** A grid of cells, and what draws on one. Internal. */
@NullMarked
package dev.lcd4j.drawing;

import org.jspecify.annotations.NullMarked;
