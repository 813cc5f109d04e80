/* Telling the formats apart. */
#ifndef FORMATS_DETECT_H
#define FORMATS_DETECT_H

#include "formats/io/reader.h"

/* By content, and by the extension where that leaves a doubt. */
Format detect_format(Reader *reader);

#endif
