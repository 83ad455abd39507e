package dev.ductile.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks code that uses an API which Android 8 lacks, and which only a caller who names that API
 * reaches, or which has a fallback. The build refuses such an API anywhere else.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface BeyondAndroid {}
