/**
 * The kanban board's state and handlers in plain Java 17, with no library. It takes the sample's
 * own actions, which are plain records under sealed interfaces.
 */
@NullMarked
package dev.ductile.benchmarks.plain;

import org.jspecify.annotations.NullMarked;
