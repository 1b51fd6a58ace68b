/** The exact Boltzmann collision operator, and the problems that it solves. Start at {@link dev.sonine.Sonine}. */
@SuppressWarnings("requires-automatic")
module dev.sonine {
    requires jdk.incubator.vector;
    requires jdk.management;
    requires hipparchus.core;
    requires static org.jspecify;

    // Only the command needs these.
    requires static com.fasterxml.jackson.core;
    requires static info.picocli;
    requires static org.apache.commons.csv;
    requires static org.tomlj;

    exports dev.sonine;
    exports dev.sonine.channel;
    exports dev.sonine.collision;
    exports dev.sonine.distribution;
    exports dev.sonine.flow;
    exports dev.sonine.gas;
    exports dev.sonine.grid;
    exports dev.sonine.relaxation;
    exports dev.sonine.shock;
    exports dev.sonine.transport;
}
