; The buffers of FORMAT and BACKUP.

; The pages that the image of a track takes.
SINGLE_IMAGE_PAGES = 13
DOUBLE_IMAGE_PAGES = 25

DOUBLE          = 1 << DCT_DOUBLE_DENSITY ; as the value of `density`

gat             = free_memory
track_image     = gat + SECTOR_SIZE
