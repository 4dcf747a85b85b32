#include "machine/polling.h"

#include "machine/machine.h"
#include "z80/turn.h"

enum {
    LONGEST_TURN = 400, // instructions
    LONGEST_WAIT = 4096,
};

void polling_steady(Granule *m, uint64_t horizon) {
    Polling *polling = &m->polling;
    if (polling->access == ACCESS_UNSTEADY) {
        return;
    }
    polling->access = ACCESS_STEADY;
    if (polling->watching) {
        polling->horizon = horizon < polling->horizon ? horizon : polling->horizon;
        return;
    }
    const Z80 *cpu = &m->cpu;
    if (polling->spoiled) {
        polling->spoiled = false;
        polling->calm_since = cpu->state.clock;
    }
    PollingSite *site = &polling->sites[cpu->state.main.pc % POLLING_SITES];
    const uint64_t least = POLLING_WORTHWHILE + 2 * (uint64_t)site->period;
    // Letting a loop settle at full speed is cheaper than watching it do so.
    const bool settled = cpu->state.clock - polling->calm_since >= site->period;
    if (cpu->stop_at > cpu->state.clock + least && horizon > now(m) + least && settled &&
        !polling->off && site->waited++ >= site->wait) {
        polling->wanted = site;
        z80_stop_by(&m->cpu, 0);
    }
}

typedef enum { WATCHED_A_TURN, WATCH_CUT_SHORT, WATCH_FAILED } Watched;

static Watched watch(Granule *m, Z80Turn *turn) {
    Polling *polling = &m->polling;
    Z80 *cpu = &m->cpu;
    polling->access = ACCESS_STEADY;
    polling->spoiled = false;
    polling->horizon = NEVER;
    for (int count = 0; count < LONGEST_TURN; count++) {
        if (cpu->state.clock >= cpu->stop_at) {
            return WATCH_CUT_SHORT;
        }
        const Z80TurnState state = z80_turn_step(cpu, turn);
        if (polling->spoiled || polling->access != ACCESS_STEADY ||
            state == Z80_TURN_UNREPEATABLE) {
            return WATCH_FAILED;
        }
        if (state == Z80_TURN_COMPLETE) {
            return WATCHED_A_TURN;
        }
    }
    return WATCH_FAILED;
}

static void repeat(Granule *m, const Z80Turn *turn) {
    Z80 *cpu = &m->cpu;
    const uint64_t horizon = t_state_at(&m->rate, m->polling.horizon);
    const uint64_t last = horizon <= cpu->stop_at ? horizon - 1 : cpu->stop_at;
    if (horizon == 0 || last <= cpu->state.clock) {
        return;
    }
    const uint64_t period = cpu->state.clock - turn->start.clock;
    uint64_t turns = (last - cpu->state.clock) / period;
    // The skip must be a whole number of ticks, for the times that it moves to round as they would.
    turns -= turns % m->rate.t_states;
    if (turns == 0) {
        return;
    }
    const uint64_t before = now(m);
    z80_turn_repeat(cpu, turn, turns);
    const Skip skip = {time_of_t_state(&m->rate, turn->start.clock), now(m) - before};
    m->polling.skipped += skip.span;
    for (uint64_t left = m->skipping; left != 0; left &= left - 1) {
        device_table[__builtin_ctzll(left)]->skip(m, skip);
    }
}

void polling_skip(Granule *m, uint64_t stop_at) {
    Polling *polling = &m->polling;
    PollingSite *site = polling->wanted;
    Z80Turn turn;
    m->cpu.stop_at = stop_at;
    polling->wanted = NULL;
    polling->watching = true;
    z80_turn_begin(&m->cpu, &turn);
    const Watched watched = watch(m, &turn);
    z80_turn_end(&m->cpu);
    polling->watching = false;
    site->waited = 0;
    if (watched == WATCHED_A_TURN) {
        site->wait = 0;
        site->period = (uint16_t)(m->cpu.state.clock - turn.start.clock);
        repeat(m, &turn);
    } else if (watched == WATCH_FAILED && site->wait < LONGEST_WAIT) {
        site->wait = 2 * site->wait + 1;
    }
}
