package dev.ductile.processor.write;

/**
 * The Java that a generated class may use.
 *
 * @param isNullMarked whether JSpecify's annotations are in force around it
 */
public record Dialect(boolean hasPatternSwitch, boolean isNullMarked) {}
