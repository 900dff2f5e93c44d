package dev.gnomon.internal.simd;

import static dev.gnomon.internal.simd.VectorMath.addProduct;
import static dev.gnomon.internal.simd.VectorMath.row;

import java.util.Arrays;

/** The spectral model in single precision. Lanes are records and bands are the outer loop; nothing crosses lanes. */
final class VectorKernel implements SpectralKernel {
    private final VectorBand.Constants[] constants;
    private final WarmResponse response;
    private final VectorSkies skies = new VectorSkies();
    private final VectorLayer layer = new VectorLayer(skies);
    private final VectorClouds clouds;

    private final float[] beamSum = row();
    private final float[] diffuseSum = row();
    private final float[] beamSignal = row();
    private final float[] diffuseSignal = row();

    // A clear sky needs one band at a time. Clouds need them all, so prepare() adds the rest.
    private VectorBand[] bands = {new VectorBand(skies)};
    private float[][] beam = {row()};
    private float[][] diffuse = {row()};

    VectorKernel(Band[] table, WarmResponse response) {
        this.response = response;
        constants = new VectorBand.Constants[table.length];
        Arrays.setAll(constants, b -> new VectorBand.Constants(table[b], response));
        clouds = new VectorClouds(skies, table);
    }

    @Override
    public void clearSky(SkyBlock block) {
        skies.load(block);
        int end = skies.padded;
        begin(block, 0, end);
        Arrays.fill(beamSignal, 0);
        Arrays.fill(diffuseSignal, 0);
        VectorBand band = bands[0];
        for (VectorBand.Constants constant : constants) {
            band.prepare(constant, response);
            layer.shine(band, beam[0], diffuse[0], beamSum, diffuseSum, 0, end);
            if (band.responseScale != 0) {
                addProduct(beam[0], band.responseScale, band.response, beamSignal, 0, end);
                addProduct(diffuse[0], band.responseScale, band.response, diffuseSignal, 0, end);
            }
        }
        storeClear(block, 0, block.size);
        for (int i = 0; i < block.size; i++) {
            double global = SkyBlock.responsivity(
                    (double) beamSignal[i] + diffuseSignal[i], (double) beamSum[i] + diffuseSum[i], 0);
            block.globalResponsivity[i] = global;
            block.beamResponsivity[i] = SkyBlock.responsivity(beamSignal[i], beamSum[i], global);
            block.diffuseResponsivity[i] = SkyBlock.responsivity(diffuseSignal[i], diffuseSum[i], global);
        }
    }

    @Override
    public void prepare(SkyBlock block) {
        if (bands.length < constants.length) {
            bands = new VectorBand[constants.length];
            Arrays.setAll(bands, b -> new VectorBand(skies));
            beam = new float[constants.length][SkyBlock.CAPACITY];
            diffuse = new float[constants.length][SkyBlock.CAPACITY];
        }
        skies.load(block);
        for (int b = 0; b < bands.length; b++) {
            bands[b].prepare(constants[b], response);
        }
    }

    @Override
    public void allSky(SkyBlock block, int from, int to) {
        int end = VectorMath.padded(to);
        begin(block, from, end);
        for (int b = 0; b < bands.length; b++) {
            layer.shine(bands[b], beam[b], diffuse[b], beamSum, diffuseSum, from, end);
        }
        storeClear(block, from, Math.min(end, block.size));
        clouds.apply(block, bands, beam, diffuse, from, to);
    }

    private void begin(SkyBlock block, int from, int to) {
        skies.loadAod(block, from, to);
        Arrays.fill(beamSum, from, to, 0);
        Arrays.fill(diffuseSum, from, to, 0);
    }

    private void storeClear(SkyBlock block, int from, int to) {
        for (int i = from; i < to; i++) {
            block.clearDniWm2[i] = beamSum[i] * block.distanceFactor[i];
            block.clearDhiWm2[i] = diffuseSum[i] * block.distanceFactor[i] * block.cosZenith[i];
        }
    }
}
