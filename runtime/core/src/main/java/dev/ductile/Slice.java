package dev.ductile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a component of a state record that another class reduces. With {@link Action} beside it,
 * the slice is reached through a generated wrapper. In a {@link dev.ductile.undo.History}, the
 * present is reduced, and the result is a step.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.RECORD_COMPONENT)
public @interface Slice {
  /**
   * {@return the class with the component's handlers or slices} The default is the component's type
   * or, for a keyed slice or a history, the type that it holds.
   */
  Class<?> value() default void.class;

  /**
   * {@return the one action that reaches this slice, a wrapper around the slice's own action}
   *
   * <p>A wrapper with one component holds that action. One with two holds a key and then the
   * action: the slice is then a {@code Map} from that key to the owner's state, and an unknown key
   * changes nothing. By default the slice gets each of its owner's actions directly.
   */
  Class<?> via() default void.class;
}
