// Finding and starting programs, and telling which one is running.
#include "assist/dos.h"
#include "assist/launch.h"
#include "bridge/bridge.h"

static int started(bool succeeded) {
    if (succeeded) {
        web_pause(false);
    }
    return outcome(succeeded);
}

// The names of those that a user would look for, so not a DOS's own utilities.
EXPORTED void web_disk_programs(int drive) {
    GranulePrograms found = {0};
    if (disk_in(drive)) {
        granule_disk_programs(disk_in(drive), &found);
    }
    reply("[");
    for (int i = 0, listed = 0; i < found.count; i++) {
        if (!found.programs[i].invisible) {
            reply_string(json_comma(listed++), found.programs[i].name);
        }
    }
    reply("]");
}

// Larger for a better match, and 0 for none.
EXPORTED int web_name_match(const char *name, const char *wanted) {
    return (int)granule_name_match(name, wanted);
}

EXPORTED int web_has_dos(void) {
    return dos_is_fitted(front.machine);
}

EXPORTED int web_start_file(const char *name, const char *args) {
    web_to_present();
    return started(granule_start(front.machine, name, args, &message));
}

EXPORTED int web_start_tape(void) {
    web_to_present();
    return started(granule_start_tape(front.machine, &message));
}

EXPORTED int web_start_program(const char *name, const uint8_t *bytes, size_t size,
                               const char *args, bool disk_basic) {
    const GranuleFileKind kind = granule_identify(name, bytes, size, &message);
    if (kind != GRANULE_FILE_PROGRAM && kind != GRANULE_FILE_LISTING) {
        return kind == GRANULE_FILE_UNKNOWN ? FAILED : fail("it is not a program");
    }
    const GranuleOpenOptions options = {.args = args, .disk_basic = disk_basic};
    GranuleOpened opened;
    web_to_present();
    return started(
        granule_open_with(front.machine, name, bytes, size, &options, &opened, &message));
}

// `name` and `bytes` are the program that was last opened, if there was one.
EXPORTED void web_showing(const char *name, const uint8_t *bytes, size_t size) {
    static const char *const KINDS[] = {[GRANULE_SHOWING_DISKS] = "disks",
                                        [GRANULE_SHOWING_LISTING] = "listing",
                                        [GRANULE_SHOWING_OPENED] = "opened",
                                        [GRANULE_SHOWING_FILE] = "file",
                                        [GRANULE_SHOWING_TAPE] = "tape"};
    const GranuleHostFile opened = {name, bytes, size};
    const GranuleShowing showing = granule_showing(front.machine, size > 0 ? &opened : NULL);
    reply_string("{\"kind\":", KINDS[showing.kind]);
    reply_string(",\"name\":", showing.name);
    reply_string(",\"args\":", showing.args);
    reply(",\"bay\":%d,\"diskBasic\":%s,\"atPrompt\":%s}", bay_of(showing.drive),
          json_bool(showing.disk_basic), json_bool(showing.at_dos_prompt));
}

EXPORTED int web_listing(void) {
    GranuleBytes file;
    return granule_listing_in_memory(front.machine, &file) ? reply_and_free(file)
                                                           : fail("BASIC holds no program");
}

EXPORTED int web_needs_media(const char *name, const uint8_t *bytes, size_t size) {
    return granule_needs_media(front.machine, &(GranuleHostFile){name, bytes, size});
}

// What the DOS is waiting to be told, if nobody is telling it yet. No reply if there is nothing.
EXPORTED void web_question(void) {
    const Granule *m = front.machine;
    const GranuleQuestion question = granule_question(m);
    if (question != GRANULE_QUESTION_NONE && !launch_pending(m) && granule_typing(m) == 0) {
        reply_string("{\"subject\":", question == GRANULE_QUESTION_DATE ? "date" : "time");
        reply_string(",\"answer\":", granule_answer(question));
        reply("}");
    }
}
