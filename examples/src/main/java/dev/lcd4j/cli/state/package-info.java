/** What one run of the command leaves for the next. */
@NullMarked
package dev.lcd4j.cli.state;

import org.jspecify.annotations.NullMarked;
