package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.ductile.Store;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a record's shape, what is stored comes back, and what is ordinary is stored. */
class RandomShapesTest {
  private static final long SEED = Long.getLong("seed", 8);
  private static final int RECORDS = 120;
  private static final int VALUES_EACH = 4;

  private static final String SOURCE =
      """
      import java.math.*; import java.nio.file.*; import java.time.*; import java.util.*;
      public class Shapes {
        record Box<T>(T content) {}
        @SafeVarargs static <K, V> Map<K, V> linked(Map.Entry<K, V>... entries) {
          Map<K, V> map = new LinkedHashMap<>();
          for (var entry : entries) map.put(entry.getKey(), entry.getValue());
          return map;
        }
        %s
      }
      """;

  @TempDir private Path folder;
  private int accepted;
  private int refused;

  @Test
  void logAndStateGiveBackExactlyWhatTheyAccepted() throws Exception {
    RandomShapes shapes = new RandomShapes(SEED);
    List<RandomShapes.Shape> actions = new ArrayList<>();
    StringBuilder makers = new StringBuilder();
    for (int i = 0; i < RECORDS; i++) {
      RandomShapes.Shape shape = shapes.record(i % 3);
      actions.add(shape);
      makers.append(
          "public static List<Object> make%d() { return List.of(%s); }\n"
              .formatted(
                  i, Stream.generate(shape.value()).limit(VALUES_EACH).collect(joining(", "))));
    }
    Path source =
        Files.writeString(
            folder.resolve("Shapes.java"), SOURCE.formatted(makers + shapes.declarations()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", folder.toString(), source.toString()))
        .isEqualTo(0);
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (int i = 0; i < RECORDS; i++) {
        List<?> values = (List<?>) loader.loadClass("Shapes").getMethod("make" + i).invoke(null);
        logAndReplay(values, actions.get(i).ordinary());
        writeAndMigrate(values.get(0).getClass(), values, actions.get(i).ordinary());
      }
    }
    assertThat(accepted).isGreaterThan(RECORDS);
    assertThat(refused).isGreaterThan(RECORDS / 10);
  }

  private void logAndReplay(List<?> actions, boolean ordinary) throws Exception {
    ActionJson<Object> json = Fixtures.jsonOf(actions.get(0).getClass());
    Path file = folder.resolve(actions.get(0).getClass().getSimpleName());
    try (var log = ActionLog.open(file, json)) {
      var store =
          Store.<String, Object>builder((all, action) -> all + print(action), "")
              .enhancer(log.recorder())
              .build();
      for (Object action : actions) {
        try {
          store.dispatch(action);
          accepted++;
        } catch (ActionJsonException e) {
          checkRefusal(action, ordinary, e);
          refused++;
        }
      }
      assertThat(ActionLog.replay(file, json, (all, action) -> all + print(action), "").state())
          .isEqualTo(store.getState());
    }
  }

  private static <S> void writeAndMigrate(Class<S> type, List<?> states, boolean ordinary) {
    StateJson<S> json = StateJson.of(type);
    StateJson<S> next = json.migrate(state -> state);
    for (Object state : states) {
      String text;
      try {
        text = json.write(type.cast(state));
      } catch (StateJsonException e) {
        checkRefusal(state, ordinary, e);
        continue;
      }
      assertThat(print(json.read(text))).isEqualTo(print(state));
      assertThat(print(next.read(text))).isEqualTo(print(state));
    }
  }

  private static void checkRefusal(Object value, boolean ordinary, RuntimeException e) {
    // Two keys that hold equal arrays are two keys with one text.
    boolean twinKeys = e.getMessage().contains("Duplicate") && print(value).contains(";[");
    assertWithMessage("%s: %s", print(value), e.getMessage())
        .that((twinKeys || !ordinary) && e.getMessage().contains("component \""))
        .isTrue();
  }

  /** Shows classes, order and the content of arrays, and shares no code with the check. */
  private static String print(Object value) {
    Stream<?> parts;
    String kind = value == null ? "null" : value.getClass().getName();
    if (value instanceof Record) {
      parts = Stream.of(value.getClass().getDeclaredFields()).map(field -> read(field, value));
    } else if (value instanceof Map<?, ?> map) {
      kind = "map";
      parts = map.entrySet().stream().map(each -> Arrays.asList(each.getKey(), each.getValue()));
    } else if (value instanceof Collection<?> all) {
      kind = value instanceof Set ? "set" : "list";
      parts = all.stream();
    } else if (value instanceof Object[] array) {
      parts = Stream.of(array);
    } else if (value instanceof Optional<?> optional) {
      parts = optional.stream();
    } else {
      return kind + ":" + value;
    }
    return kind + parts.map(RandomShapesTest::print).toList();
  }

  private static Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }
}
