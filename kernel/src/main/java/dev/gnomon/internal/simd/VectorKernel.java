package dev.gnomon.internal.simd;

import java.util.Arrays;

/** The spectral model in single precision. Lanes are records and bands are the outer loop; nothing crosses lanes. */
final class VectorKernel implements SpectralKernel {
    private final VectorBand.Constants[] constants;
    private final VectorSkies skies = new VectorSkies();
    private final VectorAbsorbers absorbers = new VectorAbsorbers(skies);
    private final VectorSensor sensor;
    private final VectorLayer layer;
    private final VectorClouds clouds;

    /** A clear sky needs one band at a time. Clouds need them all, so {@link #prepare} adds the rest. */
    private VectorBand[] bands = {new VectorBand()};

    VectorKernel(Band[] table, WarmResponse response) {
        constants = new VectorBand.Constants[table.length];
        Arrays.setAll(constants, b -> new VectorBand.Constants(table[b], response));
        sensor = new VectorSensor(skies, response, bands[0]);
        layer = new VectorLayer(skies, bands[0]);
        clouds = new VectorClouds(skies, table, bands[0]);
    }

    @Override
    public void clearSky(SkyBlock block) {
        skies.load(block);
        begin(block, 0, skies.padded);
        Arrays.fill(sensor.beamSignal, 0);
        Arrays.fill(sensor.diffuseSignal, 0);
        for (VectorBand.Constants band : constants) {
            absorbers.prepare(band, bands[0]);
            sensor.prepare(band, bands[0]);
            layer.shine(bands[0], 0, skies.padded);
            sensor.see();
        }
        storeClear(block, 0, block.size);
        for (int i = 0; i < block.size; i++) {
            double beamSignal = sensor.beamSignal[i];
            double beam = layer.beamSum[i];
            double global = SkyBlock.responsivity(beamSignal + sensor.diffuseSignal[i], beam + layer.diffuseSum[i], 0);
            block.globalResponsivity[i] = global;
            block.beamResponsivity[i] = SkyBlock.responsivity(beamSignal, beam, global);
            block.diffuseResponsivity[i] = SkyBlock.responsivity(sensor.diffuseSignal[i], layer.diffuseSum[i], global);
        }
    }

    @Override
    public void prepare(SkyBlock block) {
        if (bands.length < constants.length) {
            bands = new VectorBand[constants.length];
            Arrays.setAll(bands, b -> new VectorBand());
        }
        skies.load(block);
        for (int b = 0; b < bands.length; b++) {
            absorbers.prepare(constants[b], bands[b]);
            sensor.prepare(constants[b], bands[b]);
        }
    }

    @Override
    public void allSky(SkyBlock block, int from, int to) {
        int end = VectorMath.padded(to);
        begin(block, from, end);
        for (VectorBand band : bands) {
            layer.shine(band, from, end);
        }
        storeClear(block, from, Math.min(end, block.size));
        clouds.apply(block, bands, from, to);
    }

    private void begin(SkyBlock block, int from, int to) {
        for (int lane = from; lane < to; lane++) {
            skies.aod500[lane] = (float) block.aod500[skies.record(lane)];
            layer.beamSum[lane] = 0;
            layer.diffuseSum[lane] = 0;
        }
    }

    private void storeClear(SkyBlock block, int from, int to) {
        for (int i = from; i < to; i++) {
            block.clearDniWm2[i] = layer.beamSum[i] * block.distanceFactor[i];
            block.clearDhiWm2[i] = layer.diffuseSum[i] * block.distanceFactor[i] * block.cosZenith[i];
        }
    }
}
