/* What Linux, macOS and the BSDs supply to the lab. */
#ifndef PLATFORM_POSIX_H
#define PLATFORM_POSIX_H

#include "lab/state/platform.h"

extern const Platform posix_platform;

#endif
