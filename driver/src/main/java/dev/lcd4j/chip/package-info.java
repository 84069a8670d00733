/** Each kind of controller, as painting uses it. Internal. */
@NullMarked
package dev.lcd4j.chip;

import org.jspecify.annotations.NullMarked;
