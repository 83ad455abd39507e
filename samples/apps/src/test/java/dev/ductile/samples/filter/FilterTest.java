package dev.ductile.samples.filter;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.samples.Window;
import dev.ductile.test.Scenario;
import org.junit.jupiter.api.Test;

class FilterTest {
  @Test
  void selectorMatchesCaseAndRemembersItsResult() {
    var visible = Filter.visibleItems();
    assertThat(visible.apply(Filter.ALL)).isEqualTo(Filter.ALL.items());
    Scenario.given(FilterReducer.INSTANCE, Filter.ALL)
        .when(FilterActions.setFilter("I"))
        .then(
            state -> {
              assertThat(visible.apply(state)).containsExactly("Iron");
              assertThat(visible.apply(new Filter(state.items(), "I")))
                  .isSameInstanceAs(visible.apply(state));
            });
  }

  @Test
  void listFollowsTheField() {
    try (var window = new Window(new FilterApp())) {
      window.mentions("items", "Titanium").type("Filter", "Br").shows("items", "Brass", "Bronze");
      window.type("Filter", "br").shows("items", "Nothing matches.");
    }
  }
}
