package dev.ductile.samples.counter;

import dev.ductile.Action;

@Action
sealed interface CounterAction extends PageAction {
  record Increment() implements CounterAction {}

  record Decrement() implements CounterAction {}
}
