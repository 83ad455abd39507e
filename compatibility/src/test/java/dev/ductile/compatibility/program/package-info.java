/**
 * A program with each kind of generated name and member. Its generated signatures are released, so
 * add to it but change nothing.
 */
package dev.ductile.compatibility.program;
