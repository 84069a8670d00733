/** The controllers, from their datasheets: bytes in, RAM and modes out. */
@NullMarked
package dev.lcd4j.mock.chips;

import org.jspecify.annotations.NullMarked;
