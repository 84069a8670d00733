/** How one run of the command hands a change to another, which has the display. */
@NullMarked
package dev.lcd4j.cli.handover;

import org.jspecify.annotations.NullMarked;
