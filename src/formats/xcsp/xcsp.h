/* XCSP, the XML of constraint solvers, in versions 1 to 3. */
#ifndef FORMATS_XCSP_XCSP_H
#define FORMATS_XCSP_XCSP_H

#include "formats/io/reader.h"

bool read_xcsp(Reader *reader);

#endif
