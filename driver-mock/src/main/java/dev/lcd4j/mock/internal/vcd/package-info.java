/** Reads and writes Value Change Dumps. */
@NullMarked
package dev.lcd4j.mock.internal.vcd;

import org.jspecify.annotations.NullMarked;
