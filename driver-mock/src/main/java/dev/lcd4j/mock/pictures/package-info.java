/** Pictures of a module. */
@NullMarked
package dev.lcd4j.mock.pictures;

import org.jspecify.annotations.NullMarked;
