/** Character ROMs and 5x8 glyphs. */
@NullMarked
package dev.lcd4j.font;

import org.jspecify.annotations.NullMarked;
