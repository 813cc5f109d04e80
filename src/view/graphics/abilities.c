#include "view/graphics/abilities.h"

#include <math.h>
#include <string.h>

#define TERMINATOR "\033\\"
#define LEAST_CONTRAST 0.25 /* in brightness, between an ink and the paper */

enum { SIXEL_FEATURE = 4 };

bool add_questions(const TextColours *colours, Bytes *out)
{
    bool done = bytes_add_string(out, "\033_Gi=1,s=1,v=1,a=q,t=d,f=24;AAAA" TERMINATOR /* kitty? */
                                      "\033[16t"               /* the size of a cell */
                                      "\033[?1;1;0S"           /* the colours of a sixel image */
                                      "\033]10;?" TERMINATOR   /* the colour of text */
                                      "\033]11;?" TERMINATOR); /* and that behind it */
    for (Role role = ROLE_TEXT; done && role != ROLE_COUNT; role++)
        if (colours->of_role[role] != OWN_COLOUR)
            done = bytes_add_string(out, "\033]") &&
                   bytes_add_string(out, phrase("4;%d;?", colours->of_role[role]).text) &&
                   bytes_add_string(out, TERMINATOR);
    /* Every terminal lists its features, so that reply marks the end. */
    return done && bytes_add_string(out, ASK_FOR_RECEIPT "\033[c");
}

/* The next of some numbers with semicolons between them; 0 if there is none. */
static int take_number(Slice *rest)
{
    int64_t number = 0;
    return parse_integer(take_until(rest, ';'), &number) ? (int)CLAMP(number, 0, 1 << 20) : 0;
}

/* "62;4;22": the kind of terminal, and then its features. */
static void read_features(Abilities *abilities, Slice numbers)
{
    abilities->has_answered = true;
    for (take_number(&numbers); numbers.length > 0;)
        abilities->has_sixel |= take_number(&numbers) == SIXEL_FEATURE;
}

/* "1;0;256": the question, no error, and the number of colours. */
static void read_sixel_colours(Abilities *abilities, Slice numbers)
{
    if (take_prefix(&numbers, "1;0;"))
        abilities->sixel_colours = take_number(&numbers);
}

static void read_cell_size(Abilities *abilities, Slice numbers)
{
    const int height = take_number(&numbers);
    const int width = take_number(&numbers);
    if (MIN(width, height) > 0 && MAX(width, height) <= LARGEST_CELL) {
        abilities->cell_height = height;
        abilities->cell_width = width;
    }
}

static void read_receipt(Abilities *abilities, Slice nothing)
{
    (void)nothing;
    abilities->receipts++;
}

static void read_kitty(Abilities *abilities, Slice text)
{
    abilities->has_kitty |= slice_is(text, "i=1;OK");
}

/* "rgb:ffff/8080/0000", with one to four digits for each channel. */
static ToldColour colour_in(Slice text)
{
    static const char digits[] = "0123456789abcdef";
    ToldColour told = {.is_known = take_prefix(&text, "rgb:") || take_prefix(&text, "rgba:")};
    for (int channel = 0; channel < 3; channel++) {
        const Slice number = slice_clip(take_until(&text, '/'), 4);
        Colour value = 0;
        Colour most = 0;
        for (size_t k = 0; k < number.length; k++) {
            const char *const digit =
                memchr(digits, lower_case(number.start[k]), sizeof digits - 1);
            told.is_known &= digit != NULL;
            value = 16 * value + (digit ? (Colour)(digit - digits) : 0);
            most = 16 * most + 15;
        }
        told.is_known &= most > 0;
        told.colour = told.colour << 8 | (255 * value + most / 2) / MAX(most, 1);
    }
    return told;
}

static void read_ink(Abilities *abilities, Slice text)
{
    abilities->ink = colour_in(text);
}

static void read_paper(Abilities *abilities, Slice text)
{
    abilities->paper = colour_in(text);
}

static void read_numbered(Abilities *abilities, Slice text)
{
    const int number = take_number(&text);
    if (number < NUMBERED_COLOURS)
        abilities->numbered[number] = colour_in(text);
}

typedef struct {
    const char *start, *end;
    bool has_text; /* between those two; otherwise only numbers and semicolons */
    void (*read)(Abilities *abilities, Slice body);
} ReplyForm;

static const ReplyForm forms[] = {
    {"\033[?", "c", false, read_features},    {"\033[?", "S", false, read_sixel_colours},
    {"\033[6;", "t", false, read_cell_size},  {"\033[0", "n", false, read_receipt},
    {"\033_G", TERMINATOR, true, read_kitty}, {"\033]10;", TERMINATOR, true, read_ink},
    {"\033]10;", "\a", true, read_ink},       {"\033]11;", TERMINATOR, true, read_paper},
    {"\033]11;", "\a", true, read_paper},     {"\033]4;", TERMINATOR, true, read_numbered},
    {"\033]4;", "\a", true, read_numbered},
};

static bool is_start_of(Slice text, const char *whole)
{
    return text.length <= strlen(whole) && memcmp(text.start, whole, text.length) == 0;
}

static ReplyMatch match_form(const ReplyForm *form, Slice text, Slice *body)
{
    if (!take_prefix(&text, form->start))
        return is_start_of(text, form->start) ? PART_OF_A_REPLY : NO_REPLY;
    size_t length = 0;
    while (length < text.length &&
           (form->has_text ? text.start[length] >= ' '
                           : is_digit(text.start[length]) || text.start[length] == ';'))
        length++;
    *body = (Slice){text.start, length};
    const Slice rest = slice_skip(text, length);
    return slice_is(rest, form->end)      ? WHOLE_REPLY
           : is_start_of(rest, form->end) ? PART_OF_A_REPLY
                                          : NO_REPLY;
}

ReplyMatch read_reply(Abilities *abilities, Slice text)
{
    ReplyMatch best = NO_REPLY;
    for (const ReplyForm *form = forms; form < forms + LENGTH(forms); form++) {
        Slice body = {0};
        const ReplyMatch match = match_form(form, text, &body);
        if (match == WHOLE_REPLY) {
            form->read(abilities, body);
            return match;
        }
        best = MAX(best, match);
    }
    return text.length < LONGEST_REPLY ? best : NO_REPLY;
}

/* Colours 16 to 231 are a cube of six levels each way, and the rest are greys. */
static Colour xterm_colour(int number)
{
    if (number >= 232)
        return (Colour)(8 + 10 * (number - 232)) * 0x010101;
    Colour colour = 0;
    for (int place = 36; place > 0; place /= 6) {
        const int level = (number - 16) / place % 6;
        colour = colour << 8 | (Colour)(level == 0 ? 0 : 55 + 40 * level);
    }
    return colour;
}

Theme terminal_theme(const Abilities *abilities, const TextColours *colours)
{
    Theme theme = {.paper = abilities->paper.is_known ? abilities->paper.colour : 0x000000};
    const Colour opposite = colour_brightness(theme.paper) < 0.5 ? 0xFFFFFF : 0x000000;
    for (Role role = ROLE_TEXT; role != ROLE_COUNT; role++) {
        const short number = colours->of_role[role];
        Colour ink = abilities->ink.is_known ? abilities->ink.colour : opposite;
        if (number != OWN_COLOUR && abilities->numbered[number].is_known)
            ink = abilities->numbered[number].colour;
        else if (palette[role].of_256 != OWN_COLOUR)
            ink = xterm_colour(palette[role].of_256);
        /* A thin line needs more contrast than bold text does: dark blue on black, for one, fails.
         */
        while (fabs(colour_brightness(ink) - colour_brightness(theme.paper)) < LEAST_CONTRAST)
            ink = colour_between(ink, opposite, 0.1);
        theme.inks[role] = ink;
    }
    return theme;
}
