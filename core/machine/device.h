// A device is anything with state in a machine: a part of a model, a board, or a convenience. Its
// file describes it with a Device, and one row of device_table.inc fits it. Power, reset, events,
// snapshots and rewind all go by that table.
#ifndef MACHINE_DEVICE_H
#define MACHINE_DEVICE_H

#include "granule/machine.h"
#include "granule/output.h"
#include "machine/polling.h"
#include "media/stream.h"

typedef enum {
#define ROW(id, description) id,
#include "machine/device_table.inc"
#undef ROW
    DEVICE_COUNT,
} DeviceId;

// The choices in a GranuleConfig that decide which devices are fitted, as bits.
typedef uint32_t Fittings;
enum { FITTING_MODEL_1 = 1 << 0, FITTING_CONTROLLER = 1 << 1, FITTING_MODEL_3 = 1 << 2 };
#define FITTING_BOARD(board) ((Fittings)(board) << 8)
#define FITTING_ANY_BOARD FITTING_BOARD(~0U)

enum { DEVICE_TAG_SIZE = 4 };

// Every function may be NULL. All but `release` are called only while the device is fitted.
typedef struct {
    Fittings needs; // it is fitted when the machine has all of these
    size_t size;    // of its state, which the machine allocates as zeros and keeps in `state`

    // Claims its ports, traps and pins. Called on a cleared bus after any change of fittings or
    // jump in time, so it must leave its own state alone.
    void (*connect)(Granule *m);
    void (*power_on)(Granule *m);
    void (*reset)(Granule *m);
    // The event that it asked for with event_schedule, and the time that it asked for.
    void (*wake)(Granule *m, uint64_t time);
    // Turns of a loop have been passed over. Only a device that calls polling_steady may need this.
    void (*skip)(Granule *m, Skip skip);
    // Adds its modes or its dots to a frame that holds the cells.
    void (*show)(const Granule *m, GranuleFrame *frame);
    // Frees what its state points to.
    void (*release)(Granule *m);

    // Its saved form, which docs/snapshots.md describes. It reads into a machine in any state, and
    // checks so much that no snapshot can crash or hang it. Without one, the state is the host's,
    // and a snapshot or a rewind leaves it alone.
    void (*stream)(Stream *s, Granule *m);
    char tag[DEVICE_TAG_SIZE + 1];
    uint8_t version; // of the saved form; `stream` must still read every earlier one
    bool optional;   // a snapshot may lack it, and a reader that does not know it may skip it
    bool bulky;      // too large to stream at every checkpoint, so rewind mirrors it in place
} Device;

extern const Device *const device_table[DEVICE_COUNT];

// A device's saved form, as a snapshot or the rewind history holds it.
typedef struct {
    const uint8_t *bytes; // NULL if there is none
    size_t size;
    uint8_t version;
} SavedDevice;

bool device_fitted(const Granule *m, DeviceId id);
// Clears the bus, and connects every fitted device.
void devices_connect(Granule *m);
// Whether it is fitted and has a saved form.
bool device_is_saved(const Granule *m, DeviceId id);
// Writes its saved form, with the time of its event.
void device_save(Stream *s, Granule *m, DeviceId id);
// Fits the devices that have a form in `saved`, and reads each. A bulky one with no form is left
// alone if `keep_bulk`. Returns the first that is unsound or wrongly absent, or else DEVICE_COUNT.
DeviceId devices_restore(Granule *m, const SavedDevice saved[DEVICE_COUNT], bool keep_bulk);

#endif
