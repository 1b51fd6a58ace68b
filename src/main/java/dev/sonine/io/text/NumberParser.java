package dev.sonine.io.text;

import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one file, with a decimal point or a decimal comma and with Fortran's exponents. It watches the
 * marks across the file, because a mark that could be a thousands separator would be a silent factor of 1000.
 */
public final class NumberParser {
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final char MINUS_SIGN = 0x2212;

    private final TextFile file;
    private final char usualMark;
    private char mark;
    private long markLine;
    private String markExample = "";
    private boolean markIsCertain;

    /**
     * The usual mark is the one that the file's delimiter suggests; a point then needs no proof, and a comma gets a
     * warning.
     */
    public NumberParser(TextFile file, char usualMark) {
        this.file = file;
        this.usualMark = usualMark;
    }

    public double parse(String column, String text) {
        char[] plain = new char[text.length() + 1];
        int length = 0;
        char found = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i) == MINUS_SIGN ? '-' : text.charAt(i);
            if (c == '.' || c == ',') {
                found = c;
                c = '.';
            } else if (c == 'E' || c == 'd' || c == 'D') {
                c = 'e';
            } else if (c == '+' || c == '-') {
                // Fortran drops the letter before an exponent of three digits.
                if (found != 0 && text.length() - i == 4 && Character.isDigit(plain[length - 1]) && length == i) {
                    plain[length++] = 'e';
                }
            } else if (c != 'e' && (c < '0' || c > '9')) {
                throw notANumber(column, text);
            }
            plain[length++] = c;
        }
        double value;
        try {
            value = Double.parseDouble(new String(plain, 0, length));
        } catch (NumberFormatException e) {
            throw notANumber(column, text);
        }
        if (!Double.isFinite(value)) {
            throw notANumber(column, text);
        }
        if (found != 0) {
            noteMark(found, text);
        }
        return value;
    }

    /** A whole number from 0 up, which a spreadsheet may have written as 2.0. */
    public long parseCount(String column, String text) {
        double value = parse(column, text);
        if (value < 0 || value != Math.rint(value) || value > 1e15) {
            throw file.error(column + " must be a whole number from 0 up, not " + InputException.quote(text));
        }
        return (long) value;
    }

    private InputException notANumber(String column, String text) {
        return file.error(
                text.isEmpty()
                        ? column + " is empty"
                        : column + " must be a finite number with no thousands separators or units, not "
                                + InputException.quote(text));
    }

    private void noteMark(char found, String text) {
        if (mark == 0) {
            mark = found;
            markLine = file.lineNumber();
            markExample = text;
        } else if (found != mark) {
            throw file.error(
                    InputException.quote(text) + " has another decimal mark than " + InputException.quote(markExample)
                            + " on line " + markLine + "; use one mark, and no thousands separators");
        }
        markIsCertain = markIsCertain
                || (found == '.' && usualMark == '.')
                || !LIKE_THOUSANDS.matcher(text).matches();
    }

    /** To be called at the end of the file. */
    public void checkUnambiguous(Consumer<String> notes) {
        if (mark == usualMark && !markIsCertain) {
            notes.accept(file.path() + ":" + markLine + ": reading " + InputException.quote(markExample) + " as "
                    + markExample.replace(',', '.')
                    + ", with a decimal comma; if the commas separate thousands, remove them");
        } else if (mark != 0 && !markIsCertain) {
            throw InputException.at(
                    file.path(),
                    markLine,
                    "the mark in " + InputException.quote(markExample)
                            + " could be a decimal mark or a thousands separator; write '" + usualMark
                            + "' for decimals, and no separators");
        }
    }
}
