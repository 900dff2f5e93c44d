package dev.gnomon.internal.simd;

/**
 * Simulates a spectrum for each record of a block and integrates it, with and without the sensor's response. An
 * instance holds scratch space, so it serves one thread. A record's results never depend on the other records.
 */
public interface SpectralKernel {
    /** Fills every result, for cloudless skies. */
    void clearSky(SkyBlock skies);

    /** Takes a block for {@link #allSky}, and does once whatever its rounds have in common. */
    void prepare(SkyBlock skies);

    /**
     * Fills the clear-sky irradiances, and the global and diffuse responsivities under the clouds that the measured GHI
     * and DNI imply, for a range of the prepared block.
     *
     * @param from a multiple of {@link SkyBlock#GROUP}
     */
    void allSky(SkyBlock skies, int from, int to);
}
