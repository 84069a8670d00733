/** The characters that are built into a module, and custom characters of 5x8 dots. */
@NullMarked
package dev.lcd4j.font;

import org.jspecify.annotations.NullMarked;
