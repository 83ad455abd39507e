package dev.ductile.samples.cluster;

import java.util.UUID;

/** The names of an application's topics. */
record Topics(String application) {
  /** Returns names that no earlier run has used. */
  static Topics fresh() {
    return new Topics("ductile-sample-" + UUID.randomUUID().toString().substring(0, 8));
  }

  String actions() {
    return application + "-actions";
  }

  String states() {
    return application + "-carts";
  }

  String rejected() {
    return application + "-rejected";
  }

  /** Kafka Streams creates this one. */
  String changelog() {
    return application + "-" + states() + "-changelog";
  }
}
