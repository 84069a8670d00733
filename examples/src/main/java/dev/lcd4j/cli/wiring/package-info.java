/** Turns a wiring into a circuit, and a circuit into a pin table or a diagram. */
@NullMarked
package dev.lcd4j.cli.wiring;

import org.jspecify.annotations.NullMarked;
