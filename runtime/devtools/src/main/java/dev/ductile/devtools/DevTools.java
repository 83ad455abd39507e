package dev.ductile.devtools;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.ActionCatalog;
import dev.ductile.Dispatcher;
import dev.ductile.Enhancer;
import dev.ductile.jackson.ActionJson;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * An enhancer that shows its store in the Redux DevTools ({@code @redux-devtools/cli}).
 *
 * <pre>{@code
 * Store.builder(CounterReducer.INSTANCE, CounterReducer.initialState())
 *     .enhancer(DevTools.of("Counter", CounterReducer.catalog()))
 *     .build();
 * }</pre>
 *
 * <p>It talks to the monitor on a daemon thread, and keeps trying while there is none. Whoever can
 * reach the monitor's server can read the state and dispatch, so use it only in development.
 */
public final class DevTools<S, A> implements Enhancer<S, A>, AutoCloseable {
  private final String name;
  private final ActionCatalog<A> catalog;
  private final URI socket;
  private final int maxActions;
  private final ObjectMapper mapper;
  private @Nullable Bridge<S, A> bridge;
  private boolean closed;

  private DevTools(Builder<A> builder) {
    name = builder.name;
    catalog = builder.catalog;
    socket = builder.socket;
    maxActions = Math.min(builder.maxActions, Reports.MAX_ACTIONS);
    if (maxActions < builder.maxActions) {
      Bridge.LOGGER.log(
          Level.WARNING,
          "The history keeps the last "
              + maxActions
              + " actions: no more fit into one message to the Redux DevTools.");
    }
    mapper = builder.mapper == null ? ActionJson.defaultMapper() : builder.mapper;
  }

  /**
   * Connects to a monitor on port 8000 of this machine.
   *
   * @param name what the monitor calls the store
   * @param catalog the actions that can be typed into the monitor
   */
  public static <S, A> DevTools<S, A> of(String name, ActionCatalog<A> catalog) {
    return builder(name, catalog).build();
  }

  /** Starts a bridge with other settings than those of {@link #of}. */
  public static <A> Builder<A> builder(String name, ActionCatalog<A> catalog) {
    return new Builder<>(name, catalog);
  }

  /**
   * Called by the store's builder.
   *
   * @throws IllegalStateException if this has a store already, or is closed
   */
  @Override
  public synchronized Dispatcher<A> enhance(Control<S, A> control, Dispatcher<A> next) {
    if (bridge != null || closed) {
      throw new IllegalStateException("A DevTools serves one store. Create another.");
    }
    History<S, A> history = new History<>(control.initialState(), maxActions);
    ActionJson<A> json = ActionJson.of(catalog, mapper);
    Bridge<S, A> started =
        new Bridge<>(
            socket,
            history,
            new Reports<>(name, maxActions, json, mapper),
            new Commands<>(control, history, json));
    bridge = started;
    control.observe(
        (action, state) -> {
          history.record(action, state);
          started.wake();
        });
    started.start();
    return action -> {
      // A dispatch must show in the state, and reducing it in the past would lose what came since.
      if (history.isInThePast()) {
        control.updateState(past -> history.returnToPresent());
        started.wake();
      }
      next.dispatch(action);
    };
  }

  /** Disconnects for good. The store goes on working. */
  @Override
  public synchronized void close() {
    closed = true;
    if (bridge != null) {
      bridge.stop();
    }
  }

  /** Collects the settings of a bridge. */
  public static final class Builder<A> {
    private final String name;
    private final ActionCatalog<A> catalog;
    private URI socket = socketAt("127.0.0.1", 8000);
    private int maxActions = 100;
    private @Nullable ObjectMapper mapper;

    private Builder(String name, ActionCatalog<A> catalog) {
      this.name = requireNonNull(name, "name");
      this.catalog = requireNonNull(catalog, "catalog");
    }

    /** Sets where the monitor's server listens. The default is 127.0.0.1 and 8000. */
    public Builder<A> server(String host, int port) {
      socket = socketAt(requireNonNull(host, "host"), port);
      return this;
    }

    private static URI socketAt(String host, int port) {
      if (port < 1 || port > 65_535) {
        throw new IllegalArgumentException(
            "The port must be from 1 to 65535, but is " + port + ".");
      }
      try {
        return new URI("ws", null, host, port, "/socketcluster/", null, null);
      } catch (URISyntaxException e) {
        throw new IllegalArgumentException("\"" + host + "\" is not a host name or address.", e);
      }
    }

    /** Sets how many actions the history keeps. The default is 100; older ones are committed. */
    public Builder<A> maxActions(int maxActions) {
      if (maxActions < 1) {
        throw new IllegalArgumentException(
            "maxActions must be at least 1, but is " + maxActions + ".");
      }
      this.maxActions = maxActions;
      return this;
    }

    /**
     * Sets the mapper for states and actions. The default is {@code ActionJson.defaultMapper()}.
     */
    public Builder<A> mapper(ObjectMapper mapper) {
      this.mapper = requireNonNull(mapper, "mapper");
      return this;
    }

    /** Creates the enhancer. It connects once its store is built. */
    public <S> DevTools<S, A> build() {
      return new DevTools<>(this);
    }
  }
}
