/** Starts and drives each kind of controller. */
@NullMarked
package dev.lcd4j.internal.chip;

import org.jspecify.annotations.NullMarked;
