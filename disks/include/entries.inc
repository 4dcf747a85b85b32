; The entry points of the resident core. Z means success; NZ means failure, with the error in A.

; Control.
DOS_EXIT        = 0x402D                ; normal end
DOS_ABORT       = 0x4030                ; error end, which also ends a chain
DOS_DVRHK       = 0x4033                ; the ROM comes here for routes, NIL devices and files
DOS_CMD         = 0x4400                ; the prompt
DOS_CMNDI       = 0x4405                ; executes the line at HL
DOS_ERROR       = 0x4409                ; reports error A; see ERROR_BRIEF and ERROR_RETURN
DOS_DEBUG       = 0x440D

; Tasks.
DOS_ADTSK       = 0x4410                ; A = slot, DE = task block; alters A, HL
DOS_RMTSK       = 0x4413                ; A = slot; alters A, DE, HL
DOS_RPTSK       = 0x4416                ; a task's next run starts after this call
DOS_KLTSK       = 0x4419                ; a task removes itself

; Text. A text ends after CR, or before ETX.
DOS_FSPEC       = 0x441C                ; HL = text, DE = FCB; HL advances; alters BC
DOS_DSPLY       = 0x4467                ; HL = text; alters DE
DOS_PRINT       = 0x446A                ; HL = text; alters DE
DOS_TIME        = 0x446D                ; HH:MM:SS to HL, which advances; alters A, BC, DE
DOS_DATE        = 0x4470                ; MM/DD/YY likewise
DOS_FEXT        = 0x4473                ; DE = FCB, HL = default extension; alters BC, HL
DOS_PARAM       = 0x4476                ; DE = table, HL = text; HL advances; alters BC
DOS_MSG         = 0x4479                ; HL = text, DE = DCB or FCB
DOS_LOGOT       = 0x447B                ; HL = text, to the screen and the job log; alters DE
DOS_LOGER       = 0x447E                ; HL = text, to the job log; alters DE
DOS_CKDRV       = 0x44B8                ; C = drive; Z if ready, carry if protected; alters A only
DOS_FNAME       = 0x44BB                ; B = DEC, C = drive, DE = buffer; alters A only
DOS_DOKEY       = 0x44BE                ; the keyboard driver of a running chain
DOS_HEX16       = 0x4DE7                ; DE as four digits to HL, which advances
DOS_HEX8        = 0x4DEC                ; A as two digits likewise

; Files. DE = FCB. They alter only A and their results, except that DOS_LOAD alters BC.
DOS_INIT        = 0x4420                ; as DOS_OPEN; carry if the file was created
DOS_OPEN        = 0x4424                ; HL = buffer, B = record length
DOS_CLOSE       = 0x4428
DOS_KILL        = 0x442C
DOS_LOAD        = 0x4430                ; HL = entry address
DOS_RUN         = 0x4433
DOS_READ        = 0x4436                ; HL = record, unless the record length is 0
DOS_WRITE       = 0x4439
DOS_VER         = 0x443C
DOS_REW         = 0x443F
DOS_POSN        = 0x4442                ; BC = record
DOS_BKSP        = 0x4445
DOS_PEOF        = 0x4448
DOS_CKEOF       = 0x444B
DOS_WEOF        = 0x444E
DOS_SEEKSC      = 0x4451
DOS_RREAD       = 0x4454
DOS_RWRIT       = 0x4457
DOS_LOC         = 0x445A                ; BC = present record
DOS_LOF         = 0x445D                ; BC = whole records in the file
DOS_SKIP        = 0x4460
DOS_WRITE_PLAIN = 0x451E                ; Granule DOS only: see WRITE_VECTOR

; Disks. C = drive, D = cylinder, E = sector, HL = buffer. They alter only A and their results.
DOS_DISK_DRIVER = 0x4600
DOS_RESELECT    = 0x4750                ; alters C
DOS_SELECT      = 0x4754
DOS_TSTBSY      = 0x4759
DOS_SEEK        = 0x475E
DOS_WRSEC       = 0x4763
DOS_WRSYS       = 0x4768
DOS_WRTRK       = 0x476D                ; DOS_SEEK first
DOS_VERSEC      = 0x4772
DOS_RDSEC       = 0x4777
DOS_GETDCT      = 0x478F                ; IY = the drive's entry
DOS_DCTBYT      = 0x4797                ; A = offset in, that byte of the entry out
DOS_DIRRD       = 0x4B10                ; B = DEC; HL = the entry, in SYSTEM_BUFFER
DOS_DIRWR       = 0x4B1F                ; B = DEC; alters HL
DOS_RDSSEC      = 0x4B45                ; a directory sector; corrects D if the directory has moved
DOS_DIRCYL      = 0x4B65                ; D = directory cylinder

; Arithmetic.
DOS_MULTEA      = 0x4B6C                ; A = A x E; alters DE
DOS_DIVEA       = 0x4B7B                ; A = E / A, E = remainder
DOS_MULT        = 0x4B8F                ; HL and A = HL x A, A being the low byte; alters DE
DOS_DIVIDE      = 0x4BA9                ; HL = HL / A, A = remainder
