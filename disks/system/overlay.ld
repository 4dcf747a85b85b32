/* What an overlay must keep to, beyond module.ld. */
ASSERT(module_end <= 0x5200, "the overlay is too long");
ASSERT(!DEFINED(granule_bit) || module_end <= 0x5100, "the overlay reaches into OVERLAY_BUFFER");
ASSERT(start == 0x4E00, "the overlay does not begin with its entry");

/* SYS2 calls SYS11, and its variables must be there afterwards. */
open_variables = 0x51E6;
ASSERT(DEFINED(callers_buffer) ? callers_buffer >= open_variables : 1, "SYS2's variables are too low");
ASSERT(!DEFINED(try_layout) || module_end <= open_variables, "SYS11 reaches SYS2's variables");
