/* The glossary, in the order of use: first what can be seen on the panels, then their other terms,
 * and then the rest. */
#ifndef VIEW_SCREEN_GLOSSARY_PAGE_H
#define VIEW_SCREEN_GLOSSARY_PAGE_H

#include "view/widgets/panel.h"

void draw_glossary(const Lab *lab, Canvas canvas);

#endif
