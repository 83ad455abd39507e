package dev.ductile.jackson.internal.state;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * How a follower saves.
 *
 * @param intervalNanos the least time from the start of one of its own saves to that of the next
 * @param outcome hears of each attempt
 * @param yieldsToDirectSave whether a direct save stands until the store's state next changes
 */
public record Policy(
    long intervalNanos,
    Consumer<? super Optional<Throwable>> outcome,
    boolean yieldsToDirectSave) {}
