package dev.lcd4j;

import dev.lcd4j.internal.screen.AnimationLoop;

/** The handle that an application gets for a running animation. */
record Animator(AnimationLoop loop) implements Animation {
  @Override
  public void stop() {
    loop.stop();
  }
}
