package dev.sonine.cli;

import dev.sonine.verify.Examples;
import java.util.Locale;

/** A kind of problem, with the example that serves to start one. No such example may need a second file. */
enum CaseKind {
    RELAXATION("run", "argon-beams", "A uniform gas relaxes, in SI units"),
    REDUCED("run", "hard-spheres", "The same without units"),
    MIXTURE("run", "helium-argon", "Several gases relax"),
    MOLECULES("run", "air", "Molecules share the energy of their rotation"),
    PLASMA("run", "electrons-ions", "Electrons and ions, with Coulomb collisions"),
    DRIVE("run", "ion-drift", "Ions driven through a gas by an electric field"),
    SHEAR("run", "uniform-shear", "A gas driven by a velocity gradient"),
    TRANSPORT("transport", "argon-potential", "Viscosity, conductivity and diffusion from a potential"),
    SHOCK("shock", "shock-helium-argon", "A steady normal shock"),
    CHANNEL("channel", "couette-argon", "A steady flow between two plates"),
    CREEP("channel", "creep-argon", "A long channel, driven by gradients of temperature, pressure or composition");

    final String command;
    private final String example;
    private final String summary;

    CaseKind(String command, String example, String summary) {
        this.command = command;
        this.example = example;
        this.summary = summary;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String listing() {
        return String.format(Locale.ROOT, "  %-12s%s", word(), summary);
    }

    String text() {
        return "# Save this as CASE.toml, and solve it with: sonine " + command + " CASE.toml\n"
                + Examples.text(example);
    }
}
