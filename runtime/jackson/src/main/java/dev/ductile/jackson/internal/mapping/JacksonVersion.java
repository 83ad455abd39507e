package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.core.Version;
import java.util.List;

/** Refuses a Jackson that is too old. 2.15 links, and then writes what it cannot read. */
public final class JacksonVersion {
  private static final Version MINIMUM = new Version(2, 16, 2, null, null, null);

  private JacksonVersion() {}

  /** Call this before touching a class that needs the newer API. */
  public static void check() {
    for (Version found :
        List.of(
            com.fasterxml.jackson.databind.cfg.PackageVersion.VERSION,
            com.fasterxml.jackson.core.json.PackageVersion.VERSION)) {
      if (rank(found) < rank(MINIMUM)) {
        throw new IllegalStateException(
            "Ductile needs Jackson "
                + MINIMUM
                + " or a later 2.x, but found "
                + found.getArtifactId()
                + " "
                + found
                + ". Upgrade all Jackson modules together, for example with jackson-bom.");
      }
    }
  }

  private static int rank(Version version) {
    return (version.getMajorVersion() * 1000 + version.getMinorVersion()) * 1000
        + version.getPatchLevel();
  }
}
