/** The Pi's own pins, through the line API of Pi4J's gpiod library. Internal. */
@NullMarked
package dev.lcd4j.internal.host.gpiod;

import org.jspecify.annotations.NullMarked;
