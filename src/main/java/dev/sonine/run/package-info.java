/** Takes a case from its start to its end, and says what came of it. */
package dev.sonine.run;
