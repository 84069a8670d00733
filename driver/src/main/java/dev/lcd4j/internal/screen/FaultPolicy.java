package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Health;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * What an application wants done about faults.
 *
 * @param tolerant whether a fault is left to the background, and never thrown
 * @param repairInterval how often a working display is repaired; zero for never
 */
public record FaultPolicy(
    boolean tolerant, Duration repairInterval, List<Consumer<Health>> listeners) {}
