; What SPOOL and the spooler share.

SPOOLER_SIZE = 391
HOOK_SIZE    = 3
