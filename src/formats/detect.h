/* Telling the formats apart. */
#ifndef FORMATS_DETECT_H
#define FORMATS_DETECT_H

#include "formats/io/reader.h"

/* "a MiniZinc model", if the text is in a language that is not read; otherwise NULL. */
const char *foreign_language(Slice text);
/* Tells the format by the content, and by the extension if the content leaves a doubt. */
Format detect_format(Reader *reader);

#endif
