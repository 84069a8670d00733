/** Turns strings and widgets into cells. */
@NullMarked
package dev.lcd4j.internal.text;

import org.jspecify.annotations.NullMarked;
