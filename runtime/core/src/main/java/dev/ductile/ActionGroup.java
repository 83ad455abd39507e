package dev.ductile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Shapes the interface that is generated from a class's {@link Action} methods and slices. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ActionGroup {
  /** {@return a prefix for the default type strings, such as {@code "cart/"}} */
  String prefix() default "";

  /**
   * {@return an interface for the generated one to extend} It may have no type parameters and no
   * abstract methods. A sealed one names the generated one in {@code permits}.
   */
  Class<?> parent() default void.class;
}
