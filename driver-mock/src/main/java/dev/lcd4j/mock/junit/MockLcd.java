package dev.lcd4j.mock.junit;

import dev.lcd4j.Display;
import dev.lcd4j.mock.MockBus;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test a fresh {@link MockBus}, and a {@link Display} on it, as parameters. A test that
 * broke a rule of the datasheet fails, as does one whose animation, page or listener threw an
 * exception. Put it on a test class or a test method.
 *
 * <pre>
 * &#64;Test
 * &#64;MockLcd("lm4145")
 * void greets(Display lcd, MockBus bus) {
 *   lcd.show("Café");
 *   assertThat(bus).shows("Café");
 * }
 * </pre>
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@ExtendWith(MockLcdExtension.class)
@SuppressWarnings("exports") // Whoever uses this package has JUnit already.
public @interface MockLcd {
  /** {@return the model's name, as for {@link dev.lcd4j.Model#named}} */
  String value() default "16x2";

  /** {@return whether the bus can read, and polls the busy flag} */
  boolean busyFlag() default false;
}
