package dev.sonine.algorithm.batch;

import dev.sonine.model.Block;
import dev.sonine.model.Coupling;
import dev.sonine.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * All couplings of two species, or of one with itself. They share a kernel, and so one table.
 *
 * @param targets the one or two whose rates they feed
 */
record SpeciesPair(Radials first, Radials second, List<Radials> targets, List<Coupling> couplings) {
    static List<SpeciesPair> of(Model model, List<Radials> species) {
        Function<Block, Radials> owner = block -> species.stream()
                .filter(radials -> radials.layers().contains(block))
                .findFirst()
                .orElseThrow();
        Map<List<Radials>, List<Coupling>> byPair = model.couplings().stream()
                .collect(Collectors.groupingBy(
                        coupling -> List.of(owner.apply(coupling.first()), owner.apply(coupling.second())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<SpeciesPair> pairs = new ArrayList<>();
        byPair.forEach((two, couplings) -> {
            List<Radials> targets = couplings.getFirst().feeds().stream()
                    .map(feed -> owner.apply(feed.target()))
                    .distinct()
                    .toList();
            pairs.add(new SpeciesPair(two.getFirst(), two.getLast(), targets, couplings));
        });
        return pairs;
    }

    boolean isLike() {
        return first.equals(second);
    }

    /** That of their layers 0, which has the highest pair degree and the law of all. */
    Coupling lead() {
        return couplings.getFirst();
    }

    /** The rates of one l that it feeds. */
    int rows(int l) {
        return targets.stream().mapToInt(target -> target.count(l)).sum();
    }
}
