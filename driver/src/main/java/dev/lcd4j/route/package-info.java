/** Which way leads to the host's pins, and whose turn it is on them. Internal. */
@NullMarked
package dev.lcd4j.route;

import org.jspecify.annotations.NullMarked;
