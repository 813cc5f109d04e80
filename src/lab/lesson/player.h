/* Going through a lesson.
 *
 * A page's state is the result of all commands since the last page that stands alone. Turning
 * forwards runs only the new page's commands. Reaching a page in any other way replays them all, so
 * the page's text matches the screen whatever the student did in between. */
#ifndef LAB_LESSON_PLAYER_H
#define LAB_LESSON_PLAYER_H

#include "lab/state/lab.h"

/* Takes ownership of the lesson, and opens it where it was left, or with `at_end` on its last
 * page. */
bool player_open(Lab *lab, Lesson lesson, bool at_end, Error *error);
bool player_turn_to(Lab *lab, uint32_t page, Error *error);
/* Once the lab is idle: shows a page that was coming, or judges the task. */
bool player_update(Lab *lab, Error *error);
/* Does the page's task for the student, by running its @answer commands. */
bool player_solve(Lab *lab, Error *error);

void player_leave(Lab *lab);
bool player_come_back(Lab *lab, Error *error);
/* On a page with no panels and no task, a command's result could not be seen. The lesson must then
 * be set aside for it. */
bool player_must_make_way(const Player *player);
/* Call before each of the student's commands. */
void player_note_command(Lab *lab);
/* Are the commands of earlier pages being replayed? If so, `watch` runs at full speed. */
bool player_is_replaying(const Lab *lab);

#endif
