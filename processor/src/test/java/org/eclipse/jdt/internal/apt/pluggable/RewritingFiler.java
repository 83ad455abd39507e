package org.eclipse.jdt.internal.apt.pluggable;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.FileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** Stands in for the filer of Eclipse's builder, which the processor knows by its package. */
public final class RewritingFiler implements Filer {
  public final Map<String, StringWriter> written = new TreeMap<>();

  @Override
  public JavaFileObject createSourceFile(CharSequence name, Element... origins) {
    return new SimpleJavaFileObject(URI.create("memory:/" + name), JavaFileObject.Kind.SOURCE) {
      @Override
      public Writer openWriter() {
        return written.computeIfAbsent(name.toString(), key -> new StringWriter());
      }
    };
  }

  @Override
  public JavaFileObject createClassFile(CharSequence name, Element... origins) throws IOException {
    throw new IOException("Only sources are kept.");
  }

  @Override
  public FileObject createResource(
      JavaFileManager.Location location, CharSequence folder, CharSequence name, Element... origins)
      throws IOException {
    throw new IOException("Only sources are kept.");
  }

  @Override
  public FileObject getResource(
      JavaFileManager.Location location, CharSequence folder, CharSequence name)
      throws IOException {
    throw new FileNotFoundException(name.toString());
  }
}
