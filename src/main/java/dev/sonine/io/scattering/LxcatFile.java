package dev.sonine.io.scattering;

import dev.sonine.io.format.Substance;
import dev.sonine.io.text.InputException;
import dev.sonine.scattering.InelasticProcess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The cross-sections of one pair, from the processes of an LXCat download. */
public final class LxcatFile {
    private final Request request;
    private final List<LxcatBlock> blocks;
    private final LxcatChoice choice;

    private LxcatFile(Request request) {
        this.request = request;
        blocks = LxcatBlock.scan(request.path(), false);
        choice = new LxcatChoice(request, blocks);
    }

    public static boolean recognises(Path path) {
        return !LxcatBlock.scan(path, true).isEmpty();
    }

    /** Each of the processes picks one block, and their cross-sections add up. A file of one block needs none. */
    public static PairData read(Request request, List<String> processes, EnergyFrame frame) {
        LxcatFile file = new LxcatFile(request);
        return file.sum(file.choice.of(processes), frame);
    }

    private PairData sum(List<LxcatBlock> chosen, EnergyFrame frame) {
        LxcatBlock first = chosen.getFirst();
        remarkOn(chosen);
        Substance projectile = choice.projectile(first).orElseThrow();
        Substance target = projectile.equals(request.first()) ? request.second() : request.first();
        boolean isIon = projectile.isIon()
                || (!projectile.isElectron() && first.projectile().matches(".*[+-]"));
        double factor = frame.factor(request, projectile, target, isIon);
        List<ScatteringPart> parts = chosen.stream()
                .map(block -> new ScatteringPart(curve(block).scaled(factor, 1), block.isBackward()))
                .toList();
        return new PairData(
                ScatteringPart.sum(request, parts),
                inelastic(first, factor),
                blocks.size() > chosen.size() ? pick(chosen) : "");
    }

    private String pick(List<LxcatBlock> chosen) {
        return request.path() + ": " + request.first().label() + " with "
                + request.second().label() + " takes the process "
                + chosen.stream().map(LxcatBlock::description).collect(Collectors.joining(" and "));
    }

    private void remarkOn(List<LxcatBlock> chosen) {
        LxcatBlock first = chosen.getFirst();

        List<LxcatBlock> beside = blocks.stream()
                .filter(block -> block.belongsWith(first) && !chosen.contains(block))
                .toList();
        if (!first.isPart()) {
            CrossSectionChecks.noteMissingViscosity(request);
            String better = beside.stream()
                    .filter(block ->
                            block.isElastic() && block.claimsMomentumTransfer().orElse(false))
                    .map(block -> "; process = " + block.number() + " says that it is")
                    .findFirst()
                    .orElse("");
            if (!first.isEffective() && !first.claimsMomentumTransfer().orElse(better.isEmpty())) {
                request.note("the process " + first.description()
                        + " is read as the cross-section for momentum transfer, but by the comments it is another, such as the total one"
                        + better);
            }
        } else if (chosen.size() == 1
                && beside.stream().anyMatch(block -> block.isPart() && block.isBackward() != first.isBackward())) {
            request.note("the process " + first
                    + " is one of two parts of the scattering; process = [\"isotropic\", \"backscat\"] takes both");
        }
        List<LxcatBlock> uncounted = beside.stream()
                .filter(block -> !block.isElastic() && (!block.isInelastic() || block.startsExcited()))
                .toList();
        if (!uncounted.isEmpty()) {
            request.note("the process " + uncounted.getFirst()
                    + (uncounted.size() > 1 ? ", like " + (uncounted.size() - 1) + " more," : "")
                    + " is passed over, as its type is unknown or it starts from an excited level");
        }
    }

    /** Those of the chosen block's database. If it has none, the fullest of the others tells what is missing. */
    private List<InelasticProcess> inelastic(LxcatBlock chosen, double factor) {
        LinkedHashMap<String, List<LxcatBlock>> byDatabase = choice.kinOf(chosen).stream()
                .filter(block -> block.isInelastic() && !block.startsExcited())
                .collect(Collectors.groupingBy(
                        block -> block.field("DATABASE"), LinkedHashMap::new, Collectors.toList()));
        List<LxcatBlock> listed = byDatabase.getOrDefault(
                chosen.field("DATABASE"),
                byDatabase.values().stream()
                        .max(Comparator.comparingInt(List::size))
                        .orElse(List.of()));
        if (!listed.isEmpty()) {
            request.note("collisions are elastic here, so the pair's " + listed.size()
                    + " inelastic processes are left out");
        }
        List<InelasticProcess> processes = new ArrayList<>();
        for (LxcatBlock block : listed) {
            try {
                processes.add(block.asInelastic(request, factor));
            } catch (InputException e) {
                request.notes()
                        .accept(e.getMessage() + "; so it is unknown how much the process " + block + " matters");
            }
        }
        return processes;
    }

    private CrossSectionCurve curve(LxcatBlock block) {
        CrossSectionCurve curve = block.table(request);
        if (block.isEffective()) {
            List<CrossSectionCurve> inelastic = blocks.stream()
                    .filter(other -> other.belongsWith(block) && other.isInelastic() && !other.startsExcited())
                    .map(other -> other.table(request))
                    .toList();
            request.note("the process " + block + " is an effective cross-section, "
                    + (inelastic.isEmpty()
                            ? "which is the elastic one only below the first inelastic threshold"
                            : "so the file's inelastic ones are subtracted from it"));
            curve = curve.minus(inelastic, request::note);
        }
        return curve.filled(request::note);
    }
}
