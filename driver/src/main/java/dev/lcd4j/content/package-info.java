/** What should show: cells, cursor, modes and light. Internal. */
@NullMarked
package dev.lcd4j.content;

import org.jspecify.annotations.NullMarked;
