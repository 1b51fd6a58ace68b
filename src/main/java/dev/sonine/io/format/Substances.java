package dev.sonine.io.format;

import dev.sonine.gas.Gas;
import dev.sonine.gas.Molecule;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** What the name of a species tells: {@code argon}, {@code Ar^+}, {@code 3He}, {@code N2}, {@code e}. */
public final class Substances {
    /** The dalton, in kg. */
    public static final double DALTON = 1.66053906892e-27;

    private static final double ELECTRON_DALTONS = 5.48579909e-4;

    /** IUPAC's standard atomic weights, by atomic number. ASE uses them unless it writes the masses. */
    private static final List<String> TABLE = List.of("""
            H 1.008 He 4.002602 Li 6.94 Be 9.0121831 B 10.81 C 12.011 N 14.007 O 15.999 F 18.998403 Ne 20.1797
            Na 22.989769 Mg 24.305 Al 26.981538 Si 28.085 P 30.973762 S 32.06 Cl 35.45 Ar 39.948 K 39.0983 Ca 40.078
            Sc 44.955908 Ti 47.867 V 50.9415 Cr 51.9961 Mn 54.938044 Fe 55.845 Co 58.933194 Ni 58.6934 Cu 63.546
            Zn 65.38 Ga 69.723 Ge 72.63 As 74.921595 Se 78.971 Br 79.904 Kr 83.798 Rb 85.4678 Sr 87.62 Y 88.90584
            Zr 91.224 Nb 92.90637 Mo 95.95 Tc 97.907 Ru 101.07 Rh 102.9055 Pd 106.42 Ag 107.8682 Cd 112.414
            In 114.818 Sn 118.71 Sb 121.76 Te 127.6 I 126.90447 Xe 131.293 Cs 132.90545 Ba 137.327 La 138.90547
            Ce 140.116 Pr 140.90766 Nd 144.242 Pm 144.913 Sm 150.36 Eu 151.964 Gd 157.25 Tb 158.92535 Dy 162.5
            Ho 164.93033 Er 167.259 Tm 168.93422 Yb 173.054 Lu 174.9668 Hf 178.49 Ta 180.94788 W 183.84 Re 186.207
            Os 190.23 Ir 192.217 Pt 195.084 Au 196.96657 Hg 200.592 Tl 204.38 Pb 207.2 Bi 208.9804 Po 208.982
            At 209.987 Rn 222.018 Fr 223.02 Ra 226.025 Ac 227.028 Th 232.0377 Pa 231.03588 U 238.02891
            """.strip().split("\\s+"));

    private static final Map<String, Double> WEIGHTS = new HashMap<>();

    /** The symbol of each built-in gas, by that or its name in lower case. */
    private static final Map<String, String> NOBLE = new HashMap<>();

    static {
        WEIGHTS.put("D", 2.014102);
        WEIGHTS.put("T", 3.016049);
        for (int i = 0; i < TABLE.size(); i += 2) {
            String symbol = TABLE.get(i);
            double weight = Double.parseDouble(TABLE.get(i + 1));
            WEIGHTS.put(symbol, weight);
            for (String name : Gas.names()) {
                if (Math.abs(Gas.atomicMass(name) / DALTON - weight) < 1e-3) {
                    NOBLE.put(name, symbol);
                    NOBLE.put(symbol.toLowerCase(Locale.ROOT), symbol);
                }
            }
        }
    }

    private static final int LONGEST_FORMULA = 40;
    private static final Map<String, String> FORMULAS = Map.of(
            "nitrogen",
            "N2",
            "air",
            "N2",
            "oxygen",
            "O2",
            "hydrogen",
            "H2",
            "water",
            "H2O",
            "methane",
            "CH4",
            "ammonia",
            "NH3",
            "carbondioxide",
            "CO2",
            "carbonmonoxide",
            "CO",
            "nitricoxide",
            "NO");

    /** A mass number in front, and a charge or a state behind. */
    private static final Pattern MARKS = Pattern.compile("^\\d+|[(^*+-].*|(?<=[A-Z\\d])_[a-z].*|[\\s_]");

    /** As in {@code Ar^2+}, {@code Ar++} and {@code O-(2P)}. The 2 of {@code N2+} belongs to the formula. */
    private static final Pattern CHARGE =
            Pattern.compile("[^(]*?(?:\\(.*\\))?(?:\\^(\\d{0,2}))?(\\++|-+)(\\d?)\\*?\\s*(?:\\(.*\\))?");

    private static final Pattern ATOMS = Pattern.compile("\\G([A-Z][a-z]?)([1-9]\\d?)?");

    private Substances() {}

    /** The symbol of a noble gas, from exactly its name or its symbol in any letter case. */
    public static Optional<String> noble(String word) {
        return Optional.ofNullable(NOBLE.get(word.strip().toLowerCase(Locale.ROOT)));
    }

    /** The same, or else the formula of a built-in molecule. */
    public static Optional<String> builtIn(String word) {
        return noble(word).or(() -> Molecule.formula(word));
    }

    /** Whether two words are the name or the symbol of one built-in gas. */
    public static boolean areSynonyms(String first, String second) {
        return builtIn(first).isPresent() && builtIn(first).equals(builtIn(second));
    }

    /** The noble gas of which a name is an atom, an isotope or an ion. */
    public static Optional<String> nobleElement(String name) {
        return noble(MARKS.matcher(name).replaceAll("").replaceFirst("\\d+$", ""));
    }

    static Optional<String> symbol(int atomicNumber) {
        return atomicNumber >= 1 && 2 * atomicNumber <= TABLE.size()
                ? Optional.of(TABLE.get(2 * atomicNumber - 2))
                : Optional.empty();
    }

    static OptionalDouble atomicWeight(String symbol) {
        Double weight = WEIGHTS.get(symbol);
        return weight == null ? OptionalDouble.empty() : OptionalDouble.of(weight);
    }

    public static boolean isElectron(String name) {
        return name.strip().matches("(?i)e(lectrons?)?\\^?-?");
    }

    /** The charge that a file means by a name. A word that is no formula and has no sign tells none. */
    static OptionalDouble charge(String name) {
        Matcher marks = CHARGE.matcher(name);
        if (isElectron(name)) {
            return OptionalDouble.of(-1);
        }
        if (!marks.matches()) {
            return atoms(name).length > 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
        String digits = Objects.toString(marks.group(1), "") + marks.group(3);
        int count = digits.isEmpty() ? marks.group(2).length() : Integer.parseInt(digits);
        return OptionalDouble.of(marks.group(2).startsWith("+") ? count : -count);
    }

    /** The mass in daltons, if the name is that of an electron, an element or a formula. */
    static OptionalDouble daltons(String name) {
        if (isElectron(name)) {
            return OptionalDouble.of(ELECTRON_DALTONS);
        }
        double[] atoms = atoms(name);
        return atoms.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Arrays.stream(atoms).sum());
    }

    /** The weight of each atom in rising order, or none if the name is no formula. */
    static double[] atoms(String name) {
        String bare = MARKS.matcher(name).replaceAll("");
        // Ar2^+ is a dimer, and Ar40 an isotope.
        String formula = nobleElement(name)
                .filter(_ -> !name.contains("2^"))
                .orElse(FORMULAS.getOrDefault(bare.toLowerCase(Locale.ROOT), bare));
        DoubleStream.Builder atoms = DoubleStream.builder();
        Matcher element = ATOMS.matcher(formula);
        int end = 0;
        while (end < LONGEST_FORMULA
                && element.find()
                && atomicWeight(element.group(1)).isPresent()) {
            end = element.end();
            for (int i = element.group(2) == null ? 1 : Integer.parseInt(element.group(2)); i > 0; i--) {
                atoms.add(atomicWeight(element.group(1)).orElseThrow());
            }
        }
        return end == formula.length() ? atoms.build().sorted().toArray() : new double[0];
    }
}
