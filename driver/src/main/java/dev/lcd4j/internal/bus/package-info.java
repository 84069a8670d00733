/** Sends bytes to a controller with the datasheet's timing. */
@NullMarked
package dev.lcd4j.internal.bus;

import org.jspecify.annotations.NullMarked;
