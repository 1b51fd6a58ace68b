package dev.sonine.simd.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/**
 * Loads a kernel's class once for each shape, as a hidden class that carries the shape. In such a copy the shape is
 * constant, so C2 drops every test on it, and the code that it guards. A template is never initialised under its own
 * name.
 */
final class Templates {
    private static final ClassValue<byte[]> BYTES = new ClassValue<>() {
        @Override
        protected byte[] computeValue(Class<?> template) {
            String name = "/" + template.getName().replace('.', '/') + ".class";
            try (InputStream stream = template.getResourceAsStream(name)) {
                return Objects.requireNonNull(stream, name).readAllBytes();
            } catch (IOException e) {
                throw new IllegalStateException("cannot read the vector kernels", e);
            }
        }
    };

    private Templates() {}

    /** It takes the template and not its name, so that a tool that drops unused classes from a jar sees the use. */
    static <T> T load(Class<? extends T> template, Class<T> base, Object shape) {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(BYTES.get(template), shape, true)
                    .lookupClass()
                    .asSubclass(base)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the vector kernels", e);
        }
    }

    static <S> S shapeOf(MethodHandles.Lookup copy, Class<S> type) {
        try {
            return MethodHandles.classData(copy, ConstantDescs.DEFAULT_NAME, type);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("cannot read the shape of a kernel", e);
        }
    }
}
