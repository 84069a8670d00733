/** The chips that drive a backlight's LEDs, from their datasheets and working drivers. */
@NullMarked
package dev.lcd4j.mock.chips.light;

import org.jspecify.annotations.NullMarked;
