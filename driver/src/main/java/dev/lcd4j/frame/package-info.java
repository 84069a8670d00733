/** Drawing a screen. */
@NullMarked
package dev.lcd4j.frame;

import org.jspecify.annotations.NullMarked;
