/** Gets GPIO pins and I²C devices from the system. */
@NullMarked
package dev.lcd4j.internal.host;

import org.jspecify.annotations.NullMarked;
