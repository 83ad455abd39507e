package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.mojo.animal_sniffer.ClassListBuilder;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.Logger;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;

/** Holds generated classes to the signatures of Android 8. */
final class Android {
  private Android() {}

  /** Returns a line for each use of what Android lacks. */
  static String lacksIn(Workspace workspace) throws IOException {
    var report = new ByteArrayOutputStream();
    Logger logger = new PrintWriterLogger(new PrintStream(report, true, UTF_8));
    ClassListBuilder own = new ClassListBuilder(logger);
    own.process(workspace.classes.toFile());
    own.getPackages().addAll(List.of("dev.ductile.*", "java.lang.Record"));
    List<Path> generated;
    try (Stream<Path> files = Files.walk(workspace.classes)) {
      generated = files.filter(file -> isGenerated(file, workspace)).toList();
    }
    assertThat(generated).isNotEmpty();
    try (InputStream api =
        Files.newInputStream(Path.of(System.getProperty("android.signatures")))) {
      SignatureChecker checker = new SignatureChecker(api, own.getPackages(), logger);
      checker.setSourcePath(List.of());
      for (Path file : generated) {
        checker.process(file.toFile());
      }
    }
    return report.toString(UTF_8);
  }

  private static boolean isGenerated(Path file, Workspace workspace) {
    String name = workspace.classes.relativize(file).toString();
    return name.endsWith(".class")
        && Files.exists(workspace.generated.resolve(name.replaceAll("(\\$.*)?\\.class", ".java")));
  }
}
