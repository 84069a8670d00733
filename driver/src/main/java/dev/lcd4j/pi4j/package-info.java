/** Pins and I²C ports from an application's own Pi4J objects. */
@NullMarked
package dev.lcd4j.pi4j;

import org.jspecify.annotations.NullMarked;
