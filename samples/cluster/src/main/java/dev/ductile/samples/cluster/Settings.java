package dev.ductile.samples.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/** Kafka's settings, to and from a file. */
final class Settings {
  private Settings() {}

  static Properties load(Path file) throws IOException {
    Properties settings = new Properties();
    settings.load(new StringReader(Files.readString(file).replaceFirst("^\uFEFF", "")));
    return settings;
  }

  static Path save(Properties settings, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
      settings.store(out, null);
    }
    return file;
  }

  /** Returns a copy with more settings. */
  static Properties with(Properties settings, Map<String, String> more) {
    Properties copy = new Properties();
    copy.putAll(settings);
    copy.putAll(more);
    return copy;
  }
}
