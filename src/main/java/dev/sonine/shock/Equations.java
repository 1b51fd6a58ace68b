package dev.sonine.shock;

import dev.sonine.dense.Dense;

/**
 * The upwind discontinuous Galerkin equations of one order on one mesh, with the two Maxwellians as inflow. The
 * unknowns are the states at the nodes and the drift speed.
 */
final class Equations {
    final MomentSystem system;
    final ShockMesh mesh;

    /** The cell that starts at x = 0. */
    final int centre;

    /** By node: the derivative of the equations by the drift speed, with the first guess's slope for the shock's. */
    final double[][] byDrift;

    Equations(MomentSystem system, ShockMesh mesh) {
        this.system = system;
        this.mesh = mesh;
        centre = mesh.cellAt(0);
        byDrift = new double[mesh.nodes()][system.size];
        for (int node = 0; node < mesh.nodes(); node++) {
            double share = system.setting.blend(mesh.node(node));
            double slope = 2 * share * (1 - share) / system.setting.width;
            Dense.addScaled(-mesh.weight(node) * slope, system.rise, byDrift[node]);
        }
    }

    /** The state just downstream of zero. */
    double[] atZero(double[][] states) {
        return Element.combine(Element.LEFT, states, centre);
    }

    /**
     * How strongly a displaced shock is pushed back, at a node of the central cell. The push vanishes at the solution,
     * but without it the Jacobian would be singular, because a shock can stand anywhere.
     */
    double restoring(int node) {
        return -system.setting.jump.slowing() / 2 * ShockMesh.RULE.weight(node) / 2;
    }

    /** The state that comes to a face from upstream. */
    double[] before(double[][] states, int face) {
        return face == 0 ? system.upstream : Element.combine(Element.RIGHT, states, face - 1);
    }

    double[] after(double[][] states, int face) {
        return face == mesh.cells() ? system.downstream : Element.combine(Element.LEFT, states, face);
    }

    double[][] residual(double[][] states, double drift) {
        double[][] residual = system.operator.rates(states);
        double offset = system.setting.densityOffset(system.gas, atZero(states));
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double[] before = before(states, cell);
            double[] after = after(states, cell + 1);
            for (int p = 0; p < ShockMesh.NODES; p++) {
                int node = cell * ShockMesh.NODES + p;
                double[] row = residual[node];
                // Takes away the false rates of the truncated Maxwellians, so that both ends are at rest.
                double share = system.setting.blend(mesh.node(node));
                Dense.addScaled(-(1 - share) * (1 - share), system.endRates[0], row);
                Dense.addScaled(-share * share, system.endRates[1], row);
                Dense.scale(-mesh.weight(node), row);

                double[] forward = Element.combine(Element.FORWARD[p], states, cell);
                Dense.addScaled(-Element.LEFT[p], before, forward);
                Dense.addProduct(forward, system.forward.flux(), row);
                double[] backward = Element.combine(Element.BACKWARD[p], states, cell);
                Dense.addScaled(Element.RIGHT[p], after, backward);
                Dense.addProduct(backward, system.backward.flux(), row);

                Dense.addScaled(drift, byDrift[node], row);
                if (cell == centre) {
                    Dense.addScaled(restoring(p) * offset, system.rise, row);
                }
            }
        }
        return residual;
    }
}
