package dev.ductile.compatibility.program;

import dev.ductile.Action;

/** A top-level action, at home with its handler. */
@Action
public record Ping() {}
