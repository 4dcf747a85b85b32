; The buffers of COPY, APPEND and XFER. A copy by sectors uses every page from the first to HIGH$.

source_buffer   = free_memory
destination_buffer = free_memory + SECTOR_SIZE
