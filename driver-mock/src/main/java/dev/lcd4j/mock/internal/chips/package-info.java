/** The controllers, from their datasheets: bytes in, RAM and modes out. */
@NullMarked
package dev.lcd4j.mock.internal.chips;

import org.jspecify.annotations.NullMarked;
