/** Push buttons and rotary encoders. Start at {@code Display.keys()}. */
@NullMarked
package dev.lcd4j.keys;

import org.jspecify.annotations.NullMarked;
