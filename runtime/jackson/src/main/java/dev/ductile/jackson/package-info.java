/**
 * {@link dev.ductile.jackson.ActionJson} converts actions, and {@link
 * dev.ductile.jackson.ActionLog} stores them. {@link dev.ductile.jackson.StateJson} and {@link
 * dev.ductile.jackson.StateFile} do the same for a state.
 */
@NullMarked
package dev.ductile.jackson;

import org.jspecify.annotations.NullMarked;
