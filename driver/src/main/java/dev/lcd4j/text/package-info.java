/** Turns text into cells, and cells back into text. Internal. */
@NullMarked
package dev.lcd4j.text;

import org.jspecify.annotations.NullMarked;
