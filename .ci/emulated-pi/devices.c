// Stands in for the kernel's GPIO (ABI v1 and v2) and I²C devices. Each call becomes lines on a
// socket, which the test's EmulatedPi answers: with a result, or a negative errno.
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
static struct gpio_v2_line_request *requests[FILES];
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

// Version 2 is as strict as the kernel: it refuses a structure whose spare bytes are not zero.
#define REQUIRE_ZERO(field) \
  for (size_t byte = 0; byte < sizeof(field); byte++) \
    if (((char *)&(field))[byte]) return errno = EINVAL, -1

static __u64 attribute(struct gpio_v2_line_config *config, unsigned id, int index, __u64 absent) {
  for (unsigned i = 0; i < config->num_attrs; i++) {
    struct gpio_v2_line_config_attribute *each = &config->attrs[i];
    if (each->attr.id == id && each->mask >> index & 1) return each->attr.values;
  }
  return absent;
}

static int configure_lines(struct gpio_v2_line_request *held, struct gpio_v2_line_config *config) {
  REQUIRE_ZERO(config->padding);
  for (unsigned i = config->num_attrs; i < GPIO_V2_LINE_NUM_ATTRS_MAX; i++) {
    REQUIRE_ZERO(config->attrs[i]);
  }
  for (unsigned i = 0; i < held->num_lines; i++) {
    __u64 flags = attribute(config, GPIO_V2_LINE_ATTR_ID_FLAGS, i, config->flags);
    int value = attribute(config, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, i, 0) >> i & 1;
    if (flags == GPIO_V2_LINE_FLAG_OUTPUT) ask("output %d %d\n", held->offsets[i], value);
    else if (flags == GPIO_V2_LINE_FLAG_INPUT) ask("input %d\n", held->offsets[i]);
    else if (flags) return errno = EINVAL, -1;
  }
  return 0;
}

static int request_lines(struct gpio_v2_line_request *request) {
  REQUIRE_ZERO(request->padding);
  for (unsigned i = 0; i < request->num_lines; i++) {
    if (ask("claim %d %s\n", request->offsets[i], request->consumer) < 0) {
      while (i--) ask("free %d\n", request->offsets[i]);
      return errno = EBUSY, -1;
    }
  }
  request->fd = eventfd(0, EFD_CLOEXEC);
  if (request->fd < 0 || request->fd >= FILES) abort();
  requests[request->fd] = memcpy(malloc(sizeof *request), request, sizeof *request);
  return configure_lines(request, &request->config);
}

static int describe_line_v2(struct gpio_v2_line_info *info) {
  REQUIRE_ZERO(info->padding);
  ask("holder %d\n", info->offset);
  strcpy(info->consumer, answer);
  info->flags = answer[0] ? GPIO_V2_LINE_FLAG_USED : 0;
  return 0;
}

static int move_lines(struct gpio_v2_line_request *held, struct gpio_v2_line_values *values, int set) {
  if (!values->mask) return errno = EINVAL, -1;
  for (unsigned i = 0; i < held->num_lines; i++) {
    if (!(values->mask >> i & 1)) continue;
    if (!set) values->bits |= (__u64)ask("get %d\n", held->offsets[i]) << i;
    else if (ask("set %d %d\n", held->offsets[i], (int)(values->bits >> i & 1)) < 0) return -1;
  }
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
    case GPIO_V2_GET_LINEINFO_IOCTL:
      return describe_line_v2(argument);
    case GPIO_V2_GET_LINE_IOCTL:
      return request_lines(argument);
    case GPIO_V2_LINE_SET_CONFIG_IOCTL:
      return configure_lines(requests[fd], argument);
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
      return move_lines(requests[fd], argument, 1);
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
      return move_lines(requests[fd], argument, 0);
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
  if (fd >= 0 && fd < FILES) {
    for (unsigned i = 0; requests[fd] && i < requests[fd]->num_lines; i++) {
      ask("free %d\n", requests[fd]->offsets[i]);
    }
    free(requests[fd]);
    requests[fd] = NULL;
    line_plus_one[fd] = i2c_address[fd] = 0;
  }
  return syscall(SYS_close, fd);
}
