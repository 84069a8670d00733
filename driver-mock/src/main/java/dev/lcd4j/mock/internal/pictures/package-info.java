/** Pictures of a module: still, recorded and live. */
@NullMarked
package dev.lcd4j.mock.internal.pictures;

import org.jspecify.annotations.NullMarked;
