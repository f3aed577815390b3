package io.permscape.report.charts;

import io.permscape.api.Mark;
import io.permscape.report.print.Label;
import java.util.List;

/** The marks of a figure that share a style and an entry in the legend. */
record Series(Label name, SeriesStyle style, List<Mark> marks) {}
