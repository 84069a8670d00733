package dev.lcd4j.mock.junit;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.MockBusBuilder;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/** What {@link MockLcd} does. */
final class MockLcdExtension implements ParameterResolver, AfterEachCallback {
  private static final Namespace NAMESPACE = Namespace.create(MockLcdExtension.class);

  /** A test's bus, and its display if it asked for one. */
  private static final class Rig {
    final Model model;
    final MockBus bus;
    @Nullable Display display;

    Rig(MockLcd settings) {
      model = Model.named(settings.value());
      MockBusBuilder builder = MockBus.builder(model);
      bus = (settings.busyFlag() ? builder.busyFlag() : builder).build();
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == MockBus.class || type == Display.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "Each test gets its own mock. Ask for it in a @Test or @BeforeEach method.");
    }
    Rig rig = context.getStore(NAMESPACE).get(Rig.class, Rig.class);
    if (rig == null) {
      rig = new Rig(settings(context));
      context.getStore(NAMESPACE).put(Rig.class, rig);
    }
    if (parameter.getParameter().getType() == MockBus.class) {
      return rig.bus;
    }
    if (rig.display == null) {
      rig.display = Display.open(rig.model, rig.bus);
    }
    return rig.display;
  }

  private static MockLcd settings(ExtensionContext context) {
    return AnnotationSupport.findAnnotation(context.getElement(), MockLcd.class)
        .orElseGet(() -> settings(context.getParent().orElseThrow()));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Rig rig = context.getStore(NAMESPACE).get(Rig.class, Rig.class);
    if (rig != null) {
      if (rig.display != null) {
        rig.display.close();
      }
      LcdAssert.assertThat(rig.bus).hasNoFaults();
    }
  }
}
