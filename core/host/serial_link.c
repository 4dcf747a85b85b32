#define _DEFAULT_SOURCE   // NOLINT(bugprone-reserved-identifier)
#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier)

#include "host/serial_link.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "host/host.h"
#include "media/message.h"

enum { CLOSED = -1, BUFFER_SIZE = 1024 };

// In seconds.
static const double MOST_LAG = 0.1, PATIENCE = 1, GLANCE = 0.01;

typedef struct {
    uint8_t bytes[BUFFER_SIZE];
    size_t first, count;
} Buffer;

struct SerialLink {
    const char *name;
    int descriptor;
    // Of a new pseudo-terminal. Held open, so that the far end may come and go and miss nothing.
    int far_end;
    struct termios original; // of a device
    GranuleSerialLine line;  // that the device has been given
    Buffer in, out;
    double due; // when the machine's present is, by the host's clock
    bool failed;
};

static double seconds_now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void sleep_for(double seconds) {
    const time_t whole = (time_t)seconds;
    nanosleep(&(struct timespec){whole, (long)((seconds - (double)whole) * 1e9)}, NULL);
}

static bool make_raw(int terminal, struct termios *original) {
    if (tcgetattr(terminal, original) != 0) {
        return false;
    }
    struct termios raw = *original;
    cfmakeraw(&raw);
    raw.c_cflag |= CLOCAL | CREAD;
    return tcsetattr(terminal, TCSANOW, &raw) == 0;
}

static bool open_pseudo_terminal(SerialLink *link, GranuleMessage *message) {
    const int near = link->descriptor = posix_openpt(O_RDWR | O_NOCTTY);
    const char *path =
        near >= 0 && grantpt(near) == 0 && unlockpt(near) == 0 ? ptsname(near) : NULL;
    link->far_end = path ? open(path, O_RDWR | O_NOCTTY) : CLOSED;
    if (link->far_end < 0 || !make_raw(link->far_end, &link->original) ||
        fcntl(near, F_SETFL, O_NONBLOCK) != 0) {
        return host_fail_with_errno(message);
    }
    host_complain(NULL, "the serial port is %s", path);
    return true;
}

static bool open_device(SerialLink *link, GranuleMessage *message) {
    link->descriptor = open(link->name, O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (link->descriptor >= 0 && !isatty(link->descriptor)) {
        return message_set(message, "not a serial port or a terminal; --serial pty makes one");
    }
    return (link->descriptor >= 0 && make_raw(link->descriptor, &link->original)) ||
           host_fail_with_errno(message);
}

static void release(SerialLink *link) {
    if (link->descriptor >= 0) {
        close(link->descriptor);
    }
    if (link->far_end >= 0) {
        close(link->far_end);
    }
    free(link);
}

static bool is_fitted(const Granule *machine) {
    return granule_config(machine).boards & GRANULE_BOARD_SERIAL;
}

SerialLink *serial_link_open(const char *name, const Granule *machine) {
    if (!is_fitted(machine)) {
        host_complain("--serial", "the snapshot's machine has no RS-232-C board");
        return NULL;
    }
    GranuleMessage message;
    SerialLink *link = malloc(sizeof *link);
    if (!link) {
        host_complain(name, "out of memory");
        return NULL;
    }
    *link = (SerialLink){.name = name, .descriptor = CLOSED, .far_end = CLOSED};
    if (!(strcmp(name, "pty") == 0 ? open_pseudo_terminal : open_device)(link, &message)) {
        host_report(false, name, &message);
        release(link);
        return NULL;
    }
    return link;
}

// B0 if the host has no such rate.
static speed_t speed_for(int baud) {
    static const struct {
        int baud;
        speed_t speed;
    } speeds[] = {{50, B50},     {75, B75},     {110, B110},    {134, B134},   {150, B150},
                  {300, B300},   {600, B600},   {1200, B1200},  {1800, B1800}, {2400, B2400},
                  {4800, B4800}, {9600, B9600}, {19200, B19200}};
    for (size_t i = 0; i < sizeof speeds / sizeof *speeds; i++) {
        if (speeds[i].baud == baud) {
            return speeds[i].speed;
        }
    }
    return B0;
}

static void set_format(const SerialLink *link, GranuleSerialLine line) {
    static const tcflag_t sizes[] = {[5] = CS5, [6] = CS6, [7] = CS7, [8] = CS8};
    static const tcflag_t parities[] = {
        [GRANULE_PARITY_ODD] = PARENB | PARODD, [GRANULE_PARITY_EVEN] = PARENB};
    struct termios settings;
    if (tcgetattr(link->descriptor, &settings) != 0) {
        return;
    }
    settings.c_cflag &= ~(tcflag_t)(CSIZE | CSTOPB | PARENB | PARODD);
    settings.c_cflag |=
        sizes[line.data_bits] | parities[line.parity] | (line.stop_bits == 2 ? CSTOPB : 0);
    if (speed_for(line.send_baud) == B0) {
        host_complain(link->name, "warning: the host has no rate of %d baud", line.send_baud);
    } else {
        cfsetspeed(&settings, speed_for(line.send_baud));
    }
    tcsetattr(link->descriptor, TCSANOW, &settings);
}

// A terminal that is no real port lacks the modem lines, and refuses to set them.
static void follow_guest(SerialLink *link, GranuleSerialLine line) {
    const GranuleSerialLine was = link->line;
    link->line = line;
    if (line.send_baud != was.send_baud || line.data_bits != was.data_bits ||
        line.stop_bits != was.stop_bits || line.parity != was.parity) {
        set_format(link, line);
    }
    if (was.send_baud == 0 || line.dtr != was.dtr || line.rts != was.rts) {
        ioctl(link->descriptor, line.dtr ? TIOCMBIS : TIOCMBIC, &(int){TIOCM_DTR});
        ioctl(link->descriptor, line.rts ? TIOCMBIS : TIOCMBIC, &(int){TIOCM_RTS});
    }
    if (line.breaking != was.breaking) {
        ioctl(link->descriptor, line.breaking ? TIOCSBRK : TIOCCBRK);
    }
}

// The number of bytes that a read or a write moved.
static size_t moved(SerialLink *link, ssize_t result) {
    if (result < 0 && errno != EAGAIN && errno != EINTR && !link->failed) {
        GranuleMessage cause;
        host_fail_with_errno(&cause);
        host_complain(link->name, "%s, so the line is cut", cause.text);
        link->failed = true;
    }
    return result > 0 ? (size_t)result : 0;
}

static void consume(Buffer *buffer, size_t count) {
    buffer->count -= count;
    buffer->first = buffer->count > 0 ? buffer->first + count : 0;
}

// Returns whether any byte went.
static bool send_bytes(SerialLink *link, Granule *machine) {
    Buffer *out = &link->out;
    bool any = false;
    for (size_t sent = 1; sent > 0 && !link->failed; any |= sent > 0) {
        if (out->count == 0) {
            out->count = granule_serial_read(machine, out->bytes, sizeof out->bytes);
        }
        sent = out->count > 0
                   ? moved(link, write(link->descriptor, out->bytes + out->first, out->count))
                   : 0;
        consume(out, sent);
    }
    return any;
}

static void receive_bytes(SerialLink *link, Granule *machine) {
    Buffer *in = &link->in;
    if (in->count == 0 && !link->failed) {
        in->count = moved(link, read(link->descriptor, in->bytes, sizeof in->bytes));
    }
    consume(in, granule_serial_write(machine, in->bytes + in->first, in->count));
}

void serial_link_exchange(SerialLink *link, Granule *machine) {
    if (!link) {
        return;
    }
    if (link->far_end == CLOSED && is_fitted(machine)) {
        follow_guest(link, granule_serial_line(machine));
    }
    send_bytes(link, machine);
    granule_serial_hold(machine, link->out.count > 0);
    receive_bytes(link, machine);
}

void serial_link_keep_time(SerialLink *link, uint64_t ticks) {
    const double now = seconds_now();
    link->due = (link->due < now - MOST_LAG ? now : link->due) + (double)ticks / GRANULE_CLOCK_HZ;
    if (link->due > now) {
        sleep_for(link->due - now);
    }
}

void serial_link_finish(SerialLink *link, Granule *machine) {
    enum { TWO_LONGEST_CHARACTERS = 24 }; // bits
    if (link && is_fitted(machine)) {
        granule_run(machine, (uint64_t)GRANULE_CLOCK_HZ * TWO_LONGEST_CHARACTERS /
                                 (uint64_t)granule_serial_line(machine).send_baud);
    }
}

// Closing would throw these away.
static int count_in_transit(const SerialLink *link) {
    int count = 0;
    ioctl(link->far_end == CLOSED ? link->descriptor : link->far_end,
          link->far_end == CLOSED ? TIOCOUTQ : FIONREAD, &count);
    return count;
}

// False if the far end has stopped taking bytes before the last.
static bool drain(SerialLink *link, Granule *machine) {
    int in_transit = 0;
    for (double latest = seconds_now() + PATIENCE; seconds_now() < latest && !link->failed;) {
        const int before = in_transit;
        const bool sent = send_bytes(link, machine);
        sleep_for(GLANCE); // in which the kernel passes them on
        in_transit = count_in_transit(link);
        if (in_transit == 0 && link->out.count == 0) {
            return true;
        }
        latest = sent || in_transit < before ? seconds_now() + PATIENCE : latest;
    }
    return false;
}

bool serial_link_close(SerialLink *link, Granule *machine) {
    if (!link) {
        return true;
    }
    if (!drain(link, machine) && !link->failed) {
        host_complain(link->name, "warning: the far end did not take all that the guest sent");
    }
    if (link->far_end == CLOSED) {
        tcsetattr(link->descriptor, TCSANOW, &link->original);
    }
    const bool ok = !link->failed;
    release(link);
    return ok;
}
