package dev.ductile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a handler: {@code static S m(S state, A action)} or, on the state type itself, {@code S m(A
 * action)}. {@code A} is an action record or a sealed interface of actions, and the most specific
 * handler wins.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Reduces {
  /** The actions handled. With these, the action parameter is a common supertype or is left out. */
  Class<?>[] value() default {};

  /** Whether the action is another feature's, so that its siblings need no handler here. */
  boolean extra() default false;
}
