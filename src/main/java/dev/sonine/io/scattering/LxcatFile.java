package dev.sonine.io.scattering;

import static java.util.Objects.requireNonNull;

import dev.sonine.gas.CrossSections;
import dev.sonine.io.format.Substance;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.scattering.InelasticProcess;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The elastic cross-section of one pair, from the processes of an LXCat download. */
public final class LxcatFile {
    private static final List<String> EFFECTIVE = List.of("effective", "momentum");
    private static final List<String> INELASTIC = List.of("excitation", "ionization", "attachment", "rotation");
    private static final Pattern ELASTIC =
            Pattern.compile("elastic|effective|momentum|(elastic )?momentum[ -]transfer|isotropic|backscat\\w*");
    private static final int MAX_LISTED = 12;

    /** Databases round the ratio of the masses to two digits. */
    private static final double ROUNDING = 0.1;

    private final Request request;
    private final List<LxcatBlock> blocks;

    private LxcatFile(Request request) {
        this.request = request;
        blocks = LxcatBlock.scan(request.path(), false);
    }

    public static boolean recognises(Path path) {
        return !LxcatBlock.scan(path, true).isEmpty();
    }

    /** A pair's elastic cross-section, and the processes that are left out. */
    public record Pair(CrossSections elastic, List<InelasticProcess> inelastic) {}

    /** Each of the processes picks one block, and their cross-sections add up. A file of one block needs none. */
    public static Pair read(Request request, List<String> processes, EnergyFrame frame) {
        LxcatFile file = new LxcatFile(request);
        List<LxcatBlock> chosen = processes.isEmpty()
                ? List.of(file.sole())
                : processes.stream().map(file::find).distinct().toList();
        chosen.forEach(file::check);
        try {
            return file.sum(chosen, frame);
        } catch (IllegalArgumentException e) {
            throw new InputException(request.path() + ": " + e.getMessage());
        }
    }

    private LxcatBlock sole() {
        if (blocks.size() > 1) {
            throw refusal("has " + blocks.size() + " processes; set process to the number or the type of one", blocks);
        }
        return blocks.getFirst();
    }

    /** By its number, its type or a part of its PROCESS line. Among several, that of the case's pair counts. */
    private LxcatBlock find(String process) {
        String wanted = squeezed(process);
        List<LxcatBlock> found = blocks.stream()
                .filter(block -> wanted.equals(String.valueOf(block.number())) || wanted.equals(squeezed(block.type())))
                .toList();
        if (found.isEmpty() && !wanted.matches("\\d*")) {
            found = blocks.stream()
                    .filter(block -> squeezed(block.field("PROCESS")).contains(wanted))
                    .toList();
        }
        if (found.isEmpty()) {
            throw refusal("has no process " + InputException.quote(process), blocks);
        }
        List<LxcatBlock> fitting =
                found.stream().filter(block -> projectile(block) != null).toList();
        if (fitting.size() > 1 && fitting.stream().anyMatch(LxcatFile::isElastic)) {
            throw refusal(
                    "has several processes " + InputException.quote(process) + "; set process to the number of one",
                    fitting);
        }
        return fitting.isEmpty() ? found.getFirst() : fitting.getFirst();
    }

    private static String squeezed(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[\\s^]", "");
    }

    private static boolean isElastic(LxcatBlock block) {
        return ELASTIC.matcher(block.type()).matches();
    }

    private static boolean isBackward(LxcatBlock block) {
        return block.type().startsWith("backscat");
    }

    private static boolean isPart(LxcatBlock block) {
        return isBackward(block) || block.type().equals("isotropic");
    }

    private InputException refusal(String complaint, List<LxcatBlock> choices) {
        return new InputException(request.path() + " " + complaint + "; they are "
                + choices.stream()
                        .sorted(Comparator.comparing(block -> !isElastic(block)))
                        .limit(MAX_LISTED)
                        .map(LxcatBlock::toString)
                        .collect(Collectors.joining(", "))
                + (choices.size() > MAX_LISTED ? " and more" : ""));
    }

    /** Which of the case's two is the block's projectile, if the block is of them. */
    private @Nullable Substance projectile(LxcatBlock block) {
        return fits(block, request.first(), request.second())
                ? request.first()
                : fits(block, request.second(), request.first()) ? request.second() : null;
    }

    private static boolean fits(LxcatBlock block, Substance projectile, Substance target) {
        double ratio = isElastic(block) ? block.massRatio() : Double.NaN;
        return projectile.mayBe(block.projectile())
                && target.mayBe(block.target())
                && !(ratio > 0 && Math.abs(ratio * target.mass() / projectile.mass() - 1) > ROUNDING);
    }

    private void check(LxcatBlock block) {
        if (!isElastic(block)) {
            throw error(
                    block,
                    "is of the type " + InputException.quote(block.type())
                            + (INELASTIC.contains(block.type())
                                    ? ", which is inelastic"
                                    : ", which is not known to be elastic")
                            + "; only elastic, effective, isotropic and backscat are read");
        }
        if (projectile(block) == null) {
            throw error(
                    block,
                    "is of " + InputException.quote(block.projectile()) + " on " + InputException.quote(block.target())
                            + (block.massRatio() > 0 ? " at the mass ratio " + Numbers.format(block.massRatio()) : "")
                            + ", but the case uses it for " + request.gases());
        }
    }

    private InputException error(LxcatBlock block, String complaint) {
        return InputException.at(request.path(), block.line(), "the process " + block + " " + complaint);
    }

    private Pair sum(List<LxcatBlock> chosen, EnergyFrame frame) {
        LxcatBlock first = chosen.getFirst();
        if (chosen.size() > 1
                && !(chosen.size() == 2
                        && chosen.stream().allMatch(LxcatFile::isPart)
                        && isBackward(first) != isBackward(chosen.getLast()))) {
            throw refusal("has processes that cannot be added, as only an isotropic and a backscat part can", chosen);
        }
        if (chosen.stream().allMatch(LxcatFile::isBackward) && request.first().equals(request.second())) {
            throw error(first, "only swaps like molecules, which leaves the gas as it was; add the isotropic part");
        }
        remarkOnTheRest(chosen);
        List<CrossSectionCurve> curves = chosen.stream().map(this::curve).toList();
        double[] energies = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.energies()))
                .sorted()
                .distinct()
                .toArray();
        double[][] rows = new double[energies.length][];
        double[] parts = new double[2];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < chosen.size(); i++) {
                parts[isBackward(chosen.get(i)) ? 1 : 0] = curves.get(i).byPowers(energies[row]);
            }
            rows[row] = TransferMoments.ofIsotropicAndBackward(parts[0], parts[1]);
        }
        Substance projectile = requireNonNull(projectile(first));
        Substance target = projectile.equals(request.first()) ? request.second() : request.first();
        double factor = frame.factor(request, projectile, target, EnergyFrame.isIon(first.projectile()));
        CrossSections elastic = CrossSectionFile.checked(
                request.path(),
                Arrays.stream(energies).map(energy -> factor * energy).toArray(),
                rows);
        return new Pair(
                elastic,
                blocks.stream()
                        .filter(block -> block.belongsWith(first) && INELASTIC.contains(block.type()))
                        .map(block -> block.asInelastic(request, factor))
                        .toList());
    }

    private void remarkOnTheRest(List<LxcatBlock> chosen) {
        LxcatBlock first = chosen.getFirst();
        if (!isPart(first)) {
            CrossSectionFile.noteMissingViscosity(request);
        } else if (chosen.size() == 1
                && blocks.stream()
                        .anyMatch(block ->
                                block.belongsWith(first) && isPart(block) && isBackward(block) != isBackward(first))) {
            request.note("the process " + first
                    + " is one of two parts of the scattering; process = [\"isotropic\", \"backscat\"] takes both");
        }
        long others = blocks.stream()
                .filter(block -> block.belongsWith(first) && !isElastic(block))
                .count();
        if (others > 0) {
            request.note("collisions are elastic here, so the pair's " + others + " inelastic processes are left out");
        }
    }

    /** An effective cross-section is the elastic one plus all the inelastic ones. */
    private CrossSectionCurve curve(LxcatBlock block) {
        CrossSectionCurve curve = new CrossSectionCurve(block.table(request));
        if (EFFECTIVE.contains(block.type())) {
            List<LxcatBlock> inelastic = blocks.stream()
                    .filter(other -> other.belongsWith(block) && INELASTIC.contains(other.type()))
                    .toList();
            for (LxcatBlock other : inelastic) {
                curve = curve.minus(new CrossSectionCurve(other.table(request)));
            }
            request.note("the process " + block + " is an effective cross-section, "
                    + (inelastic.isEmpty()
                            ? "which is the elastic one only below the first inelastic threshold"
                            : "so the file's inelastic ones are subtracted from it"));
        }
        return curve.filled(request::note);
    }
}
