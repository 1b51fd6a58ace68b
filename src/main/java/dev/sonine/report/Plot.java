package dev.sonine.report;

import java.util.List;

/**
 * Curves on one pair of axes. Up to eight results look distinct.
 *
 * @param x if it has the quantity and unit of the coordinate of the page's {@link Views}, the plot marks where the
 *     slider stands
 */
public record Plot(String title, Axis x, Axis y, List<Curve> curves) {}
