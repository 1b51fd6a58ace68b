package dev.sonine.run.transport;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.ChannelSettings;
import dev.sonine.channel.ChannelConditions;
import dev.sonine.channel.ChannelException;
import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.SlipAndJump;
import dev.sonine.channel.Wall;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.problem.Goal;
import dev.sonine.run.ProgressLine;
import dev.sonine.run.RunFailure;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The slip and jump coefficients of a case's gas, as more figures of its {@link TransportPoint}s. */
public final class WallFigures {
    private final Case run;
    private final double accommodation;
    private final ForkJoinPool pool;

    /** @param accommodation null for that of the case's walls, or 1 if it has none */
    public WallFigures(Case run, @Nullable Double accommodation, ForkJoinPool pool) {
        this.run = run;
        this.pool = pool;
        this.accommodation = accommodation != null ? accommodation : ownAccommodation();
        if (this.accommodation < Goal.LEAST_ACCOMMODATION) {
            throw run.refusal("--walls needs an accommodation of at least " + Numbers.format(Goal.LEAST_ACCOMMODATION)
                    + "; below it both coefficients grow like its inverse");
        }
        int order = run.spec().basis().order();
        if (order < ChannelSpec.MIN_ORDER) {
            throw run.refusal("basis.order must be at least " + ChannelSpec.MIN_ORDER + " for --walls, not " + order);
        }
        if (!run.gases().backgrounds().isEmpty()) {
            throw run.refusal("--walls needs every species to flow; leave background out");
        }
    }

    private double ownAccommodation() {
        if (!(run.steady() instanceof ChannelSettings channel)) {
            return 1;
        }
        ChannelConditions own = channel.conditions();
        if (Stream.of(own.firstAccommodations(), own.secondAccommodations())
                .anyMatch(wall -> Set.copyOf(wall).size() > 1)) {
            throw run.refusal("--walls takes one accommodation for all species; choose it with --accommodation");
        }
        List<Wall> walls = channel.accommodatingWalls();
        if (walls.getFirst().accommodation() != walls.getLast().accommodation()) {
            throw run.refusal("the two walls differ in their accommodation; choose one with --accommodation");
        }
        return walls.getFirst().accommodation();
    }

    /** Returns the warnings. */
    List<String> addTo(List<TransportPoint> points, PrintWriter err) {
        // A power law has no scale of energy, so one solution serves all temperatures.
        boolean isScaleFree = !run.isMixture() && !run.gases().needsRange();
        List<SlipAndJump> all = new ArrayList<>();
        ProgressLine progress = new ProgressLine(err);
        try {
            for (TransportPoint point : points) {
                if (!all.isEmpty() && progress.isDue()) {
                    progress.show("walls: " + all.size() + " of " + points.size() + " temperatures");
                }
                SlipAndJump walls = isScaleFree && !all.isEmpty() ? all.getFirst() : solve(point);
                all.add(walls);
                point.figures.putAll(Json.object(
                        "accommodation", accommodation,
                        "slip_coefficient", walls.lengths().slip(),
                        "slip_error_estimate", walls.lengths().slipError(),
                        "jump_coefficient", walls.lengths().jump(),
                        "jump_error_estimate", walls.lengths().jumpError()));
                if (run.basis().tolerance().isPresent()) {
                    point.figures.put("wall_order", walls.order());
                }
                point.figures.put("thermal_slip_coefficient", walls.creep().coefficient());
                point.figures.put("thermal_slip_error_estimate", walls.creep().errorEstimate());
            }
        } finally {
            progress.erase();
        }
        return Collections.max(all, Comparator.comparingDouble(SlipAndJump::errorEstimate))
                .warnings();
    }

    private SlipAndJump solve(TransportPoint point) {
        double temperature = point.transport.temperature();
        try {
            return run.goal().walls(point.gas, temperature, accommodation, point.densities, pool);
        } catch (ChannelException e) {
            throw new RunFailure("no slip and jump coefficients at T = "
                    + run.units().show(temperature, "K") + ": " + e.getMessage());
        } catch (IllegalArgumentException e) {
            throw run.refusal("--walls solves a wide channel, and " + e.getMessage());
        }
    }
}
