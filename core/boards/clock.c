// A battery clock with an MSM5832: a decimal digit at each port from B0H, and again from 70H. Only
// the host sets it, so the guest's writes are ignored.
#include "machine/machine.h"

enum { FIRST_PORT = 0xB0, OTHER_FIRST_PORT = 0x70, DIGITS = 13 };
enum { HOURS_24 = 8 /* in the hour's tens */, LEAP_YEAR = 4 /* in the day's tens */ };
enum { DAY = 24 * 60 * 60, FIRST_YEAR = 1970, FIRST_WEEKDAY = 4 /* Sunday is 0 */ };
enum { CYCLE_YEARS = 400, CYCLE_DAYS = 146097 }; // after which the calendar repeats

#define LATEST_SECONDS (1ULL << 40)

typedef struct {
    uint64_t seconds; // as the host set them
    uint64_t set_at;
} Clock;

typedef struct {
    int year, month, day;
} Date;

static Clock *clock_of(const Granule *m) {
    return m->state[DEVICE_CLOCK];
}

static uint64_t seconds_now(const Granule *m) {
    return clock_of(m)->seconds + (now(m) - clock_of(m)->set_at) / GRANULE_CLOCK_HZ;
}

void granule_set_time(Granule *machine, uint64_t seconds) {
    const uint64_t shown = seconds_now(machine);
    if (device_fitted(machine, DEVICE_CLOCK) && seconds <= LATEST_SECONDS &&
        (seconds > shown + 1 || shown > seconds + 1)) {
        *clock_of(machine) = (Clock){seconds, now(machine)};
        machine->disturbed = true;
    }
}

static bool is_leap(int year) {
    return year % 4 == 0 && (year % 100 != 0 || year % CYCLE_YEARS == 0);
}

static int month_length(Date date) {
    static const uint8_t lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return lengths[date.month - 1] + (date.month == 2 && is_leap(date.year));
}

// The year is right within its cycle, which is more than the chip shows.
static Date date_after(uint64_t days) {
    Date date = {FIRST_YEAR, 1, (int)(days % CYCLE_DAYS) + 1};
    while (date.day > 365 + is_leap(date.year)) {
        date.day -= 365 + is_leap(date.year++);
    }
    for (; date.day > month_length(date); date.month++) {
        date.day -= month_length(date);
    }
    return date;
}

static uint8_t read_digit(Granule *m, uint8_t port) {
    const uint64_t days = seconds_now(m) / DAY;
    const int time = (int)(seconds_now(m) % DAY);
    const int second = time % 60;
    const int minute = time / 60 % 60;
    const int hour = time / 3600;
    const Date date = date_after(days);
    // clang-format off
    const int digits[DIGITS] = {
        second % 10,     second / 10,
        minute % 10,     minute / 10,
        hour % 10,       hour / 10 | HOURS_24,
        (int)((days + FIRST_WEEKDAY) % 7),
        date.day % 10,   date.day / 10 | (is_leap(date.year) ? LEAP_YEAR : 0),
        date.month % 10, date.month / 10,
        date.year % 10,  date.year / 10 % 10,
    };
    // clang-format on
    return (uint8_t)digits[port & 0x0F];
}

static void connect(Granule *m) {
    bus_claim_ports(m, FIRST_PORT, DIGITS, read_digit, NULL);
    bus_claim_ports(m, OTHER_FIRST_PORT, DIGITS, read_digit, NULL);
}

// A rewind to before it was fitted may have left it set in the future.
static void power_on(Granule *m) {
    if (clock_of(m)->set_at > now(m)) {
        clock_of(m)->set_at = now(m);
    }
}

static void stream(Stream *s, Granule *m) {
    STREAM_UP_TO(s, clock_of(m)->seconds, 8, LATEST_SECONDS);
    STREAM_UP_TO(s, clock_of(m)->set_at, 8, now(m));
}

const Device clock_device = {
    .needs = FITTING_BOARD(GRANULE_BOARD_CLOCK),
    .size = sizeof(Clock),
    .connect = connect,
    .power_on = power_on,
    .stream = stream,
    .tag = "CLOK",
    .version = 1,
};
