#include "debug/entries.h"

const Entry entries[] = {
    {0x0013, "@GET", IN_ROM, NULL, NULL},
    {0x001B, "@PUT", IN_ROM, NULL, NULL},
    {0x0023, "@CTL", IN_ROM, NULL, NULL},
    {0x002B, "@KBD", IN_ROM, NULL, NULL},
    {0x0033, "@DSP", IN_ROM, NULL, NULL},
    {0x003B, "@PRT", IN_ROM, NULL, NULL},
    {0x0040, "@KEYIN", IN_ROM, NULL, NULL},
    {0x0049, "@KEY", IN_ROM, NULL, NULL},
    {0x0050, "$RSRCV", IN_ROM | ON_3, NULL, NULL},
    {0x0055, "$RSTX", IN_ROM | ON_3, NULL, NULL},
    {0x005A, "$RSINIT", IN_ROM | ON_3, NULL, NULL},
    {0x0060, "@PAUSE", IN_ROM, NULL, NULL},
    {0x0069, "$INITIO", IN_ROM | ON_3, NULL, NULL},
    {0x006C, "$ROUTE", IN_ROM | ON_3, NULL, NULL},
    {0x01C9, "$CLS", IN_ROM, NULL, NULL},
    {0x01D9, "$PRSCN", IN_ROM | ON_3, NULL, NULL},
    {0x01F8, "$CSOFF", IN_ROM, NULL, NULL},
    {0x0212, "$CSON", IN_ROM | ON_1, NULL, NULL},
    {0x021B, "$VDLINE", IN_ROM | ON_3, NULL, NULL},
    {0x0235, "$CSIN", IN_ROM, NULL, NULL},
    {0x0264, "$CSOUT", IN_ROM, NULL, NULL},
    {0x0287, "$CSHWR", IN_ROM, NULL, NULL},
    {0x028D, "$KBBRK", IN_ROM | ON_3, NULL, NULL},
    {0x0296, "$CSHIN", IN_ROM, NULL, NULL},
    {0x0298, "$CLKON", IN_ROM | ON_3, NULL, NULL},
    {0x02A1, "$CLKOFF", IN_ROM | ON_3, NULL, NULL},
    {0x03E3, "$KIDRV", IN_ROM | ON_1, NULL, NULL},
    {0x0458, "$DODRV", IN_ROM | ON_1, NULL, NULL},
    {0x058D, "$PRDRV", IN_ROM | ON_1, NULL, NULL},
    {0x0A7F, "$CINT", IN_ROM, NULL, NULL},
    {0x0A9A, "$RETINT", IN_ROM, NULL, NULL},
    {0x1A19, "$READY", IN_ROM, NULL, NULL},
    {0x28A7, "$PRINT", IN_ROM, NULL, NULL},
    {0x3033, "$DATE", IN_ROM | ON_3, NULL, NULL},
    {0x3036, "$TIME", IN_ROM | ON_3, NULL, NULL},
    {0x3042, "$SETCAS", IN_ROM | ON_3, NULL, NULL},
    {0x402D, "@EXIT", IN_ANY_DOS, "", NULL},
    {0x4030, "@ABORT", IN_ANY_DOS, "", NULL},
    {0x4033, "@DVRHK", IN_VTOS, NULL, NULL},
    {0x4296, "@CMD", IN_ANY_DOS | ON_3, "", NULL},
    {0x4299, "@CMNDI", IN_ANY_DOS | ON_3, "t", NULL},
    {0x4400, "@CMD", IN_ANY_DOS | ON_1, "", NULL},
    {0x4405, "@CMNDI", IN_ANY_DOS | ON_1, "t", NULL},
    {0x4409, "@ERROR", IN_ANY_DOS, "e", NULL},
    {0x440D, "@DEBUG", IN_ANY_DOS, "", NULL},
    {0x4410, "@ADTSK", IN_ANY_DOS | ON_1, "a", ""},
    {0x4413, "@RMTSK", IN_ANY_DOS | ON_1, "a", ""},
    {0x4416, "@RPTSK", IN_ANY_DOS | ON_1, NULL, NULL},
    {0x4419, "@KLTSK", IN_ANY_DOS | ON_1, "", NULL},
    {0x441C, "@FSPEC", IN_ANY_DOS, "t", "y"},
    {0x4420, "@INIT", IN_ANY_DOS, "f", "z"},
    {0x4424, "@OPEN", IN_ANY_DOS, "f", "z"},
    {0x4428, "@CLOSE", IN_ANY_DOS, "f", "z"},
    {0x442C, "@KILL", IN_ANY_DOS, "f", "z"},
    {0x4430, "@LOAD", IN_ANY_DOS, "f", "zh"},
    {0x4433, "@RUN", IN_ANY_DOS, "f", NULL},
    {0x4436, "@READ", IN_ANY_DOS, "f", "z"},
    {0x4439, "@WRITE", IN_ANY_DOS, "f", "z"},
    {0x443C, "@VER", IN_ANY_DOS, "f", "z"},
    {0x443F, "@REW", IN_ANY_DOS, "f", "z"},
    {0x4442, "@POSN", IN_ANY_DOS, "fr", "z"},
    {0x4445, "@BKSP", IN_ANY_DOS, "f", "z"},
    {0x4448, "@PEOF", IN_ANY_DOS, "f", "z"},
    {0x444B, "@CKEOF", IN_VTOS | ON_1, "f", "z"},
    {0x444E, "@WEOF", IN_VTOS | ON_1, "f", "z"},
    {0x4451, "@SEEKSC", IN_VTOS | ON_1, "f", "z"},
    {0x4454, "@RREAD", IN_VTOS | ON_1, "f", "z"},
    {0x4457, "@RWRIT", IN_VTOS | ON_1, "f", "z"},
    {0x445A, "@LOC", IN_VTOS | ON_1, "f", "r"},
    {0x445D, "@LOF", IN_VTOS | ON_1, "f", "r"},
    {0x4460, "@SKIP", IN_VTOS | ON_1, "f", "z"},
    {0x4467, "@DSPLY", IN_ANY_DOS, "t", ""},
    {0x446A, "@PRINT", IN_ANY_DOS, "t", ""},
    {0x446D, "@TIME", IN_ANY_DOS | ON_1, "", ""},
    {0x4470, "@DATE", IN_ANY_DOS | ON_1, "", ""},
    {0x4473, "@FEXT", IN_ANY_DOS | ON_1, "f", "f"},
    {0x4476, "@PARAM", IN_ANY_DOS | ON_1, "t", "y"},
    {0x4479, "@MSG", IN_VTOS | ON_1, "t", ""},
    {0x447B, "@LOGOT", IN_VTOS | ON_1, "t", ""},
    {0x447E, "@LOGER", IN_VTOS | ON_1, "t", ""},
    {0x44B8, "@CKDRV", IN_VTOS | ON_1, "c", "y"},
    {0x44BB, "@FNAME", IN_VTOS | ON_1, "cd", "f"},
    {0x44BE, "@DOKEY", IN_VTOS | ON_1, NULL, NULL},
    {0x4754, "@SELECT", IN_VTOS, NULL, NULL},
    {0x4759, "@TSTBSY", IN_VTOS, NULL, NULL},
    {0x475E, "@SEEK", IN_VTOS, "c", ""},
    {0x4763, "@WRSEC", IN_VTOS, "cs", "z"},
    {0x4768, "@WRSYS", IN_VTOS, "cs", "z"},
    {0x476D, "@WRTRK", IN_VTOS, "c", "z"},
    {0x4772, "@VERSEC", IN_VTOS, "cs", "z"},
    {0x4777, "@RDSEC", IN_VTOS, "cs", "z"},
    {0x478F, "@GETDCT", IN_VTOS, NULL, NULL},
    {0x4B10, "@DIRRD", IN_VTOS, "cd", "z"},
    {0x4B1F, "@DIRWR", IN_VTOS, "cd", "z"},
    {0x4B45, "@RDSSEC", IN_VTOS, "cs", "z"},
    {0x4B65, "@DIRCYL", IN_VTOS, NULL, NULL},
    {0x4B6C, "@MULTEA", IN_VTOS, NULL, NULL},
    {0x4B7B, "@DIVEA", IN_VTOS, NULL, NULL},
    {0},
};

enum { JP = 0xC3, RET = 0xC9, OVERLAY_VECTOR = 0x400C, DRIVE_TABLE = 0x4700, DRIVE_ENTRY = 10 };

// Each entry of VTOS's drive table opens with a jump, or with a return if the drive is disabled.
static bool has_drive_table(const Granule *m) {
    for (int drive = 0; drive < GRANULE_DRIVES; drive++) {
        const uint8_t first = granule_peek(m, DRIVE_TABLE + drive * DRIVE_ENTRY);
        if (first != JP && first != RET) {
            return false;
        }
    }
    return true;
}

bool entry_suits_model(const Granule *m, const Entry *entry) {
    return !(entry->home & (granule_config(m).model == GRANULE_MODEL_3 ? ON_1 : ON_3));
}

bool entry_present(const Granule *m, const Entry *entry) {
    return entry_suits_model(m, entry) &&
           (entry->home & IN_ROM || (granule_peek(m, OVERLAY_VECTOR) == JP &&
                                     (entry->home & IN_ANY_DOS || has_drive_table(m))));
}

const Entry *entry_at(const Granule *m, uint16_t address) {
    size_t low = 0;
    for (size_t high = sizeof entries / sizeof *entries - 2; low < high;) {
        const size_t middle = (low + high) / 2;
        if (entries[middle].address < address) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return entries[low].address == address && entry_present(m, &entries[low]) ? &entries[low]
                                                                              : NULL;
}

const char *dos_error_text(uint8_t code) {
    static const char *const texts[] = {
        "NO ERROR",
        "PARITY ERROR DURING HEADER READ",
        "SEEK ERROR DURING READ",
        "LOST DATA DURING READ",
        "PARITY ERROR DURING READ",
        "DATA RECORD NOT FOUND DURING READ",
        "ATTEMPTED TO READ SYSTEM DATA RECORD",
        "ATTEMPTED TO READ LOCKED/DELETED DATA RECORD",
        "DEVICE NOT AVAILABLE",
        "PARITY ERROR DURING HEADER WRITE",
        "SEEK ERROR DURING WRITE",
        "LOST DATA DURING WRITE",
        "PARITY ERROR DURING WRITE",
        "DATA RECORD NOT FOUND DURING WRITE",
        "WRITE FAULT ON DISK DRIVE",
        "WRITE PROTECTED DISK",
        "ILLEGAL LOGICAL FILE NUMBER",
        "DIRECTORY READ ERROR",
        "DIRECTORY WRITE ERROR",
        "ILLEGAL FILE NAME",
        "GAT READ ERROR",
        "GAT WRITE ERROR",
        "HIT READ ERROR",
        "HIT WRITE ERROR",
        "FILE NOT IN DIRECTORY",
        "FILE ACCESS DENIED",
        "DIRECTORY SPACE FULL",
        "DISK SPACE FULL",
        "END OF FILE ENCOUNTERED",
        "RECORD NUMBER OUT OF RANGE",
        "DIRECTORY FULL - CAN'T EXTEND FILE",
        "PROGRAM NOT FOUND",
        "ILLEGAL DRIVE NUMBER",
        "NO DEVICE SPACE AVAILABLE",
        "LOAD FILE FORMAT ERROR",
        "MEMORY FAULT",
        "ATTEMPTED TO LOAD READ ONLY MEMORY",
        "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE",
        "FILE NOT OPEN",
    };
    return code < sizeof texts / sizeof *texts ? texts[code] : "UNKNOWN ERROR CODE";
}
