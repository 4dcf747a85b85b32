# Lists the ROM's supported entry points as C initialisers:
#   cmake -DINPUT=granule.rom.sym -DOUTPUT=file -P rom_entries.cmake
file(STRINGS ${INPUT} entries REGEX " entry_[0-9A-F]+$")
list(TRANSFORM entries REPLACE ".* entry_(.*)" "0x\\1,\n")
file(WRITE ${OUTPUT} ${entries})
