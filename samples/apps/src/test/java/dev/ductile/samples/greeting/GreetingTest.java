package dev.ductile.samples.greeting;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.samples.Window;
import dev.ductile.test.Scenario;
import org.junit.jupiter.api.Test;

class GreetingTest {
  @Test
  void reducerTakesTheNewName() {
    Scenario.given(GreetingReducer.INSTANCE, "old")
        .when(GreetingActions.nameChange("new"))
        .thenState("new");
  }

  @Test
  void greetingFollowsEachEdit() {
    try (var window = new Window(new GreetingApp(), "--demo")) {
      window
          .shows("greeting", "Hello, stranger!")
          .type("Your name", "ab")
          .shows("greeting", "Hello, ab!");
      assertThat(window.printed()).contains("NAME_CHANGE NameChange[name=a]");
      window
          .type("Your name", Window.MARKUP)
          .shows("greeting", "Hello, " + Window.MARKUP + "!")
          .shows("Your name", Window.MARKUP);
    }
  }
}
