// The records of a list of changes, shared by its writer and its reader.
#ifndef FRONTEND_CHANGES_FORMAT_H
#define FRONTEND_CHANGES_FORMAT_H

enum { CHANGES_VERSION = 1 };

enum { RECORD_DELETE = 'D', RECORD_WRITE = 'W', RECORD_ATTRIBUTES = 'A', RECORD_LABEL = 'L' };

#endif
