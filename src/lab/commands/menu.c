#include "lab/commands/menu.h"

#include "formats/io/bundle.h"
#include "lab/files/rescue.h"
#include "lab/lesson/progress.h"

/* The first demo's formula was picked for its outcome. docs/results.md says how common that is. */
const Demo demos[] = {
    {"BSP against SID",
     "SID's early choices decay and spend its Σ, while BSP takes the worst back. The formula was "
     "picked to show it. It stops at 40% fixed; p goes on.",
     "open ksat:k=4,n=1000,alpha=9.6,seed=6\nalgorithm bsp:f=0.005\nvs sid:f=0.005\npanel "
     "regret\nwatch 40%"},
    {"BP's error",
     "Belief propagation settles on wrong marginals for three variables. Press w for the working.",
     "open three\nalgorithm bp\nselect x3\npanel 7\nplay"},
    {"The avalanche",
     "Random decimation on 4-SAT. Watch the implied variables shoot up where the tree model says.",
     "open ksat:k=4,n=1000,alpha=8.4\nalgorithm bpd:limit=20\nzoom 3\nplay"},
    {"Colouring",
     "Perturbed BP and SP colour a random graph. Watch the pies of beliefs harden, and the red "
     "edges go.",
     "open qcol:q=3,n=1000,c=4.2\nalgorithm pbp\nvs psp\nshow graph measure\npanel measure\nspeed "
     "200\nplay"},
    {"A scan",
     "Hundreds of formulas across the transition, with the plot filling in. Enter opens any run.",
     "scan ksat:k=3,n=1000,alpha=3.8:4.4:0.1 -a sid -a walksat:walk=1000 -a "
     "bp-dec:retries=0,limit=50 --runs 20"},
    {"The threshold",
     "The complexity of infinite 3-SAT formulas falls to zero, where solutions end.",
     "theory sigma k=3,alpha=3.95:4.4:0.05"},
    {0},
};

static const char *const others[][4] = {
    {"t", "Type a formula", "Such as (a | ~b) & (b | c), or clauses of numbers: 1 -2 / 2 3",
     "prompt formula"},
    {"o", "Open a file",
     "DIMACS, XCSP, a typed formula or a recording; or a spec such as ksat:n=1000", "prompt open"},
};

static MenuEntry rescued_entry(const Rescued *rescued)
{
    char when[32] = "";
    struct tm local;
    if (localtime_r(&rescued->time, &local))
        strftime(when, sizeof when, "%Y-%m-%d at %H:%M", &local);
    Phrase summary = phrase("What was not saved when cavity was cut off, on %s.", when);
    if (rescued->count > 1)
        phrase_add(&summary, " It is the latest of %u.", rescued->count);
    return (MenuEntry){'r', phrase("Recover your work"), summary, phrase("recover")};
}

uint32_t demo_count(void)
{
    return LENGTH(demos) - 1;
}

static bool demo_entry(const Menu *menu, uint32_t row, MenuEntry *entry)
{
    const uint32_t count = demo_count();
    if (row < count)
        *entry = (MenuEntry){(char)('a' + row), phrase("%s", demos[row].title),
                             phrase("%s", demos[row].summary), phrase("demo %u", row + 1)};
    else if (row < count + LENGTH(others))
        *entry =
            (MenuEntry){others[row - count][0][0], phrase("%s", others[row - count][1]),
                        phrase("%s", others[row - count][2]), phrase("%s", others[row - count][3])};
    else if (menu->rescued.count > 0)
        *entry = rescued_entry(&menu->rescued);
    return row < count + LENGTH(others) + (menu->rescued.count > 0);
}

bool menu_entry(const Menu *menu, MenuColumn column, uint32_t row, MenuEntry *entry)
{
    if (column == MENU_DEMOS)
        return demo_entry(menu, row, entry);
    const Bundled *const file = bundled_at(column == MENU_LESSONS ? "lessons" : "instances", row);
    if (!file)
        return false;
    const Slice summary = bundled_summary(file);
    const Slice title =
        column == MENU_LESSONS ? lesson_title_in(bundled_text(file)) : bundled_name(file);
    *entry = (MenuEntry){.title = phrase("%.*s", QUOTED(title)),
                         .summary = phrase("%.*s", WHOLE(summary)),
                         .script = column == MENU_LESSONS ? phrase("lesson %u", row + 1)
                                                          : phrase("explore %.*s", QUOTED(title))};
    if (column == MENU_LESSONS && row < 9)
        entry->key = (char)('1' + row);
    return true;
}

uint32_t menu_length(const Menu *menu, MenuColumn column)
{
    uint32_t length = 0;
    for (MenuEntry entry; menu_entry(menu, column, length, &entry);)
        length++;
    return length;
}

/* The cursor starts on rescued work, on the open lesson, or else on the first unread lesson. */
void menu_open(Lab *lab)
{
    Menu *const menu = &lab->display.menu;
    menu->is_open = true;
    menu->finished = menu->begun = 0;
    for (uint32_t k = MIN(menu_length(menu, MENU_LESSONS), 32); lab->player.remembers && k-- > 0;) {
        const LessonStatus status = progress_status(&lab->platform, bundled_at("lessons", k)->path);
        const bool is_finished = status == LESSON_FINISHED;
        menu->begun |= (uint32_t)(status != LESSON_NEW) << k;
        menu->finished |= (uint32_t)is_finished << k;
        menu->row = menu->column == MENU_LESSONS && status < LESSON_READ ? k : menu->row;
    }
    if (menu->column == MENU_LESSONS && course_number(&lab->player.lesson) > 0)
        menu->row = course_number(&lab->player.lesson) - 1;
    menu->rescued = rescue_find(lab);
    if (menu->rescued.count > 0 && !menu->has_way_back) {
        menu->column = MENU_DEMOS;
        menu->row = UINT32_MAX;
    }
    menu->row = MIN(menu->row, MAX(menu_length(menu, menu->column), 1) - 1);
}
