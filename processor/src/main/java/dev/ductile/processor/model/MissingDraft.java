package dev.ductile.processor.model;

/**
 * A handler's first parameter that is named like a record's draft, and does not exist.
 *
 * @param written the type's name in the handler
 * @param libraryIsThere whether {@code @Draftable} can be found
 */
public record MissingDraft(Site handler, String written, TypeName record, boolean libraryIsThere) {}
