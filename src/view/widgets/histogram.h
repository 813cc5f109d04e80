/* The bias panel's histograms: of the free variables' biases, or of the messages they hear. */
#ifndef VIEW_WIDGETS_HISTOGRAM_H
#define VIEW_WIDGETS_HISTOGRAM_H

#include "view/widgets/panel.h"

Phrase histogram_title(const Run *run, BiasMode mode);
void draw_histogram(Scene scene, Pane pane, BiasMode mode);

#endif
