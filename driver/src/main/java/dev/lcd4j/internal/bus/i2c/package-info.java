/** What the buses on I²C share, and the bus to a controller that has its own. Internal. */
@NullMarked
package dev.lcd4j.internal.bus.i2c;

import org.jspecify.annotations.NullMarked;
