package dev.ductile.samples.greeting;

import dev.ductile.InitialState;
import dev.ductile.Reduces;

final class Greeting {
  @InitialState static final String NOBODY = "";

  private Greeting() {}

  @Reduces
  static String rename(String name, GreetingAction.NameChange action) {
    return action.name();
  }

  static String of(String name) {
    return "Hello, " + (name.isBlank() ? "stranger" : name) + "!";
  }
}
