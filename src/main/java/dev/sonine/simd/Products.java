package dev.sonine.simd;

import dev.sonine.simd.kernel.Step;

/**
 * Takes matrix products within one array: a {@link Vectors} computes them, and a {@link Schedule} keeps them for later.
 * The main kernel, {@code out[i][j] = Σ_k matrix[i][k] in[k][j]}, is called as
 *
 * <pre>work.product(matrix).size(rows, depth, columns).from(at, stride).into(at, rowStride, columnStride);</pre>
 *
 * The operands go into one object that is used again, so a call allocates nothing, and only one thread may make calls.
 */
public abstract class Products {
    /** A product whose operands are being named. */
    public final class Product {
        private final Step step = new Step();

        private Product() {}

        /** {@code depth}, the range of k, is at least 1. */
        public Product size(int rows, int depth, int columns) {
            step.rows = rows;
            step.depth = depth;
            step.columns = columns;
            return this;
        }

        public Product from(int at, int stride) {
            step.from = at;
            step.fromStride = stride;
            return this;
        }

        /** Takes the product. */
        public void into(int at, int rowStride, int columnStride) {
            step.to = at;
            step.rowStride = rowStride;
            step.columnStride = columnStride;
            multiply(step);
        }
    }

    private final Product product = new Product();

    public final Product product(Matrix matrix) {
        return product(matrix, 0);
    }

    /** With the block of the matrix at a {@link Matrix#corner corner}. */
    public final Product product(Matrix matrix, int corner) {
        product.step.values = matrix.values;
        product.step.matrixStride = matrix.rows();
        product.step.corner = corner;
        return product;
    }

    /** The step is of any size, and is only lent. */
    protected abstract void multiply(Step step);
}
