/** What lies between the host and a controller: pins, wires and time. */
@NullMarked
package dev.lcd4j.mock.internal.circuit;

import org.jspecify.annotations.NullMarked;
