package dev.ductile.benchmarks;

import dev.ductile.Action;
import dev.ductile.Reducer;
import dev.ductile.Reduces;
import dev.ductile.draft.Draftable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Changes a field three records deep. */
@State(Scope.Benchmark)
public class DeepFieldBenchmark {
  @Draftable
  record Account(String id, Profile profile, long visits) {
    @Action
    record Move(int number) {}

    @Reduces
    static void on(DeepFieldBenchmark_AccountDraft account, Move action) {
      account.profile().address().number(action.number());
    }
  }

  @Draftable
  record Profile(String name, Address address, boolean verified) {}

  @Draftable
  record Address(String street, int number, String city) {}

  /** "draft" or "constructors". */
  @Param("draft")
  public String subject = "";

  private Account account =
      new Account("a", new Profile("Ada", new Address("High Street", 0, "Bath"), true), 7);
  private Reducer<Account, Record> reducer = DeepFieldBenchmark_AccountReducer.INSTANCE;
  private int number;

  public DeepFieldBenchmark() {}

  @Setup
  public void choose() {
    if (subject.equals("constructors")) {
      reducer = DeepFieldBenchmark::byHand;
    }
  }

  private static Account byHand(Account account, Record action) {
    if (!(action instanceof Account.Move move)) {
      return account;
    }
    Profile profile = account.profile();
    Address address = profile.address();
    return new Account(
        account.id(),
        new Profile(
            profile.name(),
            new Address(address.street(), move.number(), address.city()),
            profile.verified()),
        account.visits());
  }

  @Benchmark
  public Object edit() {
    account = reducer.reduce(account, new Account.Move(++number));
    return account;
  }
}
