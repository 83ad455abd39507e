/**
 * The annotation processor: it drives {@code read}, {@code check} and {@code write} over rounds.
 */
@NullMarked
package dev.ductile.processor;

import org.jspecify.annotations.NullMarked;
