package org.rumenkit.day;

import java.util.List;

/** A day, and a match for each curve that was measured on its diet; none if the day failed. */
public record ComparedDay(DayResult day, List<CurveMatch> matches) {}
