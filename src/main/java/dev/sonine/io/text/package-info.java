/** Text, numbers and tables as people save them. Nothing here knows of cases. */
package dev.sonine.io.text;
