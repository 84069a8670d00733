/** Keeps the glass equal to what the display remembers. Internal. */
@NullMarked
package dev.lcd4j.screen;

import org.jspecify.annotations.NullMarked;
