#include "lab/input/menu_keys.h"

#include <string.h>

#include "base/clock.h"
#include "lab/commands/commands.h"
#include "lab/start/catalogue.h"
#include "lab/start/menu.h"

/* A later digit may be the answer to a question on the page that has opened. */
#define SECOND_DIGIT_SECONDS 2.0

/* The leads and the section below them form one ring. */
static void move_vertically(Menu *menu, bool is_down)
{
    const uint32_t leads = menu_length(menu, MENU_LEADS);
    const uint32_t count = leads + menu_length(menu, menu->shown);
    const uint32_t now = menu->cursor.row + (menu->cursor.section == MENU_LEADS ? 0 : leads);
    const uint32_t next = (now + (is_down ? 1 : count - 1)) % count;
    menu_go_to(menu, next < leads ? (MenuPlace){MENU_LEADS, next}
                                  : (MenuPlace){menu->shown, next - leads});
}

static void switch_section(Menu *menu, bool is_next)
{
    menu_go_to(menu, (MenuPlace){(menu->shown + (is_next ? 1 : MENU_LEADS - 1)) % MENU_LEADS, 0});
}

/* To the nearest row of the other column, if that lies in this direction, or else to another
 * section. */
static void move_across(Menu *menu, bool is_right)
{
    const MenuPlace from = menu->cursor;
    const uint32_t second = menu_second_column(menu, from.section);
    const uint32_t end = is_right ? menu_length(menu, from.section) : second;
    MenuPlace to = {from.section, is_right ? second : 0};
    if ((from.row < second) != is_right || to.row == end) {
        switch_section(menu, is_right);
        return;
    }
    while (to.row + 1 < end && menu_line(menu, to) < menu_line(menu, from))
        to.row++;
    menu_go_to(menu, to);
}

static bool open_by_key(Lab *lab, Key key)
{
    const Menu *const menu = &lab->display.menu;
    for (MenuPlace place = {MENU_LESSONS, 0}; place.section <= MENU_LEADS; place.section++)
        for (place.row = 0; place.row < menu_length(menu, place.section); place.row++) {
            const MenuEntry entry = menu_entry(menu, place);
            if (entry.key.length != 1 || (Key)entry.key.text[0] != key)
                continue;
            if (place.section == MENU_LESSONS)
                lab->last_key = (LastKey){.lesson_digit = place.row + 1, .time = clock_seconds()};
            lab_try(lab, entry.command.text);
            return true;
        }
    return false;
}

void press_on_menu(Lab *lab, Key key)
{
    Menu *const menu = &lab->display.menu;
    if (key == PRESS_UP || key == PRESS_DOWN)
        move_vertically(menu, key == PRESS_DOWN);
    else if (key == PRESS_LEFT || key == PRESS_RIGHT)
        move_across(menu, key == PRESS_RIGHT);
    else if (key == PRESS_TAB || key == PRESS_BACK_TAB)
        switch_section(menu, key == PRESS_TAB);
    else if (key == PRESS_ESCAPE || key == 'O')
        menu->is_open = !menu->has_way_back;
    else if (key == PRESS_ENTER || key == ' ' || key == PRESS_PAGE_DOWN)
        lab_try(lab, menu_entry(menu, menu->cursor).command.text);
    else if (key == 'o' || key == '/')
        lab_try(lab, key == 'o' ? "prompt open" : "prompt help");
    else if (key == PRESS_F5 || (key < 0x80 && strchr("q?:yZ#S", (int)key) && binding_of(key)))
        lab_try(lab, binding_of(key)->command);
    else if (!open_by_key(lab, key))
        lab_say(lab, "%s does nothing here. Press : to find anything by a word.",
                key_title(key).text);
}

bool press_second_digit(Lab *lab, Key key, LastKey last)
{
    if (last.lesson_digit == 0 || key < '0' || key > '9' ||
        clock_seconds() > last.time + SECOND_DIGIT_SECONDS)
        return false;
    const uint32_t number = 10 * last.lesson_digit + (key - '0');
    if (number > lesson_count())
        return false;
    lab->question = (Question){0};
    lab_try(lab, phrase("lesson %u", number).text);
    return true;
}
