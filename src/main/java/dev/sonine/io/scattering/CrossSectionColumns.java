package dev.sonine.io.scattering;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that the columns of a table of cross-sections go by. */
final class CrossSectionColumns {
    static final Column ENERGY = new Column(ColumnQuantity.ENERGY, "energy", "e", "ecm", "e/kb", "erel", "energycm");
    static final Column BEAM_ENERGY = new Column(ColumnQuantity.ENERGY, "elab", "labenergy", "energylab");
    static final Column SIGMA = new Column(
            ColumnQuantity.AREA,
            Stream.concat(
                            Stream.of("sigma", "crosssection", "cross-section", "dcs", "dsigma/domega", "q", "σ"),
                            namesOf("total tot t elastic el 0", "total elastic").stream())
                    .toList());
    static final Column DIFFUSION = new Column(
            ColumnQuantity.AREA,
            namesOf(
                    "diffusion diff d momentumtransfer momentum mt m 1",
                    "diffusion momentumtransfer momentum-transfer momentum mtcs"));
    static final Column VISCOSITY =
            new Column(ColumnQuantity.AREA, namesOf("viscosity visc vis v eta mu 2", "viscosity vcs"));
    static final Column ISOTROPIC = new Column(ColumnQuantity.AREA, namesOf("isotropic iso", "isotropic"));
    static final Column BACKWARD = new Column(
            ColumnQuantity.AREA,
            namesOf("backward backscatter backscat back b", "backward backscattering backscatter backscat back"));
    static final Column ANGLE = new Column(ColumnQuantity.ANGLE, "theta", "angle", "chi", "θ");
    static final Pattern INELASTIC =
            Pattern.compile("(?:sigma|q|σ)?(excitation|ioni[sz]ation|attachment|vibration(?:al)?|rotation(?:al)?)\\d*");

    private CrossSectionColumns() {}

    /** As in {@code sigma_m} and {@code Q_m}; or a word alone, or before {@code cross section}. */
    private static List<String> namesOf(String subscripts, String words) {
        return Stream.concat(
                        Stream.of(subscripts.split(" "))
                                .flatMap(subscript ->
                                        Stream.of("sigma", "q", "σ").map(symbol -> symbol + subscript)),
                        Stream.of(words.split(" "))
                                .flatMap(word -> Stream.of(word, word + "crosssection", word + "cross-section")))
                .toList();
    }
}
