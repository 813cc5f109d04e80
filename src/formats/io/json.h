/* Writes one JSON value to a stream, and keeps track of the commas. */
#ifndef FORMATS_IO_JSON_H
#define FORMATS_IO_JSON_H

#include <stdio.h>

#include "base/common.h"

typedef struct {
    FILE *out;
    bool needs_comma;
} Json;

/* `key` is NULL inside an array, and for the outermost value. */
void json_open(Json *json, const char *key, char bracket);
void json_close(Json *json, char bracket);
void json_string(Json *json, const char *key, const char *text);
void json_integer(Json *json, const char *key, int64_t value);
void json_boolean(Json *json, const char *key, bool value);
/* A member whose value is not finite is left out. */
void json_real(Json *json, const char *key, double value);

#endif
