package dev.ductile.samples.greeting;

import dev.ductile.Action;

@Action
sealed interface GreetingAction {
  record NameChange(String name) implements GreetingAction {}
}
