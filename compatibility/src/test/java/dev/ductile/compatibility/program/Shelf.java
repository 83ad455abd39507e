package dev.ductile.compatibility.program;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** Pins the members of a draft, and of a root with wrappers. */
@dev.ductile.draft.Draftable
public record Shelf(
    String label,
    Box<String> box,
    List<Box<Integer>> boxes,
    Set<String> marks,
    @dev.ductile.Slice(via = Shelf.OnCounter.class) Map<String, Counter> counters,
    int toRecord) {
  @SuppressWarnings("ArrayRecordComponent")
  @dev.ductile.draft.Draftable
  public record Box<T>(T content, Map<String, List<T>> spares, String... notes) {}

  @dev.ductile.Action
  public record OnCounter(String id, Record action) {}
}
