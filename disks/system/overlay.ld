/* What an overlay must keep to, beyond module.ld. */
ASSERT(module_end <= 0x5200, "the overlay is too long");
ASSERT(!DEFINED(granule_bit) || module_end <= 0x5100, "the overlay reaches into OVERLAY_BUFFER");
ASSERT(start == 0x4E00, "the overlay does not begin with its entry");
