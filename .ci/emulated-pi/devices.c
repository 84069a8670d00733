// Stands in for the kernel's GPIO (ABI v1) and I²C devices. Each call becomes a line on a socket,
// which the test's EmulatedPi answers with a line: a result, or a negative errno.
#define _GNU_SOURCE
#include <errno.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <unistd.h>

enum { FILES = 4096, LINES = 58, LONGEST_TRANSFER = 8192 };

// By file descriptor; 0 for a file that is none of ours.
static int line_plus_one[FILES];
static int i2c_address[FILES];

static __thread char answer[GPIO_MAX_NAME_SIZE];

static int ask(const char *format, ...) {
  static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  static FILE *peer;
  pthread_mutex_lock(&lock);
  if (!peer) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "%s", getenv("DEVICE_SOCKET"));
    int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (connect(fd, (struct sockaddr *)&address, sizeof address)) abort();
    peer = fdopen(fd, "r");
  }
  va_list arguments;
  va_start(arguments, format);
  vdprintf(fileno(peer), format, arguments);
  va_end(arguments);
  if (!fgets(answer, sizeof answer, peer)) abort();
  pthread_mutex_unlock(&lock);

  answer[strcspn(answer, "\n")] = 0;
  int result = atoi(answer);
  if (result >= 0) return result;
  errno = -result;
  return -1;
}

static int lookup(const int *table, int fd) { return fd >= 0 && fd < FILES ? table[fd] : 0; }

static int configure(int line, unsigned flags, int value) {
  return flags & GPIOHANDLE_REQUEST_OUTPUT ? ask("output %d %d\n", line, value)
                                           : ask("input %d\n", line);
}

static int request_line(struct gpiohandle_request *request) {
  int line = request->lineoffsets[0];
  if (request->lines != 1) abort();
  if (ask("claim %d %s\n", line, request->consumer_label) < 0) return -1;
  request->fd = eventfd(0, EFD_CLOEXEC);
  if (request->fd < 0 || request->fd >= FILES) abort();
  line_plus_one[request->fd] = line + 1;
  return configure(line, request->flags, request->default_values[0]);
}

static int describe_line(struct gpioline_info *info) {
  ask("holder %d\n", info->line_offset);
  strcpy(info->consumer, answer);
  info->flags = answer[0] ? GPIOLINE_FLAG_KERNEL : 0;
  return 0;
}

int ioctl(int fd, unsigned long request, ...) {
  va_list arguments;
  va_start(arguments, request);
  void *argument = va_arg(arguments, void *);
  va_end(arguments);
  int line = lookup(line_plus_one, fd) - 1;
  struct gpiohandle_data *data = argument;
  struct gpiohandle_config *config = argument;

  switch ((unsigned)request) {
    case GPIO_GET_CHIPINFO_IOCTL:
      *(struct gpiochip_info *)argument =
          (struct gpiochip_info){"gpiochip0", "pinctrl-bcm2711", LINES};
      return 0;
    case GPIO_GET_LINEINFO_IOCTL:
      return describe_line(argument);
    case GPIO_GET_LINEHANDLE_IOCTL:
      return request_line(argument);
    case GPIOHANDLE_SET_CONFIG_IOCTL:
      return configure(line, config->flags, config->default_values[0]);
    case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
      return ask("set %d %d\n", line, data->values[0]);
    case GPIOHANDLE_GET_LINE_VALUES_IOCTL:
      data->values[0] = ask("get %d\n", line);
      return 0;
    case I2C_SLAVE:
      if (fd >= FILES) abort();
      i2c_address[fd] = (long)argument;
      return 0;
    default:
      return syscall(SYS_ioctl, fd, request, argument);
  }
}

ssize_t write(int fd, const void *bytes, size_t count) {
  if (!lookup(i2c_address, fd)) return syscall(SYS_write, fd, bytes, count);
  if (count > LONGEST_TRANSFER) count = LONGEST_TRANSFER;
  char hex[2 * LONGEST_TRANSFER + 1] = "";
  for (size_t i = 0; i < count; i++) sprintf(hex + 2 * i, "%02x", ((unsigned char *)bytes)[i]);
  return ask("i2c-write %d %s\n", i2c_address[fd], hex);
}

ssize_t read(int fd, void *bytes, size_t count) {
  if (!lookup(i2c_address, fd)) return syscall(SYS_read, fd, bytes, count);
  int port = ask("i2c-read %d\n", i2c_address[fd]);
  if (port < 0) return -1;
  memset(bytes, port, count);
  return count;
}

int close(int fd) {
  if (lookup(line_plus_one, fd)) ask("free %d\n", line_plus_one[fd] - 1);
  if (fd >= 0 && fd < FILES) line_plus_one[fd] = i2c_address[fd] = 0;
  return syscall(SYS_close, fd);
}
