/** Telling an interrupt from a fault. Internal. */
@NullMarked
package dev.lcd4j.bus.interrupt;

import org.jspecify.annotations.NullMarked;
