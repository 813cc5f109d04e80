/* Two runs' values as one map: where they agree, where they differ, and what only one has fixed. */
#ifndef VIEW_WIDGETS_AGREEMENT_H
#define VIEW_WIDGETS_AGREEMENT_H

#include "view/widgets/panel.h"

/* The scene must have both runs. */
void draw_agreement(Scene scene, Pane pane);

#endif
