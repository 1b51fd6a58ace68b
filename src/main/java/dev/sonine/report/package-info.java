/** The HTML page that shows a result. */
package dev.sonine.report;
