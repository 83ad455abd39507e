package dev.ductile.samples.kanban.state;

/** What the store takes. Any other action does not compile. */
public sealed interface AppAction permits BoardAction, SearchAction, KanbanAction {}
