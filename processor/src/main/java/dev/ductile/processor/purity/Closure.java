package dev.ductile.processor.purity;

import com.sun.source.util.TreePath;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or a method reference.
 *
 * @param receiver the {@code x} of {@code x::m}, and null for a lambda or {@code Type::m}
 */
record Closure(TreePath path, Variables captured, @Nullable Value receiver) implements Value {}
