package dev.ductile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record as an action, or a sealed interface as a family of actions: every record that it
 * permits, through nested sealed interfaces too.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Action {
  /**
   * On a record, its type string; the default is its name in UPPER_SNAKE. On a sealed interface, a
   * prefix for its records' default type strings.
   */
  String value() default "";
}
