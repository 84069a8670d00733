/** Turns edges into key events, and delivers them. */
@NullMarked
package dev.lcd4j.internal.keys;

import org.jspecify.annotations.NullMarked;
