// Which stretches of emulated time a real-time host may hurry through.
#include "machine/machine.h"

bool granule_is_waiting(const Granule *machine) {
    return (floppy_awaited(machine) || cassette_awaited(machine) || typist_flowing(machine) ||
            launch_pending(machine)) &&
           !granule_keys_held(machine) && !(machine->observer && machine->observer->stopped);
}

uint64_t granule_fast_forward(Granule *machine, uint64_t limit) {
    const uint64_t slice = MILLISECONDS(5);
    const uint64_t start = now(machine);
    audio_pause(&machine->audio, start);
    while (now(machine) - start < limit && granule_is_waiting(machine)) {
        const uint64_t left = limit - (now(machine) - start);
        granule_run(machine, left < slice ? left : slice);
    }
    audio_resume(&machine->audio, now(machine), machine->port_ff & PORT_FF_LEVEL);
    return now(machine) - start;
}
