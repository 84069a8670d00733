package dev.lcd4j.mock.internal.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.mock.internal.circuit.VirtualClock;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ButtonKeysTest {
  private final Clock clock = new VirtualClock();
  private final Set<Button> down = EnumSet.noneOf(Button.class);
  private final ButtonKeys keys = new ButtonKeys(clock, down::add, down::remove, way -> {});

  private void pass(int millis) {
    clock.waitFor(Duration.ofMillis(millis));
    keys.update();
  }

  @Test
  void tapsThatTakeNoTimeComeOneByOneAndInOrder() {
    for (int key : new int[] {KeyEvent.VK_DOWN, KeyEvent.VK_DOWN, KeyEvent.VK_ENTER}) {
      keys.pressed(key);
      keys.released(key);
    }
    StringBuilder seen = new StringBuilder();
    for (int look = 0; look < 9; look++, pass(50)) {
      seen.append(down);
    }
    assertThat(seen).hasToString("[DOWN][DOWN][][DOWN][DOWN][][SELECT][SELECT][]");
  }

  @Test
  void buttonIsDownForAsLongAsItsKey() {
    keys.pressed(KeyEvent.VK_ENTER);
    keys.pressed(KeyEvent.VK_UP);
    keys.pressed(KeyEvent.VK_A);
    pass(5000);
    assertThat(down).containsExactly(Button.SELECT, Button.UP);
    keys.released(KeyEvent.VK_ENTER);
    assertThat(down).containsExactly(Button.UP);
    keys.releaseAll();
    assertThat(down).isEmpty();
  }

  @Test
  void tapLastsLongEnoughToBePolled() {
    keys.pressed(KeyEvent.VK_LEFT);
    keys.released(KeyEvent.VK_LEFT);
    pass(99);
    assertThat(down).containsExactly(Button.LEFT);
    pass(1);
    assertThat(down).isEmpty();
  }
}
