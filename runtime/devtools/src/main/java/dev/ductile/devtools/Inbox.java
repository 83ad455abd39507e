package dev.ductile.devtools;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.net.http.WebSocket;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Holds one received text frame. The next is asked for only once that one is taken. */
final class Inbox implements WebSocket.Listener {
  private final Runnable onFrame;
  private FrameText parts = new FrameText();
  private @Nullable String frame;
  private boolean closed;

  Inbox(Runnable onFrame) {
    this.onFrame = onFrame;
  }

  /** Returns the frame, or null if none comes in time. */
  synchronized @Nullable String take(long timeoutNanos) throws IOException {
    long start = System.nanoTime();
    while (frame == null) {
      long left = timeoutNanos - (System.nanoTime() - start);
      if (closed) {
        throw new IOException("The server closed the connection.");
      } else if (left <= 0) {
        return null;
      }
      try {
        NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        throw new IOException("Gave up waiting for the server.", e);
      }
    }
    String taken = frame;
    frame = null;
    return taken;
  }

  @Override
  public synchronized @Nullable CompletionStage<?> onText(
      WebSocket socket, CharSequence part, boolean last) {
    parts.append(part);
    if (last) {
      frame = parts.toString();
      parts = new FrameText();
      signal();
    } else {
      socket.request(1);
    }
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
    end();
    return null;
  }

  @Override
  public void onError(WebSocket socket, Throwable error) {
    end();
  }

  private synchronized void end() {
    closed = true;
    signal();
  }

  private synchronized void signal() {
    notifyAll();
    onFrame.run();
  }
}
