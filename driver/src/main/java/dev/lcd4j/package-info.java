/** What an application needs: a {@link dev.lcd4j.Display}, its model and its wiring. */
@NullMarked
package dev.lcd4j;

import org.jspecify.annotations.NullMarked;
