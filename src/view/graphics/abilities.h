/* What a terminal says about itself when it is asked. Its replies arrive among the keys. */
#ifndef VIEW_GRAPHICS_ABILITIES_H
#define VIEW_GRAPHICS_ABILITIES_H

#include "base/vector.h"
#include "view/draw/palette.h"

/* A terminal answers this once it has dealt with all that was sent before it. */
#define ASK_FOR_RECEIPT "\033[5n"

enum { NUMBERED_COLOURS = 256, LONGEST_REPLY = 200, LARGEST_CELL = 256 };

typedef struct {
    bool is_known;
    Colour colour;
} ToldColour;

/* Zeroed, it has said nothing. */
typedef struct {
    bool has_answered; /* it has replied to the last question, and so to all that it knows */
    bool has_sixel, has_kitty;
    int cell_width, cell_height; /* in pixels */
    int sixel_colours;
    ToldColour paper, ink, numbered[NUMBERED_COLOURS];
    uint64_t receipts, receipts_asked;
} Abilities;

static inline uint64_t receipts_owed(const Abilities *abilities)
{
    return abilities->receipts_asked - MIN(abilities->receipts, abilities->receipts_asked);
}

/* The colour number that each role has in text, or OWN_COLOUR. */
typedef struct {
    short of_role[ROLE_COUNT];
} TextColours;

/* All the questions, with one ASK_FOR_RECEIPT among them. False when memory runs out. */
bool add_questions(const TextColours *colours, Bytes *out);

typedef enum { NO_REPLY, PART_OF_A_REPLY, WHOLE_REPLY } ReplyMatch;

/* Notes what a whole reply says. */
ReplyMatch read_reply(Abilities *abilities, Slice text);

/* The terminal's own colours. Those that it has not told are taken to be xterm's, on black. */
Theme terminal_theme(const Abilities *abilities, const TextColours *colours);

#endif
