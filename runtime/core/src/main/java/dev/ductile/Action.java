package dev.ductile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an action.
 *
 * <ul>
 *   <li>On a method, the method is the handler, and its name and parameters are the action's. The
 *       processor writes the record, in an interface named after the class: {@code
 *       CounterAction.Add} for {@code Counter.add}.
 *   <li>On a {@link Slice} component, the processor writes the wrapper that reaches the slice.
 *   <li>On a record, that record is an action.
 *   <li>On a sealed interface, every record that it permits is one, through nested sealed
 *       interfaces too.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Action {
  /**
   * {@return the action's type string} The default is its record's name in UPPER_SNAKE. On a sealed
   * interface, this is a prefix for its records' default type strings.
   */
  String value() default "";

  /**
   * {@return whether several of this action in a row are one step to undo, as typing is} They must
   * come through the same wrappers, with the same keys, to a slice that is a {@link
   * dev.ductile.undo.History}. Not for a wrapper or an interface.
   */
  boolean merges() default false;
}
