package dev.ductile.samples.cluster;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.IsolationLevel;

/** Sends actions to two workers, kills one midway, and checks what comes out. */
final class Failover {
  private static final int PARTITIONS = 4;
  private static final int FAULTS_SHOWN = 10;

  private final Site site;
  private final Shopping shopping;
  private final Topics topics;
  private final long start = System.nanoTime();
  private long lastSaid = start;
  private int sent;

  Failover(Site site, Shopping shopping) {
    this.site = site;
    this.shopping = shopping;
    this.topics = site.createTopics(PARTITIONS);
  }

  void run() throws IOException, InterruptedException {
    WorkerProcess victim = WorkerProcess.start(site, topics, "first");
    WorkerProcess survivor = WorkerProcess.start(site, topics, "second");
    say(
        "Started workers "
            + victim.pid()
            + " and "
            + survivor.pid()
            + " on "
            + topics.actions()
            + ".");
    Patience patience = new Patience("the workers to share the partitions");
    while (victim.partitions() != PARTITIONS / 2 || survivor.partitions() != PARTITIONS / 2) {
      Thread.sleep(20);
      patience.check(0);
    }
    say("Each has half of the " + PARTITIONS + " partitions.");

    try (var sender = new Sender<>(site, topics.actions(), Worker.ACTIONS);
        var committed = new Results(site, topics, PARTITIONS, IsolationLevel.READ_COMMITTED);
        var written = new Results(site, topics, PARTITIONS, IsolationLevel.READ_UNCOMMITTED)) {
      send(sender, 45);
      await(committed, List.of(victim, survivor));
      // A kill between two transactions would show little.
      for (int percent = 46; percent <= 75 && !written.isAheadEverywhereOf(committed); percent++) {
        send(sender, percent);
        await(written, List.of(victim, survivor));
      }
      victim.kill();
      say("Killed worker " + victim.pid() + " at " + progress(written) + ".");

      send(sender, 100);
      say("Sent the rest. Kafka takes some ten seconds to give the worker up.");
      await(committed, List.of(survivor));
      say("Worker " + survivor.pid() + " has taken over: " + progress(committed) + ".");
      // Whatever it would publish twice is there once it has stopped.
      survivor.stop();
      committed.readToTheEnd();
      written.readToTheEnd();
      say("Results that Kafka rolled back: " + number(written.count() - committed.count()));
      compare(committed);
    }
  }

  private void send(Sender<CartAction> sender, int upToPercent) {
    List<Shopping.Step> steps = shopping.steps();
    for (; sent < steps.size() * upToPercent / 100; sent++) {
      sender.send(steps.get(sent).key(), steps.get(sent).action());
    }
    sender.flush();
  }

  /** Waits for the results of all that was sent. */
  private void await(Results results, List<WorkerProcess> workers) throws IOException {
    int count = shopping.resultsOfFirst(sent);
    Patience patience = new Patience("result " + count);
    while (results.count() < count) {
      results.poll();
      patience.check(results.count());
      List<String> shares = new ArrayList<>();
      for (WorkerProcess worker : workers) {
        shares.add("worker " + worker.pid() + " has " + worker.partitions() + " partitions");
      }
      if (System.nanoTime() - lastSaid > TimeUnit.SECONDS.toNanos(1)) {
        say(progress(results) + "; " + String.join(", ", shares));
      }
    }
  }

  private String progress(Results results) {
    int all = shopping.resultsOfFirst(shopping.steps().size());
    return number(results.count()) + " of " + number(all) + " results";
  }

  private void compare(Results committed) {
    List<String> faults = shopping.faultsIn(committed.states(), committed.rejected());
    if (!faults.isEmpty()) {
      throw new Failure(
          faults.stream().limit(FAULTS_SHOWN).collect(joining("\n"))
              + "\nDifferences from a local fold: "
              + number(faults.size()));
    }
    say("Check-outs of an empty cart, in the rejected topic: " + number(committed.rejected()));
    say(
        "All "
            + number(shopping.keys())
            + " carts equal a local fold of the same "
            + number(shopping.steps().size())
            + " actions, state by state.");
  }

  private static String number(int value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  private void say(String message) {
    lastSaid = System.nanoTime();
    System.out.printf(Locale.ROOT, "%5.1f s  %s%n", (lastSaid - start) / 1e9, message);
  }
}
