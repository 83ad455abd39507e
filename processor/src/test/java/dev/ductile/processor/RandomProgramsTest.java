package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import dev.ductile.Store;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded property tests over {@link RandomProgram}s. */
class RandomProgramsTest {
  @Test
  @SuppressWarnings("unchecked")
  void generatedReducersAgreeWithTheReference() throws Exception {
    List<RandomProgram> programs = IntStream.range(0, 60).mapToObj(RandomProgram::new).toList();
    Compilation compilation =
        Javac.compile(
            programs.stream().map(RandomProgram::sources).reduce(SourceSet::plus).orElseThrow());
    CompilationSubject.assertThat(compilation).succeededWithoutWarnings();
    ClassLoader loader = Javac.load(compilation);
    Random random = new Random(1);
    for (RandomProgram program : programs) {
      var store =
          (Store<Object, Object>)
              loader
                  .loadClass(program.packageName + ".LogReducer")
                  .getMethod("createStore")
                  .invoke(null);
      StringBuilder expected = new StringBuilder();
      for (int step = 0; step < 50; step++) {
        RandomProgram.Node action = program.records.get(random.nextInt(program.records.size()));
        store.dispatch(
            instanceOf(loader.loadClass(program.packageName + ".Family$" + action.name())));
        expected.append(action.handledBy().name()).append(';');
      }
      assertWithMessage(program.packageName)
          .that(store.getState().toString())
          .isEqualTo("Log[text=" + expected + "]");
    }
  }

  private static Object instanceOf(Class<?> record) throws ReflectiveOperationException {
    var constructor = record.getConstructors()[0];
    return constructor.newInstance(
        Stream.of(constructor.getParameterTypes())
            .map(type -> Array.get(Array.newInstance(type, 1), 0))
            .toArray());
  }

  /** Ways to break a valid program. */
  enum Mutation {
    FORGET_AN_ACTION,
    DUPLICATE_A_HANDLER,
    HIDE_A_HANDLER,
    THROW_A_CHECKED_EXCEPTION,
    ADD_A_PARAMETER,
    RETURN_ANOTHER_TYPE,
    PERMIT_AN_ENUM,
    REUSE_A_TYPE_STRING,
    HANDLE_A_STRANGER;

    void apply(RandomProgram program, Random random) {
      List<String> handlers = program.handlerLines;
      int at = random.nextInt(handlers.size());
      String handler = handlers.get(at);
      switch (this) {
        case FORGET_AN_ACTION -> {
          program.actionLines.add(
              "record Forgotten() implements Family {} record Kept() implements Family {}");
          handlers.removeIf(line -> line.contains("\"Family;\""));
          handlers.add("@Reduces Log on(Family.Kept action) { return this; }");
        }
        case DUPLICATE_A_HANDLER -> handlers.add(handler.replaceFirst(" on\\d*\\(", " again("));
        case HIDE_A_HANDLER -> handlers.set(at, handler.replaceFirst(" ", " private "));
        case THROW_A_CHECKED_EXCEPTION ->
            handlers.set(at, handler.replace(") {", ") throws Exception {"));
        case ADD_A_PARAMETER ->
            handlers.set(
                at, handler.replace("() {", "(int a) {").replace(") {", ", int b, int c) {"));
        case RETURN_ANOTHER_TYPE -> handlers.set(at, handler.replaceFirst("Log on", "Object on"));
        case PERMIT_AN_ENUM -> program.actionLines.add("enum Stray implements Family { ONE }");
        case REUSE_A_TYPE_STRING ->
            program.actionLines.add(
                "@dev.ductile.Action(\"T\") record T1() implements Family {} @dev.ductile.Action(\"T\") record T2() implements Family {}");
        case HANDLE_A_STRANGER -> handlers.add("@Reduces Log on(Thread action) { return this; }");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void brokenProgramsGetALocatedErrorAndNoCrash(Mutation mutation) {
    List<RandomProgram> programs =
        IntStream.range(0, 12)
            .mapToObj(i -> new RandomProgram(100L * mutation.name().length() + i))
            .toList();
    Random random = new Random(2);
    programs.forEach(program -> mutation.apply(program, random));
    List<String> errors =
        Javac.diagnostics(
            Javac.compile(
                programs.stream()
                    .map(RandomProgram::sources)
                    .reduce(SourceSet::plus)
                    .orElseThrow()));
    for (String error : errors) {
      assertThat(error)
          .containsMatch("^random\\d+/(Family|Log)\\.java:\\d+: \\[Ductile:(?!CannotGenerate)");
    }
    for (RandomProgram program : programs) {
      assertThat(errors.toString()).contains(program.packageName + "/");
    }
  }
}
