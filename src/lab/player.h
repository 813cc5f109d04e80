/* Going through a lesson.
 *
 * A page's state is whatever the commands make it, from the last page that stands alone. Turning
 * forwards only adds a page's own commands. Any other way there replays them all, so a page is
 * always true, however the student has strayed. */
#ifndef LAB_PLAYER_H
#define LAB_PLAYER_H

#include "lab/display.h"
#include "lab/lesson.h"

typedef struct Lab Lab;

typedef enum { PAGE_COMING, PAGE_SHOWN, PAGE_INTERRUPTED, PAGE_BROKEN } PageState;
typedef enum { TONE_PLAIN, TONE_GOOD, TONE_BAD } Tone;

#define NO_CHOICE UINT32_MAX

typedef struct {
    Lesson lesson;
    bool is_open;
    bool is_away;   /* the student is exploring, with the lesson set aside */
    bool remembers; /* progress, under the state folder */
    bool is_due;    /* something has happened that it has yet to look at */

    uint32_t page;
    PageState state;
    bool has_strayed;
    bool is_solved;
    uint32_t choice; /* at the last question */

    Display own_panels;  /* the page's */
    Display away_panels; /* the student's, kept while a page without panels is read */
    bool has_been_away;

    /* With their numbers as they stood when the page was reached. */
    Bytes prose, question, choices[MOST_CHOICES];
    Bytes feedback; /* on a choice or a task, or the hint */
    Tone tone;
} Player;

/* Takes the lesson over, and opens it where it was left. */
bool player_open(Lab *lab, Lesson lesson, Error *error);
bool player_turn_to(Lab *lab, uint32_t page, Error *error);
/* Once the lab is idle: shows a page that was coming, or judges the task. */
bool player_catch_up(Lab *lab, Error *error);
/* Shows what a choice or a miss has to say. */
bool player_remark(Lab *lab, const Item *item, Error *error);
bool player_hint(Lab *lab, Error *error);
/* Does the task, as the lesson would. */
bool player_solve(Lab *lab, Error *error);

/* Such a page leaves the student's own work as it is. */
bool player_is_text_only(const Player *player);
void player_leave(Lab *lab);
bool player_come_back(Lab *lab, Error *error);
/* The student is about to give a command. On a page with no panel to show it, that leaves the
 * lesson. */
void player_notice(Lab *lab);
/* A page that was coming is left in this state. */
void player_interrupt(Player *player, PageState state);
/* Are earlier pages being replayed, where nothing is worth watching? */
bool player_is_hurrying(const Lab *lab);
/* The page whose question can be answered now, or answered again; NULL if there is none. */
const Page *player_question(const Player *player);
/* Of that question. */
uint32_t player_choice_count(const Player *player);
void player_free(Player *player);

static inline const Page *player_page(const Player *player)
{
    return &player->lesson.pages.items[player->page];
}

static inline bool player_is_asking(const Player *player)
{
    return player->is_open && player_question(player) == player_page(player);
}

static inline bool player_is_showing(const Player *player)
{
    return player->is_open && !player->is_away;
}

#endif
