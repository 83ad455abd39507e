package dev.ductile.samples.greeting;

import dev.ductile.Action;
import dev.ductile.InitialState;

final class Greeting {
  @InitialState static final String NOBODY = "";

  private Greeting() {}

  @Action
  static String nameChange(String before, String name) {
    return name;
  }

  static String of(String name) {
    return "Hello, " + (name.isBlank() ? "stranger" : name) + "!";
  }
}
