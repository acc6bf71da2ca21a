package dev.knoll.internal.scatter;

/**
 * A pattern of one site a cell, on average, in which no site looks at another. Where the spacing is q times the side of
 * a cell, with q from 1 up to 2, the share 1/q² of the sites stays.
 */
abstract class ThinnedPattern extends LatticePattern {
    ThinnedPattern(Spacing spacing, long key) {
        super(spacing, Lattice.serving(spacing, key, 2, 1));
    }

    /** Adds the sites of one cell. */
    abstract void propose(Lattice lattice, long column, long row, Sites out);

    /** Uniform on [0, 1): a site stays while the share is above this. */
    abstract double threshold(Lattice lattice, double x, double y, long id);

    @Override
    final void fill(int level, Cells cells, Sites out) {
        Lattice lattice = lattices.get(level);
        for (long row = cells.top(); row < cells.bottom(); row++) {
            for (long column = cells.left(); column < cells.right(); column++) {
                propose(lattice, column, row, out);
            }
        }
        if (spacing.varies()) {
            thin(lattice, out);
        }
    }

    private void thin(Lattice lattice, Sites sites) {
        spacing.read(sites);
        int kept = 0;
        for (int i = 0; i < sites.size; i++) {
            double q = spacing.at(sites, i) / lattice.unit();
            if (q >= 1 && q < 2 && threshold(lattice, sites.xs[i], sites.ys[i], sites.ids[i]) * q * q < 1) {
                sites.move(i, kept++);
            }
        }
        sites.size = kept;
    }

    static void addAnywhereIn(Lattice lattice, long column, long row, long id, Sites out) {
        out.add(lattice.place(column, Lattice.unit(id, 0)), lattice.place(row, Lattice.unit(id, 1)), id);
    }
}
