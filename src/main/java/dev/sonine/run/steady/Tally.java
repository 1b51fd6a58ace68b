package dev.sonine.run.steady;

import dev.sonine.io.text.Numbers;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What has become of each problem so far, by its value. */
final class Tally<R extends SteadyResult> {
    final Map<Double, R> results = new TreeMap<>();
    final Map<Double, String> failures = new TreeMap<>();
    private final SteadyProblems<R> problems;

    Tally(SteadyProblems<R> problems) {
        this.problems = problems;
    }

    boolean isList() {
        return problems.values().size() > 1;
    }

    boolean isWhole() {
        return results.size() == problems.values().size();
    }

    List<R> solved() {
        return List.copyOf(results.values());
    }

    List<Double> untried() {
        return problems.values().stream()
                .filter(value -> !results.containsKey(value) && !failures.containsKey(value))
                .toList();
    }

    String name(double value) {
        return names(List.of(value));
    }

    String names(Collection<Double> values) {
        return values.stream()
                .map(Numbers::format)
                .collect(Collectors.joining(", ", problems.words().parameter() + " ", ""));
    }

    String status() {
        if (!untried().isEmpty()) {
            return "interrupted before " + names(untried());
        }
        return failures.isEmpty() ? "finished" : "failed at " + names(failures.keySet());
    }

    /** In a list each names its problem, unless all have it. */
    List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>();
        results.forEach((value, result) -> result.warnings().forEach(warning -> {
            boolean isCommon = isWhole()
                    && solved().stream().allMatch(other -> other.warnings().contains(warning));
            warnings.add((isCommon ? "" : "at " + name(value) + ", ") + warning);
        }));
        return List.copyOf(warnings);
    }
}
