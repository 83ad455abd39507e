package dev.ductile.samples.shell;

import dev.ductile.ActionCatalog;
import dev.ductile.Store;
import dev.ductile.Subscription;
import dev.ductile.devtools.DevTools;
import dev.ductile.samples.http.JsonClient;
import dev.ductile.samples.http.SampleServer;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One run of an app: its options, and all that must be closed when it ends. */
public final class AppContext implements AutoCloseable {
  private final String name;
  private final Options options;
  private final Map<String, String> environment;
  private final Consumer<String> output;
  private final Deque<Subscription> open = new ArrayDeque<>();

  public AppContext(
      String name, Options options, Map<String, String> environment, Consumer<String> output) {
    this.name = name;
    this.options = options;
    this.environment = environment;
    this.output = output;
  }

  public Options options() {
    return options;
  }

  public void print(String message) {
    output.accept(message);
  }

  /** Returns an environment variable, if it is set and not blank. */
  public Optional<String> variable(String variable) {
    return Optional.ofNullable(environment.get(variable))
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }

  /** Builds the app's store, with the enhancers that the options ask for. */
  public <S, A> Store<S, A> build(Store.Builder<S, A> builder, ActionCatalog<A> catalog) {
    if (options.devToolsPort() != 0) {
      DevTools<S, A> devTools =
          DevTools.builder(name, catalog).server("127.0.0.1", options.devToolsPort()).build();
      closeAtEnd(devTools::close);
      builder.enhancer(devTools);
    }
    if (options.demo()) {
      builder.enhancer(
          (control, next) -> {
            control.observe(
                (action, state) ->
                    output.accept(
                        "  action "
                            + catalog.typeOf(action)
                            + " "
                            + action
                            + "\n  state  "
                            + state));
            return next;
          });
    }
    return builder.build();
  }

  /** Returns a client of the {@code --server}, or else of an embedded one that starts now. */
  public JsonClient client() {
    URI server = options.server();
    if (server == null) {
      SampleServer embedded = SampleServer.start();
      closeAtEnd(embedded::close);
      server = embedded.url();
      output.accept("Started a server. To share it, give another window --server " + server);
    }
    return new JsonClient(server, JsonClient.TIMEOUT);
  }

  public synchronized void closeAtEnd(Subscription subscription) {
    open.push(subscription);
  }

  @Override
  public synchronized void close() {
    if (!open.isEmpty()) {
      try {
        open.pop().close();
      } finally {
        close();
      }
    }
  }
}
