/** The gases of a case and their pairs: from tables and files to a mixture. */
package dev.sonine.casefile.gas;
