/**
 * The annotation processor: over rounds, it has {@code read} show the program to each generator.
 * Those join {@code check} (with {@code graph}, {@code plan} and {@code messages}) and {@code
 * write}.
 */
@NullMarked
package dev.ductile.processor;

import org.jspecify.annotations.NullMarked;
