; The buffers of FORMAT and BACKUP.

TRACK_IMAGE_SIZE = 13 * SECTOR_SIZE

track_image     = free_memory
directory       = track_image + TRACK_IMAGE_SIZE
copy_buffer     = directory + TRACK_SECTORS * SECTOR_SIZE
