/** The chips that drive a backlight's LEDs, from their datasheets and working drivers. */
@NullMarked
package dev.lcd4j.mock.internal.chips.backlight;

import org.jspecify.annotations.NullMarked;
