/* Telling the formats apart. */
#ifndef FORMATS_DETECT_H
#define FORMATS_DETECT_H

#include "formats/io/reader.h"

/* "a MiniZinc model", if the text is in a language that is not read; otherwise NULL. */
const char *foreign_language(Slice text);
/* By content, and by the extension where that leaves a doubt. */
Format detect_format(Reader *reader);

#endif
