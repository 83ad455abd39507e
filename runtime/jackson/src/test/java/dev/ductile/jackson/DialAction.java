package dev.ductile.jackson;

/** A marker that is not sealed. */
interface DialAction {}
