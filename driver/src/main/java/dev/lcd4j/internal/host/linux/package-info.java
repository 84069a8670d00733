/** Linux's own GPIO and I²C devices, through JNA. Internal. */
@NullMarked
package dev.lcd4j.internal.host.linux;

import org.jspecify.annotations.NullMarked;
