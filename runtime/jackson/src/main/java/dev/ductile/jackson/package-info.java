/**
 * {@link dev.ductile.jackson.ActionJson} converts actions, and {@link
 * dev.ductile.jackson.ActionLog} stores them.
 */
@NullMarked
package dev.ductile.jackson;

import org.jspecify.annotations.NullMarked;
