/** The dialogue that finds a display and saves its option file. */
@NullMarked
package dev.lcd4j.cli.setup;

import org.jspecify.annotations.NullMarked;
