# Writes a file's bytes as a C string: cmake -DINPUT=file -DOUTPUT=file -P embed.cmake
# Compilers and linters take a string far faster than a list of numbers.
file(READ ${INPUT} hex HEX)
string(REGEX REPLACE "(................................)" "\\1\"\n\"" hex "${hex}")
string(REGEX REPLACE "([0-9a-f][0-9a-f])" "\\\\x\\1" bytes "${hex}")
file(WRITE ${OUTPUT} "\"${bytes}\"\n")
