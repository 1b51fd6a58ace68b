package dev.sonine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The listing holds the facts on which a program written against the release may rely. Each must still be true. */
class ReleasedApiTest {
    /** Each starts with the name of its type. */
    static Stream<String> factsOf(Class<?> type) {
        List<String> facts = new ArrayList<>();
        int modifiers = type.getModifiers();
        if (Modifier.isPublic(modifiers)) {
            facts.add("is a public " + (type.isInterface() ? "interface" : "class"));
        }
        supertypesOf(type).forEach(parent -> facts.add("is a " + parent.getName()));
        if (!Modifier.isFinal(modifiers) && !type.isSealed()) {
            facts.add("can be extended by writing "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(ReleasedApiTest::describe)
                            .sorted()
                            .toList());
        }
        if (type.isRecord()) {
            facts.add("matches the pattern " + Arrays.toString(type.getRecordComponents()));
        }
        Arrays.stream(type.getConstructors()).forEach(constructor -> facts.add("has new" + parametersOf(constructor)));
        Arrays.stream(type.getMethods())
                .filter(method -> isOurs(method.getDeclaringClass()) && !method.isSynthetic())
                .filter(method -> !List.of("equals", "hashCode", "toString").contains(method.getName()))
                .forEach(method -> facts.add("has " + describe(method)));
        Arrays.stream(type.getFields())
                .forEach(field -> facts.add("has " + Modifier.toString(field.getModifiers()) + " "
                        + field.getGenericType().getTypeName() + " " + field.getName()));
        return facts.stream().map(fact -> type.getName() + " " + fact).distinct();
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("dev.sonine.");
    }

    private static Stream<Class<?>> supertypesOf(Class<?> type) {
        return Stream.concat(Stream.<Class<?>>of(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .filter(Objects::nonNull)
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypesOf(parent)))
                .filter(parent -> parent != Object.class && Modifier.isPublic(parent.getModifiers()));
    }

    private static String describe(Method method) {
        return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                + method.getGenericReturnType().getTypeName() + " " + method.getName() + parametersOf(method);
    }

    private static String parametersOf(Executable call) {
        String thrown = namesOf(call.getGenericExceptionTypes());
        return "(" + namesOf(call.getGenericParameterTypes()) + (call.isVarArgs() ? " as varargs)" : ")")
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String namesOf(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"release-1.0.0", "release-with-mixtures", "release-with-plasmas"})
    void everyReleasedTypeIsStillExportedWithAllThatItHad(String release) throws IOException, ClassNotFoundException {
        List<String> released = Files.readAllLines(Path.of("src/test/resources", release, "api.txt"));
        List<String> module = Files.readAllLines(Path.of("src/main/java/module-info.java"));
        List<String> lost = new ArrayList<>(released);
        for (String name : released.stream()
                .map(fact -> fact.substring(0, fact.indexOf(' ')))
                .distinct()
                .toList()) {
            Class<?> type = Class.forName(name);
            assertThat(module).contains("    exports " + type.getPackageName() + ";");
            factsOf(type).forEach(lost::remove);
        }
        assertThat(released).isNotEmpty();
        assertThat(lost).isEmpty();
    }
}
