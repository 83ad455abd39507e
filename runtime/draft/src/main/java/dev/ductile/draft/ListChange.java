package dev.ductile.draft;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step from a list to another, from {@link Changes#between(List, List)}.
 *
 * @param <E> the element
 * @param index where it applies, once the changes before it have been applied
 * @param removed the elements that leave from there
 * @param added the elements that take their place
 */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public record ListChange<E extends @Nullable Object>(int index, List<E> removed, List<E> added) {}
