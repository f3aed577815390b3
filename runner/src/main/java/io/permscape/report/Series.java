package io.permscape.report;

import io.permscape.api.Mark;
import java.util.List;

/** The marks of a figure that share a style and an entry in the legend. */
record Series(Label name, SeriesStyle style, List<Mark> marks) {}
