package dev.lcd4j.pages;

import java.time.Duration;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What {@link Pages.Builder} was told. A time of zero means never. */
record Settings(
    @Nullable Duration turn,
    Duration refresh,
    Duration scroll,
    Duration menuTimeout,
    Duration dimAfter,
    double dimTo,
    Duration offAfter,
    @Nullable Menu menu,
    @Nullable Executor executor) {}
