// Games pace themselves by the interpreter, so loops must take about as many T-states as on the
// original ROM. Prints the ratio for each.
#include <stdio.h>

#include "support/rom_pair.h"

enum { TOLERANCE_PERCENT = 25, FLAG = 0x7000, SLICE = 500 };

static const char *const loops[][2] = {
    {"empty FOR", "FOR I=1 TO 500:NEXT"},
    {"empty integer FOR", "FOR I%=1 TO 500:NEXT I%"},
    {"IF and GOTO", "K=0\n20 K=K+1:IF K<300 THEN 20"},
    {"single arithmetic", "FOR K=1 TO 200:A=K/2*3+4-5:NEXT"},
    {"integer arithmetic", "DEFINT A-Z:FOR K=1 TO 200:A=K*3+B-5 AND 255:NEXT"},
    {"double arithmetic", "FOR I=1 TO 50:A#=I*1.5#/3+1:NEXT"},
    {"SIN and SQR", "FOR I=1 TO 30:A=SIN(I)*SQR(I):NEXT"},
    {"RND", "FOR I=1 TO 200:A=RND(10):NEXT"},
    {"GOSUB", "FOR K=1 TO 300:GOSUB 95:NEXT\n20 REM\n30 REM\n40 REM\n95 RETURN"},
    {"array", "DIM M(20):FOR K=1 TO 20:FOR L=1 TO 20:M(L)=M(K)+1:NEXT L,K"},
    {"table", "DEFINT A-Z:DIM M(20,20):FOR K=1 TO 15:FOR L=1 TO 20:M(K,L)=L:NEXT L,K"},
    {"many variables", "DIM A,B,C,D,E,F,G,H,J,K,L,M,N,O,P,Q:FOR I=1 TO 200:Z=Q+P:NEXT"},
    {"SET, RESET, POINT", "FOR X=0 TO 127:SET(X,20):RESET(X,21):A=POINT(X,3):NEXT"},
    {"PEEK and POKE", "FOR I=15360 TO 15700:POKE I,PEEK(I+1):NEXT"},
    {"PRINT@", "FOR I=1 TO 100:PRINT@100,\"SCORE\";I;:NEXT"},
    {"scrolling", "FOR I=1 TO 60:PRINT \"A LINE OF TEXT TO SCROLL\":NEXT"},
    {"strings", "FOR I=1 TO 100:A$=MID$(\"ABCDEFG\",2,3)+CHR$(65):B=ASC(A$)+LEN(A$):NEXT"},
    {"garbage", "CLEAR 600:DIM A$(50):FOR K=1 TO 5:FOR I=0 TO 50:A$(I)=STR$(I)+\"ABC\":NEXT I,K"},
    {"INKEY$", "FOR I=1 TO 200:A$=INKEY$:IF A$=\"X\" THEN END ELSE NEXT"},
    {"READ", "FOR I=1 TO 100:RESTORE:READ A,B$:NEXT:DATA 12,AB"},
    {"remarks", "FOR I=1 TO 200:REM A FAIRLY LONG REMARK\n20 IF I=0 THEN A=1:B=2\n30 NEXT"},
};

static uint64_t time_of_flag(Granule *machine, uint8_t value) {
    const uint64_t limit = granule_clock(machine) + 100ULL * GRANULE_CLOCK_HZ;
    while (granule_peek(machine, FLAG) != value) {
        assert_true(granule_clock(machine) < limit);
        granule_run(machine, SLICE);
    }
    return granule_clock(machine);
}

static uint64_t time_loop(Granule *machine, const char *loop) {
    guest_enter(machine, "NEW");
    guest_enter(machine, "1 POKE 28672,1");
    guest_enter(machine, "90 POKE 28672,2:END");
    guest_type(machine, "10 ");
    guest_enter(machine, loop);
    assert_true(granule_type(machine, "RUN\n", NULL));
    const uint64_t start = time_of_flag(machine, 1);
    return time_of_flag(machine, 2) - start;
}

static void loops_take_about_as_long(RomPair pair) {
    for (size_t i = 0; i < COUNT_OF(loops); i++) {
        const uint64_t percent =
            100 * time_loop(pair.own, loops[i][1]) / time_loop(pair.original, loops[i][1]);
        print_message("%-20s %3d%%\n", loops[i][0], (int)percent);
        assert_in_range(percent, 100 - TOLERANCE_PERCENT, 100 + TOLERANCE_PERCENT);
    }
}

// The time that the 300th line of a program takes to store, as LOAD of a listing does for each.
static uint64_t time_storing(Granule *machine) {
    enum { LINES = 300, TAKE_LINE = 0x1A81, BUFFER = 0x41E8, STORED_HOOK = 0x41B8, CODE = 0x7100 };
    // LD A,1; LD (FLAG),A; RET
    guest_write(machine, CODE, (uint8_t[]){0x3E, 1, 0x32, FLAG & 0xFF, FLAG >> 8, 0xC9}, 6);
    guest_write(machine, STORED_HOOK, (uint8_t[]){0xC3, CODE & 0xFF, CODE >> 8}, 3);
    uint64_t taken = 0;
    for (int line = 1; line <= LINES; line++) {
        char text[64];
        (void)snprintf(text, sizeof text, "%d IF A>1 THEN PRINT A:GOSUB 10 ELSE B=B+1", line);
        guest_write(machine, BUFFER, text, sizeof text);
        granule_poke(machine, FLAG, 0);
        guest_jump(machine, TAKE_LINE, &(GuestRegisters){.hl = BUFFER - 1});
        const uint64_t start = granule_clock(machine);
        taken = time_of_flag(machine, 1) - start;
    }
    return taken;
}

static void a_late_line_is_stored_about_as_soon(RomPair pair) {
    const uint64_t percent = 100 * time_storing(pair.own) / time_storing(pair.original);
    print_message("%-20s %3d%%\n", "storing a line", (int)percent);
    assert_true(percent <= 100 + TOLERANCE_PERCENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ROM_PAIR_TEST(loops_take_about_as_long),
        ROM_PAIR_TEST(a_late_line_is_stored_about_as_soon),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
