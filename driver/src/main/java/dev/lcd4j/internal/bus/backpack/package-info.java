/** The bus through a PCF8574 backpack. Internal. */
@NullMarked
package dev.lcd4j.internal.bus.backpack;

import org.jspecify.annotations.NullMarked;
