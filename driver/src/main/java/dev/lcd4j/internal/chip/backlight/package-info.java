/** The backlights: the wiring's own, and the chips that light modules on I²C. */
@NullMarked
package dev.lcd4j.internal.chip.backlight;

import org.jspecify.annotations.NullMarked;
