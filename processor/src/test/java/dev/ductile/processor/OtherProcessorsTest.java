package dev.ductile.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

/** Ductile beside processors that generate its input, or change it. */
class OtherProcessorsTest {
  /** Writes the next of its source sets in each round. */
  private static final class Generator extends AbstractProcessor {
    private final Iterator<SourceSet> rounds;

    Generator(String... rounds) {
      this.rounds = Stream.of(rounds).map(SourceSet::parse).iterator();
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (rounds.hasNext()) {
        rounds.next().files().forEach(this::write);
      }
      return false;
    }

    private void write(String className, String source) {
      try (Writer file = processingEnv.getFiler().createSourceFile(className).openWriter()) {
        file.write(source);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Test
  void waitsForStatesComponentsActionsAndOwnersOfLaterRounds() throws Exception {
    Generator generator =
        new Generator(
            """
            --- app.Money
            package app; record Money(int cents) {}
            """,
            """
            --- app.Refund
            package app; record Refund() implements Pay {}
            """,
            """
            --- app.Tips
            package app;
            class Tips { @dev.ductile.Reduces static int on(int state, Tip action) { return state + 1; } }
            """);
    Javac.run(
        SourceSet.parse(
            """
            --- app/Pay.java
            package app;
            @dev.ductile.Action sealed interface Pay permits Pay.Charge, Refund { record Charge(Money amount) implements Pay {} }
            --- app/Tip.java
            package app;
            @dev.ductile.Action record Tip() {}
            --- app/Till.java
            package app;
            class Till {
              @dev.ductile.Reduces static Money on(Money state, Pay.Charge action) { return action.amount(); }
              @dev.ductile.Reduces static Money on(Money state, Refund action) { return new Money(0); }
            }
            --- app/Shop.java
            package app;
            import dev.ductile.Slice;
            record Shop(@Slice(Till.class) Money till, @Slice(Tips.class) int tips) {}
            --- app/Main.java
            package app;
            public class Main {
              public static void main(String[] args) {
                var store = dev.ductile.Store.create(ShopReducer.strict(), new Shop(new Money(9), 0));
                store.dispatch(PayActions.refund());
                store.dispatch(TipsActions.tip());
                support.Check.equal(new Shop(new Money(0), 1), store.getState());
              }
            }
            """),
        generator,
        new DuctileProcessor());
  }
}
