/** What a command shows its text on: a real module or the simulator. */
@NullMarked
package dev.lcd4j.cli.connection;

import org.jspecify.annotations.NullMarked;
