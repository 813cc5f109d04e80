#include "lab/input/click.h"

#include "lab/commands/commands.h"
#include "lab/input/lesson_keys.h"
#include "lab/input/press.h"
#include "lab/input/prompt.h"
#include "lab/start/menu.h"

void lab_click(Lab *lab, Click click)
{
    if (click.kind != CLICK_NOTHING)
        lab->message = (Phrase){0};
    switch (click.kind) {
    case CLICK_NOTHING: break;
    case CLICK_KEY: lab_press(lab, click.key); break;
    case CLICK_HELP:
        lab->display.overlay = OVERLAY_NONE;
        lab_try(lab, click.command);
        break;
    case CLICK_PANEL: lab_try(lab, phrase("panel %s", panel_row(click.panel)->name).text); break;
    case CLICK_VARIABLE:
        lab_try(lab, phrase("select %s", variable_title(lab->problem, click.variable).text).text);
        break;
    case CLICK_TIMELINE:
        lab_try(lab, phrase("goto %.0f", click.share * (double)lab->timeline.furthest).text);
        break;
    case CLICK_SUGGESTION:
        lab->prompt.has_chosen = true;
        lab->prompt.row = click.row;
        prompt_press(lab, PRESS_ENTER);
        break;
    case CLICK_SECTION: menu_go_to(&lab->display.menu, click.place); break;
    case CLICK_ENTRY: menu_go_to(&lab->display.menu, click.place); lab_press(lab, PRESS_ENTER);
    }
}

void lab_scroll(Lab *lab, bool is_down)
{
    if (lab->question.text.length > 0)
        return;
    if (lab->prompt.is_open)
        prompt_move(lab, is_down, 1);
    else if (lab->display.menu.is_open || lab->display.overlay != OVERLAY_NONE)
        lab_press(lab, is_down ? PRESS_DOWN : PRESS_UP);
    else if (player_is_showing(&lab->player) ? page_can_step(lab)
                                             : lab->display.panel != PANEL_CHART)
        lab_try(lab, is_down ? "step" : "back");
}
