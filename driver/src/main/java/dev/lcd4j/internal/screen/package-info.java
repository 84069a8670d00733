/** Holds what the screen should show, paints the difference, and repairs it. */
@NullMarked
package dev.lcd4j.internal.screen;

import org.jspecify.annotations.NullMarked;
