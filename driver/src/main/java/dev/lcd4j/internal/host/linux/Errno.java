package dev.lcd4j.internal.host.linux;

/** Failures as {@link SystemCalls} returns them. The numbers hold on ARM, RISC-V and x86. */
final class Errno {
  static final int EPERM = -1;
  static final int ENOENT = -2;
  static final int EINTR = -4;
  static final int EIO = -5;
  static final int ENXIO = -6;
  static final int EAGAIN = -11;
  static final int EACCES = -13;
  static final int EBUSY = -16;
  static final int ENODEV = -19;
  static final int EINVAL = -22;
  static final int ENOTTY = -25;
  static final int EOPNOTSUPP = -95;
  static final int ESHUTDOWN = -108;
  static final int ETIMEDOUT = -110;
  static final int EREMOTEIO = -121;

  private Errno() {}

  static String describe(int failure) {
    return switch (failure) {
      case EPERM -> "operation not permitted";
      case EIO -> "input/output error";
      case ENXIO, EREMOTEIO -> "no acknowledge";
      case EAGAIN -> "the bus was lost to noise or to another master";
      case EBUSY -> "device busy";
      case ENOENT, ENODEV -> "no such device";
      case EINVAL -> "invalid argument";
      case ENOTTY -> "wrong kind of device";
      case EOPNOTSUPP -> "not supported";
      case ETIMEDOUT -> "timed out";
      default -> "errno " + -failure;
    };
  }
}
