/** Reads Value Change Dumps. Internal. */
@NullMarked
package dev.lcd4j.mock.vcd;

import org.jspecify.annotations.NullMarked;
