package dev.ductile.compatibility.program;

import dev.ductile.Reduces;
import dev.ductile.Slice;
import java.util.Map;

/** A root, and homes and owners that are nested. */
public record App(@Slice(Tickets.class) Map<String, String> tickets, @Slice Counter counter) {
  /** A primitive state with no initial value. */
  public static final class Volume {
    private Volume() {}

    @dev.ductile.Action
    public sealed interface Action {
      record Up() implements Action {}
    }

    @Reduces
    static int on(int volume, Action.Up action) {
      return volume + 1;
    }
  }
}
