package dev.sonine.io.scattering;

import dev.sonine.io.format.Substance;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the blocks of an LXCat download that a case means. A species is its formula and its charge. */
final class LxcatChoice {
    private static final int MAX_LISTED = 20;

    /** Databases round the ratio of the masses to two digits. */
    private static final double ROUNDING = 0.1;

    private final Request request;
    private final List<LxcatBlock> blocks;

    /** Those of the case's pair, under the names that suit it best. */
    private final List<LxcatBlock> own;

    LxcatChoice(Request request, List<LxcatBlock> blocks) {
        this.request = request;
        this.blocks = blocks;
        int best = blocks.stream()
                .filter(LxcatBlock::isElastic)
                .mapToInt(this::likeness)
                .reduce(1, Math::max);
        own = blocks.stream().filter(block -> likeness(block) >= best).toList();
    }

    /** Each of the processes picks one block. A file of one block needs none. */
    List<LxcatBlock> of(List<String> processes) {
        if (processes.isEmpty() && blocks.size() > 1) {
            throw lack("has " + blocks.size() + " processes; set process to the number or the type of one");
        }
        List<LxcatBlock> chosen = processes.isEmpty()
                ? blocks
                : processes.stream().map(this::find).distinct().toList();
        chosen.forEach(this::check);
        if (chosen.size() > 1
                && !(chosen.size() == 2
                        && chosen.stream().allMatch(LxcatBlock::isPart)
                        && chosen.getFirst().isBackward() != chosen.getLast().isBackward())) {
            throw refusal(
                    "has processes that cannot be added, as only an isotropic and a backscat part can; they are",
                    chosen);
        }
        return chosen;
    }

    /** Those that are of the same two species as a block, though perhaps under other names or in another database. */
    List<LxcatBlock> kinOf(LxcatBlock chosen) {
        return blocks.stream()
                .filter(block -> (block.projectile().equals(chosen.projectile())
                                && block.target().equals(chosen.target()))
                        || (likeness(block) > 2 && likeness(block) >= likeness(chosen)))
                .toList();
    }

    /** By its number, its type or a part of its PROCESS line. */
    private LxcatBlock find(String process) {
        String wanted = squeezed(process);
        String quoted = InputException.quote(process);
        if (wanted.matches("\\d*")) {
            return blocks.stream()
                    .filter(block -> wanted.equals(String.valueOf(block.number())))
                    .findFirst()
                    .orElseThrow(() -> lack("has no process " + quoted));
        }
        Predicate<LxcatBlock> byType = block -> wanted.equals(squeezed(block.type()));
        List<LxcatBlock> found = blocks.stream().anyMatch(byType)
                ? own.stream().filter(byType).toList()
                : blocks.stream()
                        .filter(block -> likeness(block) > 0
                                && squeezed(block.field("PROCESS")).contains(wanted))
                        .toList();
        if (found.isEmpty()) {
            throw lack("has no process " + quoted + " for the case's pair");
        }
        if (found.size() > 1 && found.stream().anyMatch(LxcatBlock::isElastic)) {
            throw refusal("has several processes " + quoted + "; set process to the number of one; they are", found);
        }
        List<LxcatBlock> elastic = own.stream().filter(LxcatBlock::isElastic).toList();
        if (elastic.stream().anyMatch(block -> likeness(block) == 1)
                && elastic.stream()
                                .map(block -> block.projectile() + "/" + block.target())
                                .distinct()
                                .count()
                        > 1
                && byType.test(found.getFirst())) {
            throw refusal(
                    "has several species that may be " + request.gases()
                            + "; label each gas with its formula, or set process to the number of one of",
                    elastic);
        }
        return found.getFirst();
    }

    private static String squeezed(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[\\s^]", "");
    }

    /** Which of the case's two is the block's projectile, if the block is of them. */
    Optional<Substance> projectile(LxcatBlock block) {
        return likeness(block, request.first(), request.second()) > 0
                ? Optional.of(request.first())
                : Optional.of(request.second()).filter(_ -> likeness(block) > 0);
    }

    private int likeness(LxcatBlock block) {
        return Math.max(
                likeness(block, request.first(), request.second()), likeness(block, request.second(), request.first()));
    }

    private static int likeness(LxcatBlock block, Substance projectile, Substance target) {
        double ratio = block.isElastic() ? block.massRatio() : Double.NaN;
        return ratio > 0 && Math.abs(ratio * target.mass() / projectile.mass() - 1) > ROUNDING
                ? 0
                : Math.min(likeness(block.projectile(), projectile), likeness(block.target(), target));
    }

    /** 0 for another species, 1 if only the mass may tell, 2 for some state of the gas, and 3 for the gas itself. */
    private static int likeness(String name, Substance gas) {
        if (!gas.mayBe(name) || !gas.mayHaveChargeOf(name)) {
            return 0;
        }
        if (squeezed(name).equals(squeezed(gas.label())) || gas.isElectron()) {
            return 3;
        }
        boolean labelHasState = gas.label().contains("(");
        return !gas.hasFormula(name) ? 1 : name.matches(".*[(*].*") || labelHasState ? 2 : 3;
    }

    private void check(LxcatBlock block) {
        if (!block.isElastic()) {
            throw error(
                    block,
                    "is of the type " + InputException.quote(block.type())
                            + (block.isInelastic() ? ", which is inelastic" : ", which is not known to be elastic")
                            + "; only elastic, effective, isotropic and backscat are read");
        }
        if (likeness(block) == 0) {
            throw error(
                    block,
                    "is of " + InputException.quote(block.projectile()) + " on " + InputException.quote(block.target())
                            + (block.massRatio() > 0 ? " at the mass ratio " + Numbers.format(block.massRatio()) : "")
                            + ", but the case uses it for " + request.gases()
                            + "; the formulas, charges and masses must agree");
        }
    }

    private InputException error(LxcatBlock block, String complaint) {
        return InputException.at(request.path(), block.line(), "the process " + block + " " + complaint);
    }

    /** Lists what the pair could take, or else what the file has. */
    private InputException lack(String complaint) {
        List<LxcatBlock> usable = own.stream().filter(LxcatBlock::isElastic).toList();
        return usable.isEmpty()
                ? refusal(
                        complaint + "; no elastic one has the formulas, charges and masses of " + request.gases()
                                + ", among",
                        blocks)
                : refusal(complaint + "; for " + request.gases() + " it has only", usable);
    }

    private InputException refusal(String complaint, List<LxcatBlock> choices) {
        return new InputException(request.path() + " " + complaint
                + choices.stream()
                        .sorted(Comparator.comparing(block -> !block.isElastic()))
                        .limit(MAX_LISTED)
                        .map(block -> System.lineSeparator() + "  " + block.description())
                        .collect(Collectors.joining("", ":", choices.size() > MAX_LISTED ? " and more" : "")));
    }
}
