/** The demos, each short enough to copy from. */
@NullMarked
package dev.lcd4j.demo;

import org.jspecify.annotations.NullMarked;
