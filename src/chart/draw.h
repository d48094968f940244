/* The one routine that draws a chart, for the screen, images and paper alike. */
#pragma once

#include "frame.h"

/* Fills the frame's whole width and height. The cost depends on its size, not on the schedule's. */
void tandem_frame_draw(const TandemFrame *frame, cairo_t *cr);
