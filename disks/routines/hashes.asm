; The hashes of names and passwords, which SYS2 computes.

        .include "dos.inc"

; In: HL = a name and extension, 11 padded characters. Out: A. Alters B, HL.
        public  hash_name
        request REQUEST_HASH_NAME

; In: DE = 8 padded characters. Out: HL. Alters A.
        public  hash_password
        request REQUEST_HASH_PASSWORD
