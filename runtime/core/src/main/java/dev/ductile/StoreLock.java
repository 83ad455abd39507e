package dev.ductile;

import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;

/**
 * A lock that a stack overflow cannot leave held, since releasing it takes no method call. A {@code
 * ReentrantLock} can throw one just after it has locked, and a monitor pins virtual threads on JDK
 * 21.
 */
@SuppressWarnings("serial") // Never serialized.
final class StoreLock extends AbstractQueuedSynchronizer {
  static final long NOBODY = 0;

  // Some microseconds in all, as parking would cost. Each try takes the lock's cache line from its
  // holder, so trying more often is no faster than parking at once.
  private static final int TRIES_BEFORE_PARKING = 8;
  private static final int PAUSES_PER_TRY = 32;

  private static final AtomicLongFieldUpdater<StoreLock> HOLDER =
      AtomicLongFieldUpdater.newUpdater(StoreLock.class, "holder");

  /** A thread's id. To unlock, write {@link #NOBODY} and then call {@link #wakeNext}. */
  volatile long holder;

  void lock() {
    if (!tryAcquire(1)) {
      spinThenPark();
    }
  }

  private void spinThenPark() {
    for (int tries = 0; tries < TRIES_BEFORE_PARKING; tries++) {
      for (int pauses = 0; pauses < PAUSES_PER_TRY; pauses++) {
        // Takes about as long as Thread.onSpinWait, which Android 8 lacks, and touches no memory.
        var unused = System.nanoTime();
      }
      if (tryAcquire(1)) {
        return;
      }
    }
    acquire(1);
  }

  void wakeNext() {
    release(1);
  }

  /** Thread dumps need the owner to show a deadlock, but a finished thread must not be kept. */
  void forgetOwner() {
    setExclusiveOwnerThread(null);
  }

  boolean isHeldByCurrentThread() {
    return holder == Thread.currentThread().getId();
  }

  @Override
  protected boolean tryAcquire(int unused) {
    Thread thread = Thread.currentThread();
    if (holder != NOBODY || !HOLDER.compareAndSet(this, NOBODY, thread.getId())) {
      return false;
    }
    setExclusiveOwnerThread(thread);
    return true;
  }

  @Override
  protected boolean tryRelease(int unused) {
    return true;
  }
}
