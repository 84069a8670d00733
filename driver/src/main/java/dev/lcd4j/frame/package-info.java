/** Lays out text, bars and big digits on the screen. */
@NullMarked
package dev.lcd4j.frame;

import org.jspecify.annotations.NullMarked;
