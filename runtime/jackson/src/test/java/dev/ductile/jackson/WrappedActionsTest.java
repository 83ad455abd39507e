package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.Action;
import org.junit.jupiter.api.Test;

/** An action may hold one of another feature, which is not in its catalog. */
class WrappedActionsTest {
  interface Lamp {
    @Action("lamp/ON")
    record On() implements Lamp {}
  }

  record Lit(Lamp action) {}

  record Turned(String id, DialAction action) {}

  record Ordered(Shop action) {}

  private static void assertStoredAs(Object wrapper, String json) {
    assertThat(Fixtures.jsonOf(wrapper.getClass()).codec().store(wrapper).json())
        .isEqualTo(json.replace('\'', '"'));
    assertThat(Fixtures.read(wrapper.getClass(), json)).isEqualTo(wrapper);
  }

  @Test
  void underASealedInterface() {
    assertStoredAs(
        new Ordered(ShopActions.reset()), "{'type':'T','action':{'@type':'shop/RESET'}}");
  }

  @Test
  void underAMarkerInterfaceInItsOwnFile() {
    assertStoredAs(new Lit(new Lamp.On()), "{'type':'T','action':{'@type':'lamp/ON'}}");
  }

  @Test
  void underAMarkerInterfaceNamedAfterItsHome() {
    assertStoredAs(
        new Turned("a", DialActions.turn(2)),
        "{'type':'T','id':'a','action':{'@type':'TURN','by':2}}");
  }
}
