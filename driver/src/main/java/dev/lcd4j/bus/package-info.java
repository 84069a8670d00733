/** Bytes to and from a controller, and the pins and clock under them. */
@NullMarked
package dev.lcd4j.bus;

import org.jspecify.annotations.NullMarked;
