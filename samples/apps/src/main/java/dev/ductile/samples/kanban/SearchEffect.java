package dev.ductile.samples.kanban;

import static dev.ductile.samples.kanban.state.SearchActions.found;

import dev.ductile.effects.Effects;
import dev.ductile.samples.kanban.state.AppAction;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.Card;
import dev.ductile.samples.kanban.state.Column;
import dev.ductile.samples.kanban.state.Kanban;
import java.text.Normalizer;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Searches once the typing pauses, and again when the board changes under a search. */
public final class SearchEffect {
  static final Duration QUIET = Duration.ofMillis(200);

  private record Request(String query, Board board) {}

  private SearchEffect() {}

  public static void addTo(Effects<Kanban, AppAction> effects) {
    effects
        .onChange(app -> new Request(app.search().typed(), app.board()))
        .debounce(QUIET)
        .latest()
        .run(
            (request, task) ->
                request.query().isEmpty()
                    ? CompletableFuture.completedFuture(null)
                    : task.blocking(() -> hits(request.board(), request.query()))
                        .thenAccept(hits -> task.dispatch(found(request.query(), hits))));
  }

  /** Returns the cards that have every word in their text, their notes, or after a tag's #. */
  static Set<Long> hits(Board board, String query) {
    List<String> words = List.of(folded(query).split("\\s+", -1));
    Set<Long> hits = new HashSet<>();
    for (Column column : board.columns().values()) {
      column
          .cards()
          .forEach(
              (id, card) -> {
                if (words.stream().allMatch(searchable(card)::contains)) {
                  hits.add(id);
                }
              });
    }
    return Set.copyOf(hits);
  }

  private static String searchable(Card card) {
    StringBuilder text = new StringBuilder(card.text()).append(' ').append(card.notes());
    card.tags().forEach(tag -> text.append(" #").append(tag));
    return folded(text.toString());
  }

  /** Makes capitals, and the ways to encode one letter, compare as equal. */
  private static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
  }
}
