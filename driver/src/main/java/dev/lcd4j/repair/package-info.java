/** Notices faults, and restores the module. Internal. */
@NullMarked
package dev.lcd4j.repair;

import org.jspecify.annotations.NullMarked;
