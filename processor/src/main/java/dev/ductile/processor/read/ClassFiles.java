package dev.ductile.processor.read;

import dev.ductile.processor.model.TypeName;
import java.io.IOException;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;

/** Looks at what earlier builds left in the output folder. */
public final class ClassFiles {
  private ClassFiles() {}

  public static boolean wasCompiledHere(TypeName type, Filer filer) {
    String file = type.nested().replace('.', '$') + ".class";
    try {
      return filer
              .getResource(StandardLocation.CLASS_OUTPUT, type.packageName(), file)
              .getLastModified()
          != 0;
    } catch (IOException | IllegalArgumentException | IllegalStateException absent) {
      return false;
    }
  }
}
