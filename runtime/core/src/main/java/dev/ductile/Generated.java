package dev.ductile;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that Ductile's processor wrote. The JDK's own annotation would make every user's
 * module require {@code java.compiler}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /** {@return a checksum, by which the processor knows that a compiled class is up to date} */
  String value() default "";
}
