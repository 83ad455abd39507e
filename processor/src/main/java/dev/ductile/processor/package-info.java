/**
 * The annotation processor: it drives {@code read}, {@code check} (with {@code graph}, {@code plan}
 * and {@code messages}) and {@code write} over rounds.
 */
@NullMarked
package dev.ductile.processor;

import org.jspecify.annotations.NullMarked;
