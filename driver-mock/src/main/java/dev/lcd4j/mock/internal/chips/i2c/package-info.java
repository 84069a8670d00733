/** What a chip on I²C is, and the port expanders, from their datasheets. */
@NullMarked
package dev.lcd4j.mock.internal.chips.i2c;

import org.jspecify.annotations.NullMarked;
