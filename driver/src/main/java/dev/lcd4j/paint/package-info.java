/** Works out what the RAM lacks, and sends that. Internal. */
@NullMarked
package dev.lcd4j.paint;

import org.jspecify.annotations.NullMarked;
