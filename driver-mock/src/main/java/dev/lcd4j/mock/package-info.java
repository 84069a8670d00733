/**
 * Simulated modules, for developing and testing without one. Start at {@link
 * dev.lcd4j.mock.MockBus}.
 */
@NullMarked
package dev.lcd4j.mock;

import org.jspecify.annotations.NullMarked;
