/** The Pi's own pins, through the line API of Pi4J's gpiod library. Internal. */
@NullMarked
package dev.lcd4j.pi4j.gpiod;

import org.jspecify.annotations.NullMarked;
