; A copy between two disks that cannot be told apart.

        .include "dos.inc"

        public  same_disks_message
        text_line "SOURCE AND DESTINATION DISKS ARE THE SAME"
