package example;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;

/** Lines 0 to 7, which start low whatever was asked, as those of Pi4J 4's ffm provider do. */
final class Outputs extends DigitalOutputProviderBase {
  final Glass glass = new Glass();
  int levels;

  Outputs() {
    id = "test-digital-output";
    name = id;
  }

  @Override
  public int getPriority() {
    return 1000;
  }

  @Override
  public DigitalOutput create(DigitalOutputConfig config) {
    @SuppressWarnings("removal")
    int bit = 1 << config.address();
    DigitalOutput output =
        new DigitalOutputBase(this, config) {
          private boolean requested;

          @Override
          public DigitalOutput initialize(Context context) {
            super.initialize(context);
            levels &= ~bit;
            requested = true;
            return this;
          }

          @Override
          public DigitalOutput state(DigitalState state) {
            if (requested) {
              levels = state.isHigh() ? levels | bit : levels & ~bit;
              glass.set(levels);
            }
            return super.state(state);
          }
        };
    context.registry().add(output);
    return output;
  }
}
