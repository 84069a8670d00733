/** The lcd command. */
@NullMarked
package dev.lcd4j.cli;

import org.jspecify.annotations.NullMarked;
