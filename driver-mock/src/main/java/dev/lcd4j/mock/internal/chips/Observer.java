package dev.lcd4j.mock.internal.chips;

/** Is told what a chip took, and which rules were broken. Times are in nanoseconds. */
public interface Observer {
  /** Users see each as the {@code Transfer.Kind} of the same name. */
  enum Access {
    INSTRUCTION,
    WRITE,
    READ
  }

  /** Records a fault if an interval is too short beyond doubt, and returns whether it was. */
  boolean check(Rule rule, long time, long measured, long required);

  void broken(Rule rule, long time);

  void transfer(long time, int controller, Access access, int value, String meaning);

  /** Runs what stands for another program, whose faults and transfers are not the test's. */
  void ignoring(Runnable stranger);
}
