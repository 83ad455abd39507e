package dev.ductile.benchmarks;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Runs one of the loops that {@link Fixtures} writes. */
@State(Scope.Thread)
public class ReducerBenchmark {
  @Param("size4.FeatureReducer")
  public String subject = "";

  private Supplier<?> loop = () -> "";

  public ReducerBenchmark() {}

  @Setup
  public void load() throws IOException, ReflectiveOperationException {
    var loader =
        new URLClassLoader(new URL[] {Path.of(System.getProperty("fixtures")).toUri().toURL()});
    loop = (Supplier<?>) loader.loadClass(subject + "Loop").getConstructor().newInstance();
  }

  @Benchmark
  @OperationsPerInvocation(Shuffled.LENGTH)
  public Object reduce() {
    return loop.get();
  }
}
