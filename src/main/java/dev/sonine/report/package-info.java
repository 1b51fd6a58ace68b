/** The HTML page that shows a result: fill a {@link dev.sonine.report.Page}, and let {@code ReportPage} write it. */
package dev.sonine.report;
