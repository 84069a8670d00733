/** Text as it arrives: arguments, files and standard input. */
@NullMarked
package dev.lcd4j.cli.input;

import org.jspecify.annotations.NullMarked;
