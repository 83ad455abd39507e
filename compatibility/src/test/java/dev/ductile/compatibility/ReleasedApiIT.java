package dev.ductile.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.ductile.Generated;
import dev.ductile.Store;
import dev.ductile.compatibility.program.Counter;
import dev.ductile.devtools.DevTools;
import dev.ductile.draft.Drafts;
import dev.ductile.effects.Effects;
import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson3.Jackson3;
import dev.ductile.javafx.FxBindings;
import dev.ductile.kafka.KafkaReducer;
import dev.ductile.processor.ClassFileMemoProcessor;
import dev.ductile.processor.DuctileProcessor;
import dev.ductile.swing.SwingBindings;
import dev.ductile.test.Scenario;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every signature in {@code released} still exists in the jars. */
class ReleasedApiIT {
  private static final Path RELEASED = Path.of("released");
  private static final Path CURRENT = Path.of("target/signatures");

  @TestFactory
  Stream<DynamicTest> releasedSignaturesAreUnchanged() throws Exception {
    Map<String, Signatures> current = currentSignatures();
    Files.createDirectories(CURRENT);
    for (var api : current.entrySet()) {
      Files.write(CURRENT.resolve(api.getKey()), api.getValue().lines());
    }
    List<Path> files;
    try (Stream<Path> all = Files.walk(RELEASED)) {
      files = all.filter(file -> file.toString().endsWith(".txt")).sorted().toList();
    }
    assertThat(files).isNotEmpty();
    return files.stream().map(file -> dynamicTest(file.toString(), () -> compare(file, current)));
  }

  private static void compare(Path released, Map<String, Signatures> current) throws IOException {
    Signatures now = current.getOrDefault(released.getFileName().toString(), new Signatures());
    assertWithMessage(
            "Removed or changed since %s. Today's signatures are in %s", released, CURRENT)
        .that(now.broken(Set.copyOf(Files.readAllLines(released))))
        .isEmpty();
  }

  private static Map<String, Signatures> currentSignatures() throws Exception {
    Map<String, Signatures> apis = new TreeMap<>();
    for (Class<?> member :
        List.of(
            Store.class,
            Scenario.class,
            ActionJson.class,
            Jackson3.class,
            DevTools.class,
            Drafts.class,
            Effects.class,
            SwingBindings.class,
            FxBindings.class,
            KafkaReducer.class)) {
      ModuleReference module = ModuleFinder.of(locationOf(member)).findAll().iterator().next();
      apis.put(module.descriptor().name() + ".txt", exportedBy(module));
    }
    apis.put(
        "dev.ductile.processor.txt",
        new Signatures().add(DuctileProcessor.class).add(ClassFileMemoProcessor.class));
    apis.put("generated.txt", generatedBeside(Counter.class));
    return apis;
  }

  private static Signatures exportedBy(ModuleReference module) throws Exception {
    Signatures signatures = new Signatures().add(module.descriptor());
    try (ModuleReader reader = module.open()) {
      List<String> files = reader.list().toList();
      for (ModuleDescriptor.Exports exports : module.descriptor().exports()) {
        String classFile = exports.source().replace('.', '/') + "/[^/]+\\.class";
        for (String file : files) {
          if (!exports.isQualified() && file.matches(classFile)) {
            signatures.add(Class.forName(file.replace(".class", "").replace('/', '.')));
          }
        }
      }
    }
    return signatures;
  }

  /** Reflection cannot see {@link Generated}, so the classes are known by their source files. */
  private static Signatures generatedBeside(Class<?> fixture) throws Exception {
    String name = fixture.getPackageName();
    Path folder = Path.of("target/generated-test-sources/test-annotations", name.split("\\.", -1));
    Signatures signatures = new Signatures();
    try (Stream<Path> sources = Files.list(folder)) {
      for (Path source : sources.toList()) {
        String simpleName = source.getFileName().toString().replace(".java", "");
        Stream.of(Class.forName(name + "." + simpleName).getNestMembers()).forEach(signatures::add);
      }
    }
    return signatures;
  }

  private static Path locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
