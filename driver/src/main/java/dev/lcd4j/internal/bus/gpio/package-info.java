/** The 4-bit and 8-bit GPIO buses. Internal. */
@NullMarked
package dev.lcd4j.internal.bus.gpio;

import org.jspecify.annotations.NullMarked;
