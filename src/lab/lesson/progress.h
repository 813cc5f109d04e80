/* What is kept between one day and the next, in the platform's state folder. */
#ifndef LAB_LESSON_PROGRESS_H
#define LAB_LESSON_PROGRESS_H

#include "lab/state/platform.h"
#include "lab/state/player_state.h"

enum { PROGRESS_VERSION = 2 };

/* A file in that folder. With `creates`, the folder is made. Empty when there is no home. */
Path state_path(const Platform *platform, const char *file, bool creates);

LessonStatus progress_status(const Platform *platform, const char *lesson_name);
/* Gives the player its status and the work that is done. Returns the page where it was left. */
uint32_t progress_load(const Platform *platform, Player *player);
/* A lesson goes on whether or not this can be written. */
void progress_save(const Platform *platform, const Player *player);

/* progress_1.c */

/* Of a page in a lesson of the course; the place counts from 0. Empty for any other lesson. */
Slice title_in_version_1(uint32_t lesson, uint32_t place);

#endif
