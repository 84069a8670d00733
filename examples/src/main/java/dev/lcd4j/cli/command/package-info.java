/** The commands, one class each, and what they share. */
@NullMarked
package dev.lcd4j.cli.command;

import org.jspecify.annotations.NullMarked;
