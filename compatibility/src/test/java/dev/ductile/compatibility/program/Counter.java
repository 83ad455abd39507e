package dev.ductile.compatibility.program;

import dev.ductile.Action;
import dev.ductile.InitialState;
import dev.ductile.Reduces;
import java.util.List;

/** Nested actions without an interface, with names that need care. */
@SuppressWarnings("ArrayRecordComponent") // Creators must take arrays and varargs too.
public record Counter(int value) {
  @InitialState static final Counter ZERO = new Counter(0);

  @Action
  public record Add(int amount) {}

  @Action
  public record New() {}

  @Action
  public record Notify() {}

  @Action
  public record GetURLList(String... hosts) {}

  @Action
  public record URLChanged() {}

  @Action("pinned")
  public record Base64Encode(byte[] bytes) {}

  @Action
  public record Loaded<T extends Comparable<T>>(List<? extends T> items) {}

  @Reduces
  Counter on(Add action) {
    return new Counter(value + action.amount());
  }

  @Reduces({
    New.class,
    Notify.class,
    GetURLList.class,
    URLChanged.class,
    Base64Encode.class,
    Loaded.class
  })
  Counter reset() {
    return ZERO;
  }
}
