; The number package: arithmetic, conversions, functions, and numbers as text.
;
; ACC is the accumulator, whose type is at VALUE_TYPE. BCDE is a single, exponent in B. A routine
; may alter AF, BC, DE and HL unless it says otherwise, but never IX, IY or the other register set,
; which belong to the user's machine code. It raises an error by jumping to overflow_error,
; division_error, illegal_call_error, type_error or syntax_error. RST 10H and 20H are at its
; service, and so is print_to_zero.
;
; The interpreter calls these. Those with an address are also Level II's documented entries.
;
; 0A7F to_integer       ACC of any type, rounded down, also in HL. A string is a type_error
; 0AB1 to_single        0ADB to_double    likewise
; 0A9A return_integer   ACC = HL, as an integer; keeps BC, DE, HL
; 0ACF single_from_hl   ACC = signed HL, as a single
;      single_from_unsigned  the same for an unsigned HL
; 09A4 push_single      pushes ACC so that POP BC, POP DE gives BCDE; keeps A, BC, HL
; 09B1 load_single      ACC = BCDE = (HL), HL += 4        09B4 single_from_bcde  keeps HL
; 09BF bcde_from_acc    09C2 load_bcde   BCDE = (HL), HL += 4
; 09CB store_single     (HL) = ACC, HL += 4
; 09D3 copy_value       VALUE_TYPE bytes from (DE) to (HL), advancing both; keeps C
; 09F7 load_value       ACC = the single or double at (HL), by VALUE_TYPE
; 09FF store_value      (HL) = ACC, by VALUE_TYPE         09FC arg_from_acc  ARG = ACC
; 0994 sign_of_value    A = -1, 0 or 1, with the S and Z flags, for any numeric type; keeps DE
; 097B negate_value     any numeric type
;
;      integers (DE op HL; the result is a single if it must be)
; 0BD2 add_integers     0BC7 subtract_integers    0BF2 multiply_integers
; 0A39 compare_integers A = the sign of HL - DE
;      singles (ACC = BCDE op ACC; VALUE_TYPE is already SINGLE)
; 0716 add_singles      0713 subtract_singles     0847 multiply_singles    08A2 divide_singles
; 13F7 power_singles    0A0C compare_singles      A = the sign of ACC - BCDE
;      doubles (ACC = ACC op ARG)
; 0C77 add_doubles      0C70 subtract_doubles     0DA1 multiply_doubles    0DE5 divide_doubles
; 0A4F compare_doubles  A = the sign of ACC - ARG         0A78 compare_arg_with_acc  the reverse
;
;      functions of ACC, of any numeric type
; 098A function_sgn     0B37 function_int         0977 function_abs        0B26 function_fix
;      functions of ACC, which the interpreter has made a single
; 13E7 function_sqr     14C9 function_rnd         0809 function_log        1439 function_exp
; 1541 function_cos     1547 function_sin         15A8 function_tan        15BD function_atn
;
; 0E6C parse_number     ACC = the number at HL, in the type its form implies; HL = the character
;                       after it. Blanks are skipped. An exponent's sign may be a token
; 0E65 parse_double     the same, as VAL and a double's INPUT read it
; 0FBD format_number    HL = ACC as text in NUMBER_TEXT, from its sign or blank, ended by 0
; 0FBE format_using     the same for PRINT USING. A = flags: 80H always, 40H commas, 20H **, 10H $,
;                       08H +, 04H the sign trails, 01H exponent. B = places before the point,
;                       C = places after it, counting the point itself
; 0FAF print_unsigned   prints HL with no blanks
