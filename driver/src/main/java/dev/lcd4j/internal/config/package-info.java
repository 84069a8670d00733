/** Reads option files and glyph files, for the library and the command alike. */
@NullMarked
package dev.lcd4j.internal.config;

import org.jspecify.annotations.NullMarked;
