package dev.lcd4j.mock.internal.pictures;

import dev.lcd4j.bus.Clock;
import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.Timer;
import javax.swing.WindowConstants;

/**
 * A window on a module. Like a person, it looks at the screen from time to time, so it also shows
 * what no call of the driver caused, such as a power cut.
 */
public final class LiveWindow {
  private static final int REFRESH_MILLIS = 33;

  private final Supplier<Look> screen;
  private final ButtonKeys keys;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final long start = Clock.system().now();

  // Only the event thread uses these, once the window is open.
  private Look shown;
  private Picture picture;

  private LiveWindow(Supplier<Look> screen, ButtonKeys keys) {
    this.screen = screen;
    this.keys = keys;
    shown = screen.get();
    picture = new Picture(shown);
  }

  /**
   * Opens a window, which stays until its user closes it.
   *
   * @throws IllegalStateException if there is no screen
   */
  public static LiveWindow open(String title, Supplier<Look> screen, ButtonKeys keys) {
    requireScreen();
    LiveWindow window = new LiveWindow(screen, keys);
    EventQueue.invokeLater(() -> window.build(title));
    return window;
  }

  private static void requireScreen() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (HeadlessException | AWTError | LinkageError e) {
      throw new IllegalStateException(
          "There is no screen for a window: " + whyNot(e) + ". A PNG or a GIF needs none.", e);
    }
  }

  private static String whyNot(Throwable failure) {
    String display = System.getenv("DISPLAY");
    if (Boolean.getBoolean("java.awt.headless")) {
      return "java.awt.headless is set";
    } else if (display == null || display.isBlank()) {
      return "DISPLAY is not set. Run it on a desktop, or through ssh -X";
    } else if (failure instanceof HeadlessException || failure instanceof UnsatisfiedLinkError) {
      return "this Java is a headless one. Install a full one, such as default-jre";
    }
    return "DISPLAY is " + display + ", which does not answer";
  }

  /** Waits until the user has closed the window. */
  public void awaitClosed() throws InterruptedException {
    closed.await();
  }

  private void build(String title) {
    boolean built = false;
    try {
      JFrame frame = new JFrame(title);
      JComponent view = new View();
      view.setPreferredSize(picture.whole().getSize());
      frame.add(view);
      frame.setResizable(false);
      frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
      frame.pack();
      Timer timer = new Timer(REFRESH_MILLIS, event -> refresh(view));
      listen(frame, timer);
      frame.setLocationByPlatform(true);
      frame.setVisible(true);
      timer.start();
      built = true;
    } finally {
      if (!built) {
        closed.countDown(); // Nobody waits for a window that never opened.
      }
    }
  }

  private void listen(JFrame frame, Timer timer) {
    frame.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
              frame.dispose();
            } else {
              keys.pressed(event.getKeyCode());
            }
          }

          @Override
          public void keyReleased(KeyEvent event) {
            keys.released(event.getKeyCode());
          }
        });
    frame.addMouseWheelListener(event -> keys.scrolled(event.getWheelRotation()));
    WindowAdapter adapter =
        new WindowAdapter() {
          @Override
          public void windowLostFocus(WindowEvent event) {
            keys.releaseAll(); // Another window will get the releases.
          }

          @Override
          public void windowClosed(WindowEvent event) {
            timer.stop();
            keys.releaseAll();
            closed.countDown();
          }
        };
    frame.addWindowListener(adapter);
    frame.addWindowFocusListener(adapter);
  }

  private void refresh(JComponent view) {
    keys.update();
    Look look = screen.get().inPhase((Clock.system().now() - start) / Look.BLINK.toNanos());
    if (!look.equals(shown)) {
      shown = look;
      picture = new Picture(look);
      view.repaint();
      view.getToolkit().sync();
    }
  }

  @SuppressWarnings("serial") // It is never serialised.
  private final class View extends JComponent {
    @Override
    protected void paintComponent(Graphics graphics) {
      graphics.drawImage(picture.image(), 0, 0, null);
    }
  }
}
