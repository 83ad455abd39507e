package dev.ductile.benchmarks;

import dev.ductile.benchmarks.plain.BoardAction;
import dev.ductile.benchmarks.plain.CardAction;
import dev.ductile.benchmarks.plain.ColumnAction;
import dev.ductile.benchmarks.plain.HistoryAction;
import dev.ductile.benchmarks.plain.KanbanAction;
import dev.ductile.benchmarks.plain.SaveAction;
import dev.ductile.benchmarks.plain.SearchAction;
import dev.ductile.samples.kanban.state.AppAction;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Turns the kanban board's generated actions into the plain version's declared ones. */
final class PlainActions {
  private static final List<Class<?>> FAMILIES =
      List.of(
          BoardAction.class,
          ColumnAction.class,
          CardAction.class,
          HistoryAction.class,
          SearchAction.class,
          SaveAction.class);

  private PlainActions() {}

  static KanbanAction of(AppAction action) {
    try {
      return (KanbanAction) twinOf(action);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("There is no plain " + action, e);
    }
  }

  private static Object twinOf(Object action) throws ReflectiveOperationException {
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : action.getClass().getRecordComponents()) {
      Object value = component.getAccessor().invoke(action);
      values.add(value instanceof Record inner ? twinOf(inner) : value);
    }
    // A generated wrapper is named after its map, a declared one after the row.
    String name = action.getClass().getSimpleName().replaceFirst("^(In.*)s$", "$1");
    return FAMILIES.stream()
        .flatMap(family -> Stream.of(family.getPermittedSubclasses()))
        .filter(record -> record.getSimpleName().equals(name))
        .findFirst()
        .orElseThrow(ClassNotFoundException::new)
        .getConstructors()[0]
        .newInstance(values.toArray());
  }
}
