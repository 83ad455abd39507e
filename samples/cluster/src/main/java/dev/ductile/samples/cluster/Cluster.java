package dev.ductile.samples.cluster;

import java.io.IOException;
import java.util.List;

/** Runs the sample: a broker, two workers, a kill, and a comparison. */
public final class Cluster {
  private Cluster() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (List.of(arguments).contains("--help")) {
      System.out.println(Options.USAGE);
      return;
    }
    Options options;
    try {
      options = Options.parse(arguments);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage() + System.lineSeparator() + Options.USAGE);
      System.exit(2);
      return;
    }
    System.exit(run(options));
  }

  private static int run(Options options) throws IOException, InterruptedException {
    try (Site site = Site.open(options.settings())) {
      Runtime.getRuntime().addShutdownHook(new Thread(site::close));
      System.out.println("Kafka is at " + site.address() + ".");
      if (options.benchmark()) {
        new Throughput(site).run();
      } else {
        new Failover(site, new Shopping(options.keys(), options.actions())).run();
      }
      return 0;
    } catch (Failure e) {
      System.err.println(e.getMessage());
      return 1;
    }
  }
}
