/** Finds what is wrong with a host or a wiring. */
@NullMarked
package dev.lcd4j.doctor;

import org.jspecify.annotations.NullMarked;
