/** What the user asks for, on the command line and in files. */
@NullMarked
package dev.lcd4j.cli.options;

import org.jspecify.annotations.NullMarked;
